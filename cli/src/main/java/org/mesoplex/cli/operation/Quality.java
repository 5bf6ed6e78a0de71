package org.mesoplex.cli.operation;

import static org.mesoplex.core.Mention.setting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mesoplex.cli.application.Job;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.internal.shared.Spelling;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.detection.infomap.MapEquation;
import org.mesoplex.detection.modularity.Modularity;

/** A quality function with its settings. */
public record Quality(Record measure) {
  /** The function for those who name none. */
  public static final String DEFAULT_FUNCTION = "modularity";

  private static final List<String> FUNCTIONS = List.of(DEFAULT_FUNCTION, "map-equation");

  public static Quality of(Job job, String function, Setting settings) {
    if (!FUNCTIONS.contains(function)) {
      throw new InputException(
          Message.of(
              "there is no ",
              setting("function"),
              " '" + function + "'." + Spelling.suggest(function, FUNCTIONS)));
    }
    Class<? extends Record> type =
        function.equals(DEFAULT_FUNCTION) ? Modularity.class : MapEquation.class;
    return new Quality(job.get(Catalog.class).create(type, settings));
  }

  /** Returns its figures for a partition, and with {@code all} its settings too. */
  public Map<String, Object> results(Job job, Network network, Partition partition, boolean all) {
    Map<String, Object> results = new LinkedHashMap<>();
    if (measure instanceof Modularity modularity) {
      results.putAll(modularity.of(network, partition).figures());
      modularity.notes(network).forEach(job.audience()::note);
    } else if (measure instanceof MapEquation equation) {
      results.putAll(equation.of(network, partition).figures());
      equation.caveatFor(network).ifPresent(job.audience()::note);
    }
    if (all) {
      results.put("settings", Declarations.settingsOf(measure));
    }
    return results;
  }
}
