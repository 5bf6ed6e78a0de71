package org.mesoplex.core.generate;

import java.util.List;
import org.mesoplex.core.model.Event;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;

/**
 * A network in memory, with what is planted in it. Immutable.
 *
 * @param levels ever coarser partitions, if the model has {@code levels}
 * @param events what happened to the communities, in order
 */
public record Sample(
    Network network,
    Partition partition,
    Figures figures,
    List<Partition> levels,
    List<Event> events) {
  public Sample {
    levels = List.copyOf(levels);
    events = List.copyOf(events);
  }

  public Sample(Network network, Partition partition, Figures figures) {
    this(network, partition, figures, List.of(), List.of());
  }
}
