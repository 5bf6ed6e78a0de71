package org.mesoplex.edges;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.DegreeDistribution;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.ExpectedDegrees;
import org.mesoplex.core.model.Matrix;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.edges.internal.block.GivenBlocks;
import org.mesoplex.edges.internal.block.GivenDegrees;
import org.mesoplex.edges.internal.block.LayerPairing;
import org.mesoplex.edges.internal.block.MultilayerSampler;

/**
 * The paper's multilayer degree-corrected block model, with directed or undirected edges within and
 * between layers. For a pair of layers, out- and in-degrees are scaled to the mean w of their two
 * totals, and with κ their sums in a community,
 *
 * <pre>W_rs = (1 - μ) [r = s] (κ_s^out + κ_s^in) / 2 + μ κ_r^out κ_s^in / w.</pre>
 *
 * <p>A label that is missing on one side has no inside term. W may also be given, and then degrees
 * only weigh the nodes of a block. Blocks are sampled as in {@link Dcsbm}, whose law an undirected
 * layer has. An edge may join a node to itself in another layer. A pair of layers takes O(edges +
 * nodes), plus the size of a given W. Immutable.
 */
@Plugin(
    name = "m-dcsbm",
    description =
        "A degree-corrected block model with directed or undirected edges, within and between"
            + " layers.")
public record MultilayerDcsbm(
    @Param(
            description = "The mixing. Two layers use the mean of theirs. Give this, w or blocks.",
            min = 0,
            max = 1)
        @Nullable PerLayer mu,
    @Param(
            description =
                "A node's expected degree or out-degree, drawn for each pair of layers. With w or"
                    + " blocks, its weight in its block, by default equal.")
        @Nullable DegreeDistribution degrees,
    @Param(description = "Whether edges have a direction.", defaultValue = "false")
        boolean directed,
    @Param(description = "Which pairs of layers get edges.", defaultValue = "within")
        LayerPairs pairs,
    @Param(description = "The in-degrees of directed edges. By default a second draw of degrees.")
        @Nullable DegreeDistribution inDegrees,
    @Param(description = "The degrees at both ends of edges between layers, if they differ.")
        @Nullable DegreeDistribution interlayerDegrees,
    @Param(description = "The mixing of edges between layers, if it differs.", min = 0, max = 1)
        @Nullable PerLayer interlayerMu,
    @Param(
            description =
                "The expected edges from each label to each label, in every chosen pair of layers."
                    + " Within an undirected layer the diagonal counts each edge twice.")
        @Nullable Matrix w,
    @Param(
            description =
                "W for each pair of layers, in place of w and pairs, with the columns"
                    + " source_<aspect>, target_<aspect>, source_community, target_community and"
                    + " w.")
        @Nullable Table blocks,
    @Param(
            description =
                "The degrees for each pair of layers, in place of degrees and pairs, with the"
                    + " columns node, source_<aspect>, target_<aspect>, degree and in_degree.")
        @Nullable Table pairDegrees)
    implements EdgeModel {
  public MultilayerDcsbm {
    if (Stream.of(mu, w, blocks).filter(Objects::nonNull).count() != 1) {
      throw new InputException("give exactly one of 'mu', 'w' and 'blocks'.");
    }
    if (pairDegrees != null
        && (Stream.of(degrees, inDegrees, interlayerDegrees).anyMatch(Objects::nonNull)
            || !pairs.equals(LayerPairs.WITHIN))) {
      throw new InputException(
          "'pair-degrees' gives all degrees, and names the pairs of layers. Remove 'degrees',"
              + " 'in-degrees', 'interlayer-degrees' and 'pairs'.");
    }
    if (mu != null && degrees == null && pairDegrees == null) {
      throw new InputException("'degrees' is missing. With 'mu', they set the number of edges.");
    }
    if (inDegrees != null && !directed) {
      throw new InputException("'in-degrees' needs 'directed: true'. Add that, or remove it.");
    }
    if (blocks != null && !pairs.equals(LayerPairs.WITHIN)) {
      throw new InputException("'blocks' already names the pairs of layers. Remove 'pairs'.");
    }
    if (interlayerMu != null && mu == null) {
      throw new InputException("a given W leaves no room for 'interlayer-mu'. Remove it.");
    }
    if ((interlayerMu != null || interlayerDegrees != null)
        && blocks == null
        && pairDegrees == null
        && !pairs.joinsLayers()) {
      throw new InputException(
          "there are settings for edges between layers, but 'pairs' joins no layers. Add, say,"
              + " 'pairs: [within, neighbours]'.");
    }
    if (w != null) {
      w.requireAtMost(ExpectedDegrees.MAX, "w");
      if (!directed) {
        w.requireSymmetric("w", "Make it symmetric, or add 'directed: true'.");
      }
    }
  }

  /** Makes a model whose degrees are drawn. */
  public MultilayerDcsbm(
      @Nullable PerLayer mu,
      @Nullable DegreeDistribution degrees,
      boolean directed,
      LayerPairs pairs,
      @Nullable DegreeDistribution inDegrees,
      @Nullable DegreeDistribution interlayerDegrees,
      @Nullable PerLayer interlayerMu,
      @Nullable Matrix w,
      @Nullable Table blocks) {
    this(mu, degrees, directed, pairs, inDegrees, interlayerDegrees, interlayerMu, w, blocks, null);
  }

  /** Takes one mixing and one distribution of degrees for all pairs of layers. */
  public MultilayerDcsbm(
      double mu, DegreeDistribution degrees, boolean directed, LayerPairs pairs) {
    this(PerLayer.of(mu), degrees, directed, pairs, null, null, null, null, null);
  }

  @Override
  public EdgeShape shape() {
    return new EdgeShape(
        blocks != null || pairDegrees != null || pairs.joinsLayers(), false, false);
  }

  @Override
  public EdgeSampler prepare(EdgeContext context) {
    GivenBlocks given = givenBlocks(context);
    DegreeDistribution out = degrees == null ? new ConstantDegrees(1) : degrees;
    GivenDegrees listed =
        pairDegrees == null
            ? null
            : new GivenDegrees(pairDegrees, context.layers(), context.nodeNames(), directed);
    LayerPairing chosen = listed == null ? pairs.pairing() : listed.listedPairs();
    return new MultilayerSampler(
        context,
        directed,
        given != null && blocks != null ? given.listedPairs() : chosen,
        given,
        mu == null ? PerLayer.of(0) : mu,
        interlayerMu,
        new MultilayerSampler.Degrees(
            out, inDegrees == null ? out : inDegrees, interlayerDegrees, listed));
  }

  private @Nullable GivenBlocks givenBlocks(EdgeContext context) {
    if (blocks == null) {
      return w == null ? null : new GivenBlocks(context.byLabel(w));
    }
    if (blocks.rows().isEmpty()) {
      throw blocks.error("there are no blocks. List some, or use the edge model 'none'.");
    }
    return new GivenBlocks(blocks, context.layers(), context.communityNames(), directed);
  }

  @Override
  public Optional<String> whyNoOverlap() {
    return Optional.of(
        "its blocks between layers and directions take one label for each state node; dcsbm takes"
            + " several");
  }

  @Override
  public String advice() {
    return "The blocks are too small for these edges, or their labels do not occur: lower the"
        + " degrees, W or null-model.sets, or raise nodes.";
  }
}
