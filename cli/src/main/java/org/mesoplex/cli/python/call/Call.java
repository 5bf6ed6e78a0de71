package org.mesoplex.cli.python.call;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.cli.output.Audience;
import org.mesoplex.cli.output.ProgressBar;
import org.mesoplex.cli.python.wire.Bulk;
import org.mesoplex.cli.python.wire.Fields;
import org.mesoplex.cli.python.wire.Packet;
import org.mesoplex.core.Message;
import org.mesoplex.core.Progress;

/**
 * An operation that runs for Python on a thread of its own. Python fetches its events one by one,
 * and answers those that are questions. So Python's thread is free to hear Ctrl-C, and Java never
 * calls into Python. The last event is a {@code result} or an {@code error}. Safe for any thread.
 */
public final class Call implements Audience {
  private static final ThreadLocal<@Nullable Call> CURRENT = new ThreadLocal<>();
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "mesoplex-call");
            thread.setDaemon(true);
            thread.setContextClassLoader(Call.class.getClassLoader());
            return thread;
          });

  private record Event(Packet packet, CompletableFuture<Fields> answer) {}

  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private final Semaphore turn = new Semaphore(1, true);
  private final ProgressBar bar = new ProgressBar(new PrintWriter(new Frames()), System::nanoTime);
  private final boolean verbose;
  private volatile @Nullable Event fetched;
  private volatile boolean cancelled;
  private @Nullable Thread thread;

  public Call(boolean verbose) {
    this.verbose = verbose;
  }

  /** Returns the call whose own thread this is, or whose turn this thread has, if any. */
  public static @Nullable Call current() {
    return CURRENT.get();
  }

  /** Starts the work, whose result is a value for a {@link Packet}. */
  public void start(Callable<?> work) {
    THREADS.execute(() -> run(work));
  }

  private void run(Callable<?> work) {
    CURRENT.set(this);
    Event last;
    try {
      runOn(Thread.currentThread());
      requireWanted();
      last = event("result", work.call());
    } catch (Exception | Error e) {
      // Whatever happened, Python must hear of the end, or it would wait for ever.
      last = event("error", Errors.of(e));
    } finally {
      runOn(null);
      CURRENT.remove();
    }
    events.add(last);
  }

  private synchronized void runOn(@Nullable Thread value) {
    thread = value;
  }

  /** Makes the work stop at its next report, question or checkpoint. */
  public synchronized void cancel() {
    cancelled = true;
    if (thread != null) {
      thread.interrupt();
    }
    Stream.concat(Stream.ofNullable(fetched), events.stream())
        .forEach(event -> event.answer.cancel(false));
  }

  private void requireWanted() {
    if (cancelled) {
      throw new CancellationException("The call was interrupted.");
    }
  }

  /** Returns the JSON of the next event, or null if none comes in time. */
  public @Nullable String next(long millis) throws InterruptedException {
    Event event = events.poll(millis, TimeUnit.MILLISECONDS);
    if (event == null) {
      return null;
    }
    fetched = event;
    return event.packet.json();
  }

  /** Returns an array of the event that was fetched last. */
  public Bulk array(int number) {
    return requireNonNull(fetched).packet.arrays().get(number);
  }

  /** Answers the event that was fetched last. */
  public void answer(Fields answer) {
    requireNonNull(fetched).answer.complete(answer);
  }

  private static Event event(String kind, Object content) {
    // The kind comes first, for Python to see without parsing the rest.
    Map<String, Object> event = new LinkedHashMap<>(Map.of("event", kind));
    event.put("content", content);
    return new Event(Packet.of(event), new CompletableFuture<>());
  }

  /** Asks Python, and waits for its answer. */
  public Fields ask(String kind, Object question) {
    return ask(kind, question, Duration.ofNanos(Long.MAX_VALUE)).orElseThrow();
  }

  /** Asks Python, and returns its answer unless that takes too long. */
  public Optional<Fields> ask(String kind, Object question, Duration patience) {
    Event event = event(kind, question);
    events.add(event);
    requireWanted();
    try {
      return Optional.of(event.answer.get(patience.toNanos(), TimeUnit.NANOSECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      throw interrupted();
    } catch (ExecutionException e) {
      throw new IllegalStateException("An answer cannot fail.", e);
    }
  }

  /** Waits until no other thread has Python's attention, and keeps it for some work. */
  public <T> T inTurn(Supplier<T> work) {
    try {
      turn.acquire();
    } catch (InterruptedException e) {
      throw interrupted();
    }
    Call before = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(before);
      turn.release();
    }
  }

  private static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("The call was interrupted.");
  }

  @Override
  public void note(Message message) {
    events.add(event("note", Keywords.spell(message)));
  }

  @Override
  public void warn(Message message) {
    events.add(event("warning", Keywords.spell(message)));
  }

  @Override
  public Progress progress() {
    return (stage, done, total) -> {
      requireWanted();
      synchronized (bar) {
        bar.show(stage, done, total);
      }
    };
  }

  @Override
  public boolean isVerbose() {
    return verbose;
  }

  /** Hands each frame of the progress bar to Python, which knows where to show it. */
  private final class Frames extends StringWriter {
    @Override
    public void flush() {
      events.add(event("progress", toString().strip()));
      getBuffer().setLength(0);
    }
  }
}
