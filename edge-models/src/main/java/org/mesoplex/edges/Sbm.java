package org.mesoplex.edges;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.model.Matrix;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.edges.internal.block.Memberships;
import org.mesoplex.edges.internal.block.SbmLayer;

/**
 * The plain stochastic block model: each pair of a layer's nodes is an undirected edge
 * independently, with a probability that depends on their two labels, averaged over them if a node
 * has several. It skips from edge to edge, so a layer takes O(edges + nodes), plus the size of a
 * given matrix. Immutable.
 */
@Plugin(
    name = "sbm",
    description =
        "A block model without degree correction: communities, cores and peripheries, bipartite"
            + " structure, or any matrix.")
public record Sbm(
    @Param(
            description =
                "The probability of an edge inside a community, inside a core, or between the two"
                    + " sides of a bipartite community.",
            min = 0,
            max = 1)
        @Nullable PerLayer pIn,
    @Param(
            description = "The probability of any other edge that the pattern allows.",
            min = 0,
            max = 1)
        @Nullable PerLayer pOut,
    @Param(
            description =
                "In core-periphery and bipartite, labels 2k and 2k + 1 belong together: as core and"
                    + " periphery, or as two sides. No bipartite edge joins two even or two odd"
                    + " labels.",
            defaultValue = "communities")
        Pattern pattern,
    @Param(
            description =
                "The probability of an edge between a core and its periphery. By default halfway"
                    + " between p-in and p-out.",
            min = 0,
            max = 1)
        @Nullable PerLayer pMid,
    @Param(description = "The probability of an edge for each two labels, in place of a pattern.")
        @Nullable Matrix matrix)
    implements EdgeModel {

  /** Which pairs of labels get which probability. */
  public enum Pattern {
    COMMUNITIES,
    CORE_PERIPHERY,
    BIPARTITE
  }

  public Sbm {
    if (matrix != null) {
      if (pIn != null || pOut != null || pMid != null || pattern != Pattern.COMMUNITIES) {
        throw new InputException(
            "'matrix' gives every probability. Remove it, or else 'p-in', 'p-out', 'p-mid' and"
                + " 'pattern'.");
      }
      matrix.requireAtMost(1, "matrix");
      matrix.requireSymmetric("matrix", "Edges are undirected: make it symmetric, or use m-dcsbm.");
    } else if (pIn == null || pOut == null) {
      throw new InputException("give 'p-in' and 'p-out', or 'matrix'.");
    } else if (pMid != null && pattern != Pattern.CORE_PERIPHERY) {
      throw new InputException("'p-mid' needs 'pattern: core-periphery'. Add that, or remove it.");
    }
  }

  /** Makes the model with the pattern {@link Pattern#COMMUNITIES}. */
  public Sbm(double pIn, double pOut) {
    this(pIn, pOut, Pattern.COMMUNITIES);
  }

  /** Takes the same probabilities for all layers. */
  public Sbm(double pIn, double pOut, Pattern pattern) {
    this(PerLayer.of(pIn), PerLayer.of(pOut), pattern, null, null);
  }

  /** Takes the probability of an edge for each two labels. */
  public Sbm(Matrix matrix) {
    this(null, null, Pattern.COMMUNITIES, null, matrix);
  }

  @Override
  public EdgeSampler prepare(EdgeContext context) {
    if (matrix != null) {
      double least = matrix.rows().stream().flatMap(List::stream).reduce(1.0, Math::min);
      Matrix byLabel = context.byLabel(matrix);
      return sampler(context, layer -> labels -> SbmLayer.of(labels, byLabel), layer -> least);
    }
    IntToDoubleFunction in = requireNonNull(pIn).over(context.layers(), "p-in");
    IntToDoubleFunction out = requireNonNull(pOut).over(context.layers(), "p-out");
    IntToDoubleFunction mid =
        pMid == null
            ? layer -> (in.applyAsDouble(layer) + out.applyAsDouble(layer)) / 2
            : pMid.over(context.layers(), "p-mid");
    return sampler(
        context,
        layer ->
            labels ->
                blocks(
                    labels,
                    in.applyAsDouble(layer),
                    mid.applyAsDouble(layer),
                    out.applyAsDouble(layer)),
        layer -> least(in.applyAsDouble(layer), out.applyAsDouble(layer)));
  }

  @Override
  public Optional<String> whyNoOverlap() {
    return Optional.empty();
  }

  private SbmLayer blocks(Labels labels, double in, double mid, double out) {
    return switch (pattern) {
      case COMMUNITIES -> SbmLayer.communities(labels, in, out);
      case CORE_PERIPHERY -> SbmLayer.corePeriphery(labels, in, mid, out);
      case BIPARTITE -> SbmLayer.bipartite(labels, in, out);
    };
  }

  /** Returns about the lowest density that a layer can have, since its labels are not yet known. */
  private double least(double in, double out) {
    if (pattern != Pattern.COMMUNITIES && in < out) {
      throw new InputException(
          "p-in is below p-out, which contradicts the pattern: p-in is for "
              + (pattern == Pattern.BIPARTITE ? "edges between labels 2k and 2k + 1" : "the cores")
              + ". Raise it, or give a 'matrix'.");
    }
    return Math.min(in, out) / (pattern == Pattern.BIPARTITE ? 2 : 1);
  }

  private static EdgeSampler sampler(
      EdgeContext context,
      IntFunction<Function<Labels, SbmLayer>> blocks,
      IntToDoubleFunction density) {
    return new EdgeSampler() {
      @Override
      public void sample(int layer, EdgeSink sink) {
        Memberships.sample(
            layer, context.labels(layer), blocks.apply(layer), context.random(layer), sink);
      }

      @Override
      public double expectedEdges(int layer) {
        return density.applyAsDouble(layer) * context.nodes() * (context.nodes() - 1) / 2;
      }
    };
  }
}
