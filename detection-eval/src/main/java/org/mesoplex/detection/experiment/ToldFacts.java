package org.mesoplex.detection.experiment;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.detection.internal.shared.PlantedFact;

/** The planted facts that the settings of a detector ask for. */
final class ToldFacts {
  /** Lets a detector be built and checked before there is a network. */
  static final Facts STAND_IN = new Facts(2, 0, 0.5, 0.5, List.of());

  private ToldFacts() {}

  /**
   * Returns the facts that each setting asks for, by its dotted path. Most detectors ask for none.
   */
  static Map<String, List<PlantedFact>> askedBy(Setting settings) {
    Map<String, List<PlantedFact>> asked = new TreeMap<>();
    collect("", settings, asked);
    return asked;
  }

  private static void collect(String path, Setting setting, Map<String, List<PlantedFact>> asked) {
    if (setting.isMap()) {
      setting.entries().forEach((key, value) -> collect(path + "." + key, value, asked));
    } else if (setting.isList()) {
      for (int i = 0; i < setting.items().size(); i++) {
        collect(path + "." + i, setting.items().get(i), asked);
      }
    } else if (!PlantedFact.in(setting.text()).isEmpty()) {
      asked.put(path, PlantedFact.in(setting.text()));
    }
  }

  static Setting filled(Setting settings, Facts facts) {
    return askedBy(settings).isEmpty()
        ? settings
        : Plain.mapTexts(settings, leaf -> facts.filledInto(leaf.text()));
  }
}
