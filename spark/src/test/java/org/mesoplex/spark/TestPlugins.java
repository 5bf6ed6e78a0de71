package org.mesoplex.spark;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.GroundTruth;
import org.mesoplex.core.detect.Oracle;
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
    return List.of(Faulty.class, Cancelling.class, Neighbour.class, Blind.class);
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

  /** Cancels the job that it is part of, and goes on once its task has been told. */
  @Plugin(name = "cancelling", description = "Cancels all jobs, and draws one edge.")
  public record Cancelling() implements EdgeModel {
    static final AtomicInteger LAYERS = new AtomicInteger();
    static final CountDownLatch TASK_ENDED = new CountDownLatch(1);

    @Override
    public EdgeSampler prepare(EdgeContext context) {
      return (layer, sink) -> {
        TaskContext task = TaskContext.get();
        if (task != null && LAYERS.incrementAndGet() == 1) {
          task.addTaskCompletionListener((TaskCompletionListener) ended -> TASK_ENDED.countDown());
          Local.SESSION.sparkContext().cancelAllJobs();
          while (!task.isInterrupted()) {
            LockSupport.parkNanos(1_000_000);
          }
        }
        sink.add(0, 1);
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

  /** An oracle that is never a ceiling. */
  @Plugin(name = "blind", description = "Knows no law.")
  public record Blind() implements Oracle {
    @Override
    public Detector given(GroundTruth truth) {
      return (network, context) -> Detection.of(truth.planted());
    }

    @Override
    public Optional<String> whyNoCeiling(GroundTruth truth) {
      return Optional.of("it knows no law");
    }
  }
}
