package org.mesoplex.detection.internal.stats;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses a detector's setting without the observation on which it is then scored. */
public final class SettingChoice {
  private SettingChoice() {}

  /**
   * Returns for each observation the setting with the highest mean over all others, the first among
   * equals. A single observation has no others, and chooses for itself. NaN counts as missing.
   */
  public static int[] choices(List<double[]> settings) {
    int count = settings.get(0).length;
    int[] chosen = new int[count];
    double[] highest = new double[count];
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    for (int setting = 0; setting < settings.size(); setting++) {
      double[] values = settings.get(setting);
      DoubleSummaryStatistics all =
          Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
      for (int i = 0; i < count; i++) {
        double others =
            Double.isFinite(values[i]) && all.getCount() > 1
                ? (all.getSum() - values[i]) / (double) (all.getCount() - 1)
                : all.getSum() / (double) all.getCount();
        // The subtraction rounds, and that must not let the observation itself break a tie.
        if (others > highest[i] + 1e-12) {
          highest[i] = others;
          chosen[i] = setting;
        }
      }
    }
    return chosen;
  }

  /**
   * Like {@link #choices}, from the earlier observations alone. That wastes some, but leaves the
   * results uncorrelated, as a test needs them. The first has no earlier one, and gets the first
   * setting.
   */
  public static int[] forwardChoices(List<double[]> settings) {
    int[] chosen = new int[settings.get(0).length];
    double[] sums = new double[settings.size()];
    for (int i = 1; i < chosen.length; i++) {
      for (int setting = 0; setting < sums.length; setting++) {
        sums[setting] += settings.get(setting)[i - 1];
        chosen[i] = sums[setting] > sums[chosen[i]] ? setting : chosen[i];
      }
    }
    return chosen;
  }

  /** Returns each observation of the setting that was chosen for it. */
  public static double[] picked(List<double[]> settings, int[] chosen) {
    return IntStream.range(0, chosen.length).mapToDouble(i -> settings.get(chosen[i])[i]).toArray();
  }
}
