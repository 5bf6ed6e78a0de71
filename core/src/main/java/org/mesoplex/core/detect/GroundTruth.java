package org.mesoplex.core.detect;

import org.mesoplex.core.network.Partition;

/** What a generated network was drawn from. Only an {@link Oracle} sees it. */
public record GroundTruth(Partition planted) {}
