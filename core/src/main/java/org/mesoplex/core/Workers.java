package org.mesoplex.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on a bounded number of threads. Immutable, and needs no closing.
 *
 * @param threads the most threads that work at once, the caller's included
 */
public record Workers(int threads) {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "mesoplex-worker");
            thread.setDaemon(true);
            // It must not keep the loader of whichever plugin happened to start it.
            thread.setContextClassLoader(Workers.class.getClassLoader());
            return thread;
          });

  public Workers {
    if (threads < 1) {
      throw new InputException("The number of threads must be at least 1, got " + threads + ".");
    }
  }

  /** Returns workers for every core of this machine. */
  public static Workers allCores() {
    return new Workers(Runtime.getRuntime().availableProcessors());
  }

  /**
   * Runs tasks 0 to {@code count - 1}, started in that order, and waits for them. After a failure
   * no more start, and the failure of the lowest task is thrown. All tasks have the caller's
   * context class loader, and an interrupt of the caller reaches them all.
   */
  public void forEach(int count, IntConsumer task) {
    Batch batch = new Batch(count, task);
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      helpers.add(CompletableFuture.runAsync(() -> runWith(loader, batch), POOL));
    }
    batch.run();
    helpers.forEach(helper -> await(helper, batch));
    batch.rethrow();
  }

  private static void await(CompletableFuture<Void> helper, Batch batch) {
    try {
      helper.get();
    } catch (InterruptedException e) {
      batch.interruptHelpers();
      helper.join();
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      throw new IllegalStateException("A batch keeps the failures of its tasks.", e);
    }
  }

  private static void runWith(@Nullable ClassLoader loader, Batch batch) {
    Thread.currentThread().setContextClassLoader(loader);
    batch.enlist();
    batch.run();
    batch.dismiss();
    Thread.currentThread().setContextClassLoader(Workers.class.getClassLoader());
  }

  /** Runs tasks as {@link #forEach} does, and returns their results in the order of the tasks. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    forEach(count, index -> results.set(index, task.apply(index)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  private static final class Batch implements Runnable {
    private final int count;
    private final IntConsumer task;
    private final AtomicLong next = new AtomicLong();
    private final List<Thread> helpers = new ArrayList<>();
    private boolean interrupted;
    private long failedTask = Long.MAX_VALUE;
    private @Nullable Throwable failure;

    Batch(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    @Override
    public void run() {
      for (long i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        try {
          task.accept((int) i);
        } catch (RuntimeException | Error e) {
          fail(i, e);
        }
      }
    }

    synchronized void enlist() {
      helpers.add(Thread.currentThread());
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }

    /** The pool clears the interrupt before the thread's next job. */
    synchronized void dismiss() {
      helpers.remove(Thread.currentThread());
    }

    synchronized void interruptHelpers() {
      interrupted = true;
      helpers.forEach(Thread::interrupt);
    }

    private synchronized void fail(long index, Throwable cause) {
      next.set(count);
      if (index < failedTask) {
        failedTask = index;
        failure = cause;
      }
    }

    synchronized void rethrow() {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
