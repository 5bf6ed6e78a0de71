package org.mesoplex.edges;

import java.util.Objects;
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
        @Nullable Table blocks)
    implements EdgeModel {
  public MultilayerDcsbm {
    if (Stream.of(mu, w, blocks).filter(Objects::nonNull).count() != 1) {
      throw new InputException("give exactly one of 'mu', 'w' and 'blocks'.");
    }
    if (mu != null && degrees == null) {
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

  /** Takes one mixing and one distribution of degrees for all pairs of layers. */
  public MultilayerDcsbm(
      double mu, DegreeDistribution degrees, boolean directed, LayerPairs pairs) {
    this(PerLayer.of(mu), degrees, directed, pairs, null, null, null, null, null);
  }

  @Override
  public EdgeShape shape() {
    return new EdgeShape(blocks != null || pairs.joinsLayers(), false, false);
  }

  @Override
  public EdgeSampler prepare(EdgeContext context) {
    GivenBlocks given = givenBlocks(context);
    DegreeDistribution out = degrees == null ? new ConstantDegrees(1) : degrees;
    return new MultilayerSampler(
        context,
        directed,
        given != null && blocks != null ? given.listedPairs() : pairs.pairing(),
        given,
        mu == null ? PerLayer.of(0) : mu,
        interlayerMu,
        new MultilayerSampler.Degrees(out, inDegrees == null ? out : inDegrees, interlayerDegrees));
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
  public String advice() {
    return "The blocks are too small for these edges, or their labels do not occur: lower the"
        + " degrees, W or null-model.sets, or raise nodes.";
  }
}
