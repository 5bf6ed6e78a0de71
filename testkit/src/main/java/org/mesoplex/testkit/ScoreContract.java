package org.mesoplex.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.detect.Contingency;
import org.mesoplex.core.detect.Score;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;

/** What every {@link Score} must do. Extend it, and give your score. */
public abstract class ScoreContract {
  private static final double ROUNDING = 1e-9;

  protected abstract Score score();

  private double of(int[] planted, int[] found) {
    double value = score().of(Contingency.of(Labels.of(planted), Labels.of(found)));
    assertTrue(Double.isFinite(value), "a score must be finite, got " + value);
    return value;
  }

  /** Returns labellings of as many nodes: constant, singletons, and random ones. */
  private static List<int[]> labellings(int nodes) {
    RandomStream random = Seed.of(nodes).stream();
    List<int[]> all = new ArrayList<>(List.of(new int[nodes], random.permutation(nodes)));
    for (int sets : new int[] {2, 3, 7}) {
      all.add(IntStream.range(0, nodes).map(node -> random.nextInt(sets)).toArray());
    }
    return all;
  }

  @Test
  public void keyIsPlain() {
    assertTrue(score().key().matches("[a-z][a-z0-9_]*"), "key '" + score().key() + "'");
  }

  @Test
  public void nothingBeatsAMatch() {
    double sign = score().isDistance() ? -1 : 1;
    for (int nodes : new int[] {1, 2, 3, 40}) {
      for (int[] planted : labellings(nodes)) {
        for (int[] found : labellings(nodes)) {
          assertTrue(
              sign * of(planted, found) <= sign * of(planted, planted) + ROUNDING,
              () ->
                  "On "
                      + nodes
                      + " nodes, a wrong partition scores "
                      + of(planted, found)
                      + " and beats the planted one's "
                      + of(planted, planted));
        }
      }
    }
  }

  @Test
  public void namesOfLabelsDoNotMatter() {
    for (int[] planted : labellings(40)) {
      for (int[] found : labellings(40)) {
        assertEquals(of(planted, found), of(renamed(planted), found), ROUNDING);
        assertEquals(of(planted, found), of(planted, renamed(found)), ROUNDING);
      }
    }
  }

  private static int[] renamed(int[] labels) {
    return Arrays.stream(labels).map(label -> Integer.MAX_VALUE - 1 - 1000 * label).toArray();
  }

  @Test
  public void ranksNearAboveUnrelatedOnAMillionStateNodes() {
    int[] halves = IntStream.range(0, 1_000_000).map(node -> node / 500_000).toArray();
    int[] near = IntStream.range(0, 1_000_000).map(node -> node / 510_000).toArray();
    int[] unrelated = IntStream.range(0, 1_000_000).map(node -> node % 2).toArray();
    double sign = score().isDistance() ? -1 : 1;
    assertTrue(sign * of(halves, near) >= sign * of(halves, unrelated));
    assertTrue(sign * of(halves, halves) > sign * of(halves, unrelated));
  }
}
