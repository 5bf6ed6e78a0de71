package org.mesoplex.detection.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.mesoplex.detection.internal.stats.SettingChoice;

/**
 * One score of a study, as independent observations. Runs on one partition are not independent, and
 * all points share their seeds, so each partition gives one: the mean of its successful runs. With
 * a single partition each network gives one, and what follows holds for that partition alone. An
 * observation without a successful run is NaN. Making them takes O(runs). Immutable.
 */
public final class Observations {
  /** Stands for the mean over all points, wherever a point is asked for. */
  public static final int OVERALL = -1;

  private final Design design;
  private final double sign;
  private final int count;
  private final Map<Entrant, List<Variant>> variants;

  /** By variant, then point with the overall mean first, and then observation. */
  private final double[][][] means;

  private final boolean[][] failed;
  private final boolean[][] noCeiling;

  private Observations(Results results, String score) {
    design = results.design();
    sign = results.isDistance(score) ? -1 : 1;
    count = design.partitions() > 1 ? design.partitions() : design.networks();
    variants = design.variants().stream().collect(Collectors.groupingBy(Variant::entrant));
    int column = results.columnOf(score);
    int points = design.sweep().size();
    means = new double[design.variants().size()][points + 1][count];
    failed = new boolean[means.length][points + 1];
    noCeiling = new boolean[means.length][points + 1];
    for (Variant variant : design.variants()) {
      int v = variant.index();
      int[][] runs = new int[points + 1][count];
      for (int point = 0; point < points; point++) {
        for (Outcome outcome : results.outcomes(point, variant)) {
          int observation = outcome.unit() / (design.size() / count);
          for (int at : new int[] {0, point + 1}) {
            failed[v][at] |= outcome.isFailure();
            noCeiling[v][at] |= outcome.isNoCeiling();
            if (outcome.isOk()) {
              means[v][at][observation] += outcome.scores().get(column);
              runs[at][observation]++;
            }
          }
        }
      }
      for (int at = 0; at <= points; at++) {
        for (int i = 0; i < count; i++) {
          // A ceiling over some of the networks is none for the mean of them all.
          means[v][at][i] = noCeiling[v][at] ? Double.NaN : means[v][at][i] / runs[at][i];
        }
      }
    }
  }

  public static Observations of(Results results, String score) {
    return new Observations(results, score);
  }

  public Design design() {
    return design;
  }

  /** Returns how many there are of each variant. */
  public int count() {
    return count;
  }

  /** Returns those of one setting of a detector. */
  public double[] of(int point, Variant variant) {
    return means[variant.index()][point + 1].clone();
  }

  /**
   * Returns those of a detector at its best setting, which is chosen for each observation on the
   * others. A setting with failures is chosen only if all have some.
   */
  public double[] heldOut(int point, Entrant entrant) {
    List<double[]> settings = merits(point, entrant, isComplete(point, entrant));
    return Arrays.stream(SettingChoice.picked(settings, SettingChoice.choices(settings)))
        .map(merit -> sign * merit)
        .toArray();
  }

  /** Tells whether a setting of a detector has a score in every run. */
  public boolean isComplete(int point, Entrant entrant) {
    return variantsOf(entrant).stream().anyMatch(variant -> isComplete(point, variant));
  }

  private boolean isComplete(int point, Variant variant) {
    return !failed[variant.index()][point + 1] && !noCeiling[variant.index()][point + 1];
  }

  /** Returns those of each setting, or of each complete one, times {@link #sign}. */
  List<double[]> merits(int point, Entrant entrant, boolean onlyComplete) {
    return variantsOf(entrant).stream()
        .filter(variant -> !onlyComplete || isComplete(point, variant))
        .map(variant -> Arrays.stream(of(point, variant)).map(value -> sign * value).toArray())
        .toList();
  }

  /** Returns 1 if higher scores are better, and otherwise -1. */
  public double sign() {
    return sign;
  }

  private List<Variant> variantsOf(Entrant entrant) {
    return Objects.requireNonNull(variants.get(entrant));
  }
}
