package org.mesoplex.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.cli.Main;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.formats.settings.SettingText;

/** Released commands, options and JSON keys keep working. More may be added. */
class ReleasedCommandsIT {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  @TempDir Path folder;

  private static List<String> releasedGrammar() throws Exception {
    return Files.readAllLines(RELEASED.resolve("commands.txt"));
  }

  private static String commandOf(String line) {
    return line.substring(0, line.indexOf(' '));
  }

  private static Set<String> releasedCommands() throws Exception {
    return releasedGrammar().stream()
        .map(ReleasedCommandsIT::commandOf)
        .collect(Collectors.toSet());
  }

  @Test
  void everyCommandIsInstalled() throws Exception {
    for (String command : releasedCommands()) {
      String words = command.equals("mesoplex") ? command : "mesoplex " + command;
      assertThat(Shell.ok(folder, words + " --help").out()).contains("Usage: " + words + " ");
    }
  }

  @Test
  void everyOptionTakesWhatItTook() throws Exception {
    Set<String> now = CommandGrammar.of(Main.class.getPackageName());
    assertThat(releasedGrammar().stream().filter(line -> !now.contains(line)))
        .filteredOn(line -> !line.endsWith(CommandGrammar.REQUIRED))
        .as("Released options that are gone or changed. Scripts use them, so bring them back")
        .isEmpty();
  }

  @Test
  void noCommandRequiresMoreThanItDid() throws Exception {
    List<String> released = releasedGrammar();
    Set<String> commands = releasedCommands();
    assertThat(CommandGrammar.of(Main.class.getPackageName()))
        .filteredOn(line -> line.endsWith(CommandGrammar.REQUIRED))
        .filteredOn(line -> commands.contains(commandOf(line)) && !released.contains(line))
        .as("Arguments that a released command now requires. Give them a default")
        .isEmpty();
  }

  @Test
  void everyJsonKeyIsPrinted() throws Exception {
    List<String> sections =
        List.of(Files.readString(RELEASED.resolve("json-keys.txt")).split("\n\\$ "));
    assertThat(sections).hasSizeGreaterThan(1);
    for (String section : sections.subList(1, sections.size())) {
      String script = section.lines().findFirst().orElseThrow();
      Set<String> now = new HashSet<>();
      addKeys(SettingText.parse(Shell.ok(folder, script).out(), Origin.of(script)), "", now);
      assertThat(section.lines().skip(1).filter(key -> !now.contains(key)))
          .as("Released keys that are gone from '%s'. Scripts read them, so keep them", script)
          .isEmpty();
    }
  }

  /** Collects paths such as {@code .per_layer[].edges}. */
  private static void addKeys(Setting json, String path, Set<String> keys) {
    keys.add(path);
    if (json.isMap()) {
      json.entries().forEach((key, value) -> addKeys(value, path + "." + key, keys));
    } else if (json.isList()) {
      json.items().forEach(item -> addKeys(item, path + "[]", keys));
    }
  }
}
