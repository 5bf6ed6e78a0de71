package org.mesoplex.detection.command;

import static java.util.Objects.requireNonNull;
import static org.mesoplex.core.Mention.setting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.PluginException;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.DetectionTimeoutException;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.internal.shared.OwnParameters;
import org.mesoplex.core.internal.shared.Spelling;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Injected;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.Destination;
import org.mesoplex.formats.Formats;
import org.mesoplex.formats.Written;

/**
 * Writes the network to a private folder, runs a program on it without a shell, and reads the
 * partition that it leaves, in any known format. A line like {@code merit 0.42} near the end of its
 * standard output ranks several runs, and one like {@code seconds 1.5} gives the time of the method
 * alone. Each run has a folder of its own, so several may run at once. Immutable.
 */
@Plugin(
    name = "command",
    description =
        "Runs your own program on a network file, and reads the partition that it writes.")
public record CommandDetector(
    @Param(
            description =
                "The program and its arguments. No shell is used. Replaced in them are {input},"
                    + " {output}, {folder} (which holds both), {states} (a CSV file of all state"
                    + " nodes), {features} (one of their features), {ordered} (the ordered"
                    + " aspects), {seed}, {threads}, the names in params, and in a study"
                    + " {planted.communities}, {planted.largest_share} and {planted.inside_share}.")
        List<String> run,
    @Param(description = "The format of the network file.", defaultValue = "csv") String format,
    @Param(
            description = "The name of the partition file that the program writes in {folder}.",
            defaultValue = "partition.csv")
        String output,
    @Param(
            description = "Seconds after which it and its child processes are ended.",
            positive = true)
        @Nullable Double timeout,
    @Param(description = "The folder in which it starts.", defaultValue = ".") Path directory,
    @Param(
            description =
                "Your own parameters with their values, like {alpha: 0.5}. Each is a placeholder in"
                    + " run, and a key that can be set or swept.",
            defaultValue = "{}")
        Map<String, String> params,
    @Param(
            description =
                "Further files or folders that the program reads. A study copies them, and notices"
                    + " when they change.",
            defaultValue = "[]")
        List<String> files,
    @Injected Formats formats)
    implements Detector, OwnParameters {

  private static final String STATES = "states.csv";
  private static final String FEATURES = "features.csv";

  public CommandDetector {
    run = List.copyOf(run);
    params = Collections.unmodifiableMap(new LinkedHashMap<>(params));
    files = List.copyOf(files);
    if (run.isEmpty() || run.get(0).isBlank()) {
      throw new InputException(
          "run must name a program, like [python3, mine.py, '{input}', '{output}'].");
    }
    if (!output.matches("[^/\\\\:\\x00]*[^/\\\\:.\\x00]")) {
      throw new InputException("output must be a file's name, without a folder: '" + output + "'.");
    }
    Set<String> writable = formats.able(Format.Ability.WRITE_NETWORK).keySet();
    if (!writable.contains(format)) {
      throw new InputException(
          "no network can be written as '" + format + "'." + Spelling.suggest(format, writable));
    }
    new Placeholders(run, params).requireUsedParameters();
    for (String file : files) {
      if (file.isBlank() || !Files.exists(directory.resolve(file))) {
        throw new InputException("files names '" + file + "', which is not in " + directory + ".");
      }
    }
  }

  /** Makes the detector of a program without parameters of its own. */
  public CommandDetector(
      List<String> run,
      String format,
      String output,
      @Nullable Double timeout,
      Path directory,
      Formats formats) {
    this(run, format, output, timeout, directory, Map.of(), List.of(), formats);
  }

  @Override
  public List<String> settingWarnings() {
    return new Placeholders(run, params).warnings();
  }

  @Override
  public boolean runsPrograms() {
    return true;
  }

  @Override
  public boolean timeoutEndsRun() {
    return true;
  }

  @Override
  public boolean dependsOnMesoplexVersion() {
    return false;
  }

  @Override
  public Detection detect(Network network, DetectionContext context) {
    context.checkpoint();
    try (Workspace space = new Workspace()) {
      List<String> notes = new ArrayList<>();
      execute(arguments(network, space.files(), context, notes), space, context);
      Detection found = answer(network, space, notes);
      for (String note : notes) {
        found = found.withNote(note);
      }
      return found;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the program's files, and returns its command line. */
  private List<String> arguments(
      Network network, Path folder, DetectionContext context, List<String> notes) {
    Placeholders placeholders = new Placeholders(run, params);
    placeholders.requireNoPlantedFact();
    List<String> endings =
        requireNonNull(formats.able(Format.Ability.WRITE_NETWORK).get(format)).extensions();
    Path input = folder.resolve("network" + (endings.isEmpty() ? "" : endings.get(0)));
    // Programs count on the columns of the CSV file, to which two modes would add one.
    Network given =
        format.equals("csv")
            ? new Network(network.stateNodes(), network.edgeLists(), Map.of(), network.switching())
            : network.withFeatures(null);
    Written written = formats.write(given, null, Destination.of(input).as(format));
    written.losses().forEach(loss -> notes.add("The program's input: " + loss));
    if (placeholders.uses("states")) {
      Partition all = Detection.of(network.stateNodes(), (node, layer) -> 0).partition();
      formats.writePartition(all, null, Destination.of(folder.resolve(STATES)));
    }
    if (placeholders.uses("features")) {
      if (network.features() == null) {
        throw new InputException(
            Message.of(
                "run has {features}, but the network has none. Give the model the key 'features',"
                    + " or give a table with ",
                setting("features"),
                "."));
      }
      formats.writeFeatures(network, Destination.of(folder.resolve(FEATURES)));
    }
    Stream<Aspect> ordered = network.layers().aspects().stream().filter(Aspect::ordered);
    return placeholders.filled(
        Map.of(
            "input",
            written.files().get(0),
            "output",
            folder.resolve(output),
            "folder",
            folder,
            "states",
            folder.resolve(STATES),
            "features",
            folder.resolve(FEATURES),
            "ordered",
            ordered.map(Aspect::name).collect(Collectors.joining(",")),
            // Most programs take a positive int.
            "seed",
            1 + context.seed().stream().nextInt(Integer.MAX_VALUE - 1),
            "threads",
            context.workers().threads()));
  }

  private void execute(List<String> arguments, Workspace space, DetectionContext context)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(arguments).directory(directory.toFile());
    int exitCode;
    try (ChildProcess child = start(builder)) {
      child.printTo(space.standardOutput, space.errorOutput);
      exitCode =
          child.await(
              timeout == null
                  ? context
                  : context.withTimeout(Duration.ofNanos((long) (timeout * 1e9))));
    } catch (DetectionTimeoutException e) {
      throw new DetectionTimeoutException(
          e.getMessage() + " '" + run.get(0) + "' was ended." + space.keepErrorOutput());
    }
    if (exitCode != 0) {
      throw failure("failed with exit code " + exitCode + ".", space);
    }
  }

  private ChildProcess start(ProcessBuilder builder) {
    try {
      return new ChildProcess(builder);
    } catch (IOException e) {
      boolean oneString = run.size() == 1 && run.get(0).contains(" ");
      throw new InputException(
          "could not start '"
              + run.get(0)
              + "' in "
              + directory
              + (oneString
                  ? ". No shell is used, so give the program and each argument as items of a list."
                  : ". Check that both exist, and that the program is executable."),
          e);
    }
  }

  private Detection answer(Network network, Workspace space, List<String> notes)
      throws IOException {
    Path file = space.files().resolve(output);
    if (!Files.isRegularFile(file)) {
      throw failure("wrote no partition. Pass it {output}, and have it write that file.", space);
    }
    UnaryOperator<String> shortened = text -> text.replace(file.toString(), output);
    try {
      Source source =
          new Source(
              file, ReadOptions.DEFAULT.withCover(true), note -> notes.add(shortened.apply(note)));
      return Answer.of(
          network,
          formats.readPartition(source, network),
          Workspace.tail(space.standardOutput.bytes()));
    } catch (InputException e) {
      throw failure(
          "wrote a partition that cannot be used: "
              + shortened.apply(String.valueOf(e.getMessage())),
          space);
    }
  }

  private PluginException failure(String deed, Workspace space) throws IOException {
    return new PluginException("'" + run.get(0) + "' " + deed + space.keepErrorOutput(), null);
  }
}
