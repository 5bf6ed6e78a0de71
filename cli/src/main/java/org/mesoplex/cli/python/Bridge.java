package org.mesoplex.cli.python;

import static java.util.Objects.requireNonNull;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.mesoplex.cli.application.Job;
import org.mesoplex.cli.output.Audience;
import org.mesoplex.cli.output.LogSetup;
import org.mesoplex.cli.python.call.Call;
import org.mesoplex.cli.python.wire.Bulk;
import org.mesoplex.cli.python.wire.Fields;
import org.mesoplex.core.Workers;

/**
 * All that the Python package calls. Calls go by number, so Python holds no Java object, and has
 * none to release after a fork. Safe for any thread.
 */
public final class Bridge {
  private static final ConcurrentNavigableMap<Long, Call> CALLS = new ConcurrentSkipListMap<>();
  private static final ByteBuffer BUFFER =
      ByteBuffer.allocateDirect(Bulk.BUFFER_BYTES).order(ByteOrder.nativeOrder());

  private static List<Object> setup = List.of();
  private static @Nullable Injector services;

  private Bridge() {}

  /** Starts an operation under a number that Python chose, higher than all before. */
  public static void start(long number, String json, Object[] arrays) {
    Fields fields = Fields.parse(json, arrays);
    Call call = new Call(fields.flag("verbose"));
    CALLS.put(number, call);
    LogSetup.sendTo(Bridge::listener);
    call.start(() -> run(new Request(new Job(call, services(fields)), call, fields)));
  }

  private static Object run(Request request) throws IOException {
    String operation = request.fields().text("operation");
    return switch (operation) {
      case "generate" -> Generating.generate(request);
      case "stream" -> Generating.stream(request);
      case "columns" -> Building.columns(request);
      case "build" -> Building.build(request);
      case "read" -> Storing.read(request);
      case "read_partition" -> Storing.readPartition(request);
      case "write" -> Storing.write(request);
      case "write_partition" -> Storing.writePartition(request);
      case "describe" -> Analysing.describe(request);
      case "detect" -> Analysing.detect(request);
      case "quality" -> Analysing.quality(request);
      case "score" -> Analysing.score(request);
      case "report" -> Analysing.report(request);
      case "fit" -> Analysing.fit(request);
      case "experiment" -> Studies.experiment(request);
      case "read_study" -> Studies.read(request);
      case "plot" -> Plotting.plot(request);
      case "plugins" -> Listing.plugins(request);
      case "presets" -> Listing.presets(request);
      default -> throw new IllegalStateException("There is no operation " + operation + ".");
    };
  }

  /** Finding plugins takes longer than most calls, so the services stay while their setup does. */
  private static synchronized Injector services(Fields fields) {
    int threads = fields.find("threads", Integer.class).orElse(Workers.allCores().threads());
    List<String> plugins = fields.list("plugins", String.class);
    List<Object> wanted = List.of(threads, plugins, fields.integer("loads"));
    if (services == null || !wanted.equals(setup)) {
      services = Job.services(threads, plugins.stream().map(Path::of).toList());
      setup = wanted;
    }
    return services;
  }

  /** A worker thread does not know its call, so its logs go to the newest one. */
  private static @Nullable Audience listener() {
    Call own = Call.current();
    Map.Entry<Long, Call> newest = CALLS.lastEntry();
    return own != null || newest == null ? own : newest.getValue();
  }

  /** Returns the JSON of a call's next event, or null if none comes in time. */
  public static @Nullable String next(long number, long millis) throws InterruptedException {
    return call(number).next(millis);
  }

  /** Returns where {@link #read} puts its entries. Python lets one thread use it at a time. */
  public static ByteBuffer buffer() {
    return BUFFER;
  }

  /** Copies the next piece of an array of the last event, and returns its number of entries. */
  public static int read(long number, int array) {
    return call(number).array(array).read(BUFFER);
  }

  /** Answers a call's last event. */
  public static void answer(long number, String json, Object[] arrays) {
    call(number).answer(Fields.parse(json, arrays));
  }

  /** Asks a call to stop, and tells whether there is one. Its last event says that it has. */
  public static boolean cancel(long number) {
    Optional<Call> call = Optional.ofNullable(CALLS.get(number));
    call.ifPresent(Call::cancel);
    return call.isPresent();
  }

  /** Forgets a call. */
  public static void close(long number) {
    CALLS.remove(number);
  }

  private static Call call(long number) {
    return requireNonNull(CALLS.get(number));
  }
}
