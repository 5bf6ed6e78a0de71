package org.mesoplex.core.generate;

import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;

/** A network in memory, with the partition planted in it. Immutable. */
public record Sample(Network network, Partition partition, Figures figures) {}
