package org.mesoplex.core.generate;

import java.util.function.LongConsumer;
import org.mesoplex.core.Workers;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.random.Seed;

/** Runs every update in order, as the paper states the process. It serves any tensor. */
final class LiteralProcess {
  /** Fewer nodes than this are not worth waking a thread for. */
  private static final int NODES_PER_TASK = 1 << 14;

  private LiteralProcess() {}

  static void run(CopyProcess process, Workers workers, LongConsumer stateNodesDone) {
    int nodes = process.nodes();
    for (int member = 0; member < process.rules.length; member++) {
      int[] labels = process.labels[member];
      for (int node = 0; node < nodes; node++) {
        if (labels[node] != Labels.ABSENT) {
          labels[node] = process.rules[member].initialLabel(node);
        }
      }
    }
    double stateNodes = (double) nodes * process.rules.length;
    for (long update = process.updates - 1; update >= 0; update--) {
      int member = process.memberOf(update);
      Seed choice = process.choicesOf(update);
      workers.forEach(
          (nodes - 1) / NODES_PER_TASK + 1,
          task ->
              update(
                  process,
                  member,
                  choice,
                  task * NODES_PER_TASK,
                  Math.min(nodes, (task + 1) * NODES_PER_TASK)));
      stateNodesDone.accept((long) (stateNodes * (1 - (double) update / (double) process.updates)));
    }
  }

  private static void update(CopyProcess process, int member, Seed choice, int from, int to) {
    int[] labels = process.labels[member];
    CopyRow row = process.rules[member].row();
    for (int node = from; node < to; node++) {
      if (labels[node] != Labels.ABSENT) {
        long source = row.source(node, choice);
        int sourceMember = CopyRow.layerOf(source) - process.firstLayer;
        int copied =
            sourceMember < 0 ? Labels.ABSENT : process.labels[sourceMember][CopyRow.nodeOf(source)];
        labels[node] =
            copied != Labels.ABSENT ? copied : process.settle(member, node, source, choice);
      }
    }
  }
}
