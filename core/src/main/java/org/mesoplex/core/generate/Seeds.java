package org.mesoplex.core.generate;

import java.util.concurrent.ThreadLocalRandom;
import org.mesoplex.core.random.Seed;

/**
 * The two seeds of a network. Equal partition seeds give equal partitions, whatever the edge model
 * and the edge seed. Immutable.
 */
public record Seeds(long partition, long edges) {
  /**
   * Chooses a seed for a user who gave none. It is below 10^12, so R, MATLAB and spreadsheets hold
   * it exactly, and people can copy it.
   */
  public static long choose() {
    return ThreadLocalRandom.current().nextLong(1_000_000_000_000L);
  }

  /** Returns the seeds that one number stands for: it serves as both. */
  public static Seeds of(long seed) {
    return new Seeds(seed, seed);
  }

  /**
   * Returns the seed of a numbered sample: {@code seed} itself for sample 0, and otherwise a number
   * below 10^15, which R, MATLAB and spreadsheets hold exactly.
   */
  public static long ofSample(long seed, long sample) {
    return sample == 0
        ? seed
        : Long.remainderUnsigned(
            Seed.of(seed).derive("sample").bits(sample), 1_000_000_000_000_000L);
  }
}
