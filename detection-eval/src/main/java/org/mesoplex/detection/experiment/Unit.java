package org.mesoplex.detection.experiment;

import org.mesoplex.core.generate.Seeds;

/**
 * One run of one detector on one network: a row of the results. Immutable.
 *
 * @param point its number in the sweep over the model
 * @param seeds what {@code generate} takes as {@code --partition-seed} and {@code --edge-seed}
 * @param detectorSeed what {@code detect} takes as {@code --seed}
 */
public record Unit(
    int number,
    int point,
    Variant variant,
    int partition,
    int network,
    int run,
    Seeds seeds,
    long detectorSeed) {}
