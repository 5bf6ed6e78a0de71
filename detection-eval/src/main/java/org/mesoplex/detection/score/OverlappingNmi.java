package org.mesoplex.detection.score;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2LongAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mesoplex.core.detect.Contingency;
import org.mesoplex.core.detect.CoverScore;
import org.mesoplex.core.internal.shared.GivesWay;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.plugin.Plugin;

/** The NMI for covers of McDaid, Greene and Hurley (arXiv:1110.2515), over the larger entropy. */
@GivesWay
@Plugin(
    name = "onmi",
    description =
        "The overlapping NMI of McDaid, Greene and Hurley, for covers. On partitions it differs"
            + " from nmi.")
public record OverlappingNmi() implements CoverScore {
  @Override
  public double of(Contingency table) {
    return of(CoverTable.of(table));
  }

  @Override
  public double of(List<Labels> planted, List<Labels> found) {
    return of(CoverTable.of(planted, found));
  }

  private static double of(CoverTable table) {
    Side planted = Side.of(table);
    Side found = Side.of(table.transposed());
    double scale = Math.max(planted.entropy, found.entropy);
    return scale == 0 ? 1 : Math.min(1, (planted.explained + found.explained) / 2 / scale);
  }

  /** The summed entropies of a cover's communities, and how much their best matches explain. */
  private record Side(double entropy, double explained) {
    static Side of(CoverTable table) {
      Int2LongAVLTreeMap sizes = new Int2LongAVLTreeMap();
      Int2LongOpenHashMap otherSizes = new Int2LongOpenHashMap();
      Map<Integer, Int2LongOpenHashMap> shared = new HashMap<>();
      for (CoverTable.Cell cell : table.cells()) {
        for (int other : cell.found().toIntArray()) {
          otherSizes.addTo(other, cell.count());
        }
        for (int own : cell.planted().toIntArray()) {
          sizes.addTo(own, cell.count());
          Int2LongOpenHashMap row = shared.computeIfAbsent(own, label -> new Int2LongOpenHashMap());
          for (int other : cell.found().toIntArray()) {
            row.addTo(other, cell.count());
          }
        }
      }
      long total = table.total();
      // Disjoint communities can match only if they hold half of all state nodes between them.
      int[] large =
          otherSizes
              .keySet()
              .intStream()
              .filter(other -> 4 * otherSizes.get(other) >= total)
              .toArray();
      double entropy = 0;
      double explained = 0;
      for (Int2LongMap.Entry own : sizes.int2LongEntrySet()) {
        long size = own.getLongValue();
        Int2LongOpenHashMap row = requireNonNull(shared.get(own.getIntKey()));
        IntStream others =
            4 * size >= total
                ? otherSizes.keySet().intStream()
                : IntStream.concat(row.keySet().intStream(), Arrays.stream(large));
        entropy += entropyOf(size, total);
        explained +=
            others
                .mapToDouble(
                    other -> information(size, otherSizes.get(other), row.get(other), total))
                .max()
                .orElse(0);
      }
      return new Side(entropy, explained);
    }
  }

  /** Returns the mutual information of two communities, or 0 if one is nearer the complement. */
  private static double information(long size, long otherSize, long both, long total) {
    double agreeing = term(both, total) + term(total - size - otherSize + both, total);
    double differing = term(size - both, total) + term(otherSize - both, total);
    return agreeing < differing
        ? 0
        : Math.max(
            0, entropyOf(size, total) + entropyOf(otherSize, total) - (agreeing + differing));
  }

  private static double entropyOf(long size, long total) {
    return term(size, total) + term(total - size, total);
  }

  private static double term(long count, long total) {
    double share = (double) count / (double) total;
    return count == 0 ? 0 : -share * Math.log(share);
  }
}
