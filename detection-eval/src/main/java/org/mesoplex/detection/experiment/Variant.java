package org.mesoplex.detection.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mesoplex.core.plugin.Setting;

/**
 * A detector at one point of its sweep. Immutable.
 *
 * @param index its number among the variants of all detectors
 * @param point its number in the detector's sweep
 */
public record Variant(int index, Entrant entrant, int point) {
  /** Returns the swept values by key. */
  public Map<String, String> values() {
    return entrant.sweep().at(point);
  }

  /** Returns what {@code detect} needs after {@code --set} to be this variant. */
  public List<String> assignments() {
    List<String> all = new ArrayList<>(entrant.assignments());
    values().forEach((key, value) -> all.add(key + "=" + value));
    return all;
  }

  Setting settings() {
    return entrant.settings(point);
  }
}
