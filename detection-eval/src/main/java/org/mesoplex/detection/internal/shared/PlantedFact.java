package org.mesoplex.detection.internal.shared;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a study can tell a detector of a network, through a placeholder in its settings. */
public enum PlantedFact {
  COMMUNITIES("the planted number of communities"),
  LARGEST_SHARE("the share of the largest planted community"),
  INSIDE_SHARE("the share of edges inside planted communities");

  private final String words;

  PlantedFact(String words) {
    this.words = words;
  }

  /** Returns what stands for it, like <code>{planted.communities}</code>. */
  public String placeholder() {
    return "{planted." + name().toLowerCase(Locale.ROOT) + "}";
  }

  /** Returns those that a text asks for. */
  public static List<PlantedFact> in(String text) {
    return Arrays.stream(values()).filter(fact -> text.contains(fact.placeholder())).toList();
  }

  @Override
  public String toString() {
    return words;
  }
}
