package org.mesoplex.spark;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.plugin.PluginProvider;

/** Plugins that misbehave on request. */
public final class TestPlugins implements PluginProvider {
  /** How many tasks {@link Faulty} has brought down. */
  static final AtomicInteger FAULTS = new AtomicInteger();

  @Override
  public List<Class<?>> plugins() {
    return List.of(Faulty.class, Neighbour.class);
  }

  /** Fails in the middle of a task. */
  @Plugin(name = "faulty", description = "Draws a random edge, and fails in layer 2 of a task.")
  public record Faulty(
      @Param(description = "How many attempts fail.") int attempts,
      @Param(description = "The edges that it announces.", defaultValue = "0") double expected)
      implements EdgeModel {
    @Override
    public EdgeSampler prepare(EdgeContext context) {
      return new EdgeSampler() {
        @Override
        public void sample(int layer, EdgeSink sink) {
          TaskContext task = TaskContext.get();
          if (layer == 2 && task != null && task.attemptNumber() < attempts) {
            FAULTS.incrementAndGet();
            throw new IllegalStateException("as asked");
          }
          sink.add(0, 1 + context.random(layer).nextInt(context.nodes() - 1));
        }

        @Override
        public double expectedEdges(int layer) {
          return expected;
        }
      };
    }
  }

  /** A tensor that cannot be split. */
  @Plugin(name = "neighbour", description = "Node 5 copies node 6 in the first layer.")
  public record Neighbour() implements DependencyStructure {
    @Override
    public DependencyTensor tensor(int nodes, Layers layers) {
      return (layer, row) -> row.copy(5, 6, 0, layer == 0 ? 0 : 0.5);
    }
  }
}
