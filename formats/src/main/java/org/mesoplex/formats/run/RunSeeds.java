package org.mesoplex.formats.run;

import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.generate.Seeds;

/**
 * The seeds of each sample of a run, as the options {@code --seed}, {@code --partition-seed} and
 * {@code --edge-seed} decide them. Immutable.
 */
public final class RunSeeds {
  private final long seed;
  private final Seeds first;
  private final @Nullable Long partition;
  private final @Nullable Long edges;

  private RunSeeds(long seed, Seeds first, @Nullable Long partition, @Nullable Long edges) {
    this.seed = seed;
    this.first = first;
    this.partition = partition;
    this.edges = edges;
  }

  /**
   * Applies the options, each null if it was not given. A half that is given holds for all samples.
   *
   * @param repeated a run whose seeds hold unless {@code seed} is given
   * @param choice is asked if nothing else decides both halves
   */
  public static RunSeeds of(
      @Nullable Long seed,
      @Nullable Long partition,
      @Nullable Long edges,
      Optional<Manifest> repeated,
      LongSupplier choice) {
    if (seed == null && repeated.isPresent()) {
      return new RunSeeds(repeated.get().seed(), repeated.get().seeds(), partition, edges);
    }
    Long given = seed == null && edges != null ? partition : seed;
    long base = given == null ? choice.getAsLong() : given;
    return new RunSeeds(base, Seeds.of(base), partition, edges);
  }

  /** Returns the seed that the manifest of a sample records. Samples count from 0. */
  public long seed(int sample) {
    return Seeds.ofSample(seed, sample);
  }

  /** Returns the seeds from which a sample is drawn. */
  public Seeds halves(int sample) {
    return new Seeds(
        partition == null ? Seeds.ofSample(first.partition(), sample) : partition,
        edges == null ? Seeds.ofSample(first.edges(), sample) : edges);
  }
}
