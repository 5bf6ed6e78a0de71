package org.mesoplex.detection.command;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.detection.internal.shared.ForeignLabels;

/** Turns what a program wrote and printed into a detection. */
final class Answer {
  private static final String NUMBER = "((\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)";
  private static final Pattern MERIT = Pattern.compile("merit[:=\\s]+([-+]?" + NUMBER + ")\\s*");
  private static final Pattern SECONDS = Pattern.compile("seconds[:=\\s]+" + NUMBER + "\\s*");

  private Answer() {}

  static Detection of(Network network, Partition written, List<String> printed) {
    Detection found = ForeignLabels.completed(network, written, "The program");
    for (String line : printed) {
      Matcher merit = MERIT.matcher(line);
      Matcher seconds = SECONDS.matcher(line);
      if (merit.matches()) {
        found = found.withMerit(Double.parseDouble(merit.group(1)));
      } else if (seconds.matches() && Double.isFinite(Double.parseDouble(seconds.group(1)))) {
        found = found.withFigure(Detection.OWN_SECONDS, Double.parseDouble(seconds.group(1)));
      }
    }
    return found;
  }
}
