package org.mesoplex.detection.experiment;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.mesoplex.core.generate.Figures;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Partition;
import org.mesoplex.detection.internal.shared.PlantedFact;

/**
 * What a run's network and result were like, beside its scores. Communities are counted over all
 * layers. Immutable.
 *
 * @param foundCommunities 0 if the run found no partition
 * @param largestShare the share of the state nodes that are in the largest planted community
 * @param insideShare the share of the edges that lie inside planted communities; NaN without edges
 * @param flags what a reader should know about the network before trusting its scores
 */
public record Facts(
    int plantedCommunities,
    int foundCommunities,
    double largestShare,
    double insideShare,
    List<Flag> flags)
    implements Serializable {
  /** Its columns in the results. */
  public static final List<String> COLUMNS =
      List.of("planted_communities", "found_communities", "largest_share", "inside_share");

  /** With more of each layer in one community, a score says little about a detector. */
  private static final double LOPSIDED = 0.75;

  /**
   * A doubt about one network.
   *
   * @param kind {@link #LOPSIDED} or {@link #SHORTFALL}
   */
  public record Flag(String kind, String message) implements Serializable {
    /** One planted community holds most of the nodes. */
    public static final String LOPSIDED = "lopsided";

    /** The edges are not what the model asks for. */
    public static final String SHORTFALL = "shortfall";
  }

  public Facts {
    flags = List.copyOf(flags);
  }

  static Facts of(Sample sample) {
    Int2LongOpenHashMap sizes = new Int2LongOpenHashMap();
    long stateNodes = 0;
    long inLargestOfLayer = 0;
    for (Labels layer : sample.partition().labels()) {
      Int2LongOpenHashMap inLayer = new Int2LongOpenHashMap();
      for (Labels own : layer.memberships()) {
        for (int node = own.nextPresent(0); node >= 0; node = own.nextPresent(node + 1)) {
          inLayer.addTo(own.get(node), 1);
        }
      }
      inLayer
          .int2LongEntrySet()
          .forEach(size -> sizes.addTo(size.getIntKey(), size.getLongValue()));
      stateNodes += layer.presentCount();
      inLargestOfLayer += inLayer.values().longStream().max().orElse(0);
    }
    return new Facts(
        sizes.size(),
        0,
        (double) sizes.values().longStream().max().orElse(0) / (double) stateNodes,
        sample.figures().insideShare(),
        flags((double) inLargestOfLayer / (double) stateNodes, sample.figures()));
  }

  /** Goes by layers, since labels that change between them make every community small overall. */
  private static List<Flag> flags(double largestOfLayer, Figures figures) {
    List<Flag> flags = new ArrayList<>();
    if (largestOfLayer > LOPSIDED) {
      flags.add(
          new Flag(
              Flag.LOPSIDED,
              String.format(
                  Locale.ROOT,
                  "one planted community holds %.0f%% of a layer's nodes, on average.",
                  100 * largestOfLayer)));
    }
    if (figures.isFarFromRequested()) {
      flags.add(new Flag(Flag.SHORTFALL, figures.shortfall()));
    }
    figures
        .requested()
        .remarks()
        .forEach(remark -> flags.add(new Flag(Flag.SHORTFALL, remark.text())));
    return flags;
  }

  /** Reads what {@link #cells} gave. */
  static Facts parse(List<String> cells, List<Flag> flags) {
    ToDoubleFunction<String> share = cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    return new Facts(
        Integer.parseInt(cells.get(0)),
        cells.get(1).isEmpty() ? 0 : Integer.parseInt(cells.get(1)),
        share.applyAsDouble(cells.get(2)),
        share.applyAsDouble(cells.get(3)),
        flags);
  }

  /** Returns a value for each of the {@link #COLUMNS}. */
  List<Object> cells() {
    return List.of(
        plantedCommunities,
        foundCommunities == 0 ? "" : foundCommunities,
        largestShare,
        insideShare);
  }

  Facts withFound(Partition found) {
    return new Facts(plantedCommunities, found.communityCount(), largestShare, insideShare, flags);
  }

  /**
   * Returns a text with the values of its placeholders, like <code>{planted.communities}</code>.
   */
  public String filledInto(String text) {
    String filled = text;
    for (PlantedFact fact : PlantedFact.in(text)) {
      String value =
          switch (fact) {
            case COMMUNITIES -> Integer.toString(plantedCommunities);
            case LARGEST_SHARE -> digits(largestShare);
            case INSIDE_SHARE -> digits(insideShare);
          };
      filled = filled.replace(fact.placeholder(), value);
    }
    return filled;
  }

  /** Double.toString differs between versions of Java. */
  private static String digits(double share) {
    return String.format(Locale.ROOT, "%.6f", share);
  }
}
