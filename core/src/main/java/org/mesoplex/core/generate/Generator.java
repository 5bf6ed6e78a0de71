package org.mesoplex.core.generate;

import jakarta.inject.Inject;
import java.util.Iterator;
import org.mesoplex.core.Progress;
import org.mesoplex.core.Workers;
import org.mesoplex.core.model.Model;

/**
 * Draws partitions and networks from models. The result depends on the model and the seeds alone,
 * not on the threads, machine or JDK. Immutable.
 *
 * <pre>{@code
 * Sample sample = new Generator().generate(model, 1);
 * }</pre>
 */
public final class Generator {
  private final Workers workers;
  private final Progress progress;
  private final boolean literal;

  /** Makes a generator that uses all cores. */
  public Generator() {
    this(Workers.allCores());
  }

  @Inject
  public Generator(Workers workers) {
    this(workers, Progress.NONE, false);
  }

  private Generator(Workers workers, Progress progress, boolean literal) {
    this.workers = workers;
    this.progress = progress;
    this.literal = literal;
  }

  public Generator withProgress(Progress listener) {
    return new Generator(workers, listener, literal);
  }

  /**
   * Returns a generator that runs every update of the copying process, as the paper states it. It
   * gives the same labels, far more slowly, and so serves as a check.
   */
  public Generator withLiteralProcess() {
    return new Generator(workers, progress, true);
  }

  /** Draws a network into memory. */
  public Sample generate(Model model, long seed) {
    return prepare(model, Seeds.of(seed)).toSample();
  }

  /**
   * Checks a model, and returns the run from which its partition and edges are drawn.
   *
   * @throws InputException if the settings contradict one another
   */
  public Generation prepare(Model model, Seeds seeds) {
    return new Generation(model, seeds, workers, progress, literal);
  }

  /**
   * Yields layers one at a time, running on along the first ordered aspect whatever its size in the
   * model, up to 2^31 - 1 layers. They equal those of a finite run with the same seeds. It holds
   * only what later layers depend on. For one thread.
   */
  public Iterator<GeneratedLayer> stream(Model model, Seeds seeds) {
    return new LayerStream(model, seeds, workers);
  }
}
