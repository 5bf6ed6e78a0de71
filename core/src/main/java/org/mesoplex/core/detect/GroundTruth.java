package org.mesoplex.core.detect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Partition;

/**
 * What a generated network was drawn from. Only an {@link Oracle} sees it. Immutable.
 *
 * @param dependencies null if the partition was given rather than sampled
 * @param nulls the null distribution that each layer had in this sample; empty if not known
 * @param edges the model that drew the edges; null if not known
 * @param model the whole model, with its presence, events and features; null if not known
 */
public record GroundTruth(
    Partition planted,
    @Nullable DependencyTensor dependencies,
    List<LabelDistribution> nulls,
    @Nullable EdgeModel edges,
    @Nullable Model model) {
  public GroundTruth {
    nulls = List.copyOf(nulls);
  }

  /** Makes the truth of a network with nothing planted but labels and edges. */
  public GroundTruth(
      Partition planted,
      @Nullable DependencyTensor dependencies,
      List<LabelDistribution> nulls,
      @Nullable EdgeModel edges) {
    this(planted, dependencies, nulls, edges, null);
  }

  /** Makes the truth of a network whose edge model is not known. */
  public GroundTruth(
      Partition planted, @Nullable DependencyTensor dependencies, List<LabelDistribution> nulls) {
    this(planted, dependencies, nulls, null);
  }

  /** Makes the truth of a partition whose origin is not known. */
  public GroundTruth(Partition planted) {
    this(planted, null, List.of());
  }
}
