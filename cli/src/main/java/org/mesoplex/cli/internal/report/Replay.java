package org.mesoplex.cli.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.detection.experiment.Design;
import org.mesoplex.detection.experiment.Facts;
import org.mesoplex.detection.experiment.Results;
import org.mesoplex.detection.experiment.Unit;
import org.mesoplex.formats.settings.SettingText;

/** The commands that make single rows of a study again, from inside its folder. */
final class Replay {
  private final Results results;
  private final Design design;

  /** Where the paths of the stored experiment start; empty for the study's folder. */
  private final Path inputs;

  Replay(Results results) {
    this.results = results;
    design = results.storedDesign();
    Setting folder =
        SettingText.parse(results.storedText(), Origin.of(Results.EXPERIMENT))
            .entries()
            .get("folder");
    inputs = Path.of(folder == null ? "" : folder.text());
  }

  /** Returns each detector's first run on the first network. An oracle runs only in a study. */
  List<Unit> rows() {
    return design.entrants().stream()
        .filter(entrant -> !entrant.isCeiling())
        .map(entrant -> design.unit(design.variantsOf(entrant).get(0).index() * design.runs()))
        .toList();
  }

  String commands() {
    boolean copies = !inputs.isAbsolute() && !inputs.toString().isEmpty();
    String back = copies ? "../".repeat(inputs.getNameCount()) : "";
    Unit first = rows().get(0);
    List<String> lines = new ArrayList<>();
    if (copies) {
      lines.add("cd " + quoted(inputs.toString()));
    }
    lines.add(
        "mesoplex generate "
            + back
            + Results.MODEL
            + options(design.assignments(first.point()))
            + " --partition-seed "
            + first.seeds().partition()
            + " --edge-seed "
            + first.seeds().edges()
            + " --out "
            + back
            + "network");
    for (Unit unit : rows()) {
      String found = back + "found-" + (unit.number() + 1) + ".csv";
      lines.add(
          "mesoplex detect "
              + back
              + "network --method "
              + quoted(unit.variant().entrant().type())
              + options(settings(unit))
              + " --seed "
              + unit.detectorSeed()
              + " --out "
              + found);
      lines.add("mesoplex score " + back + "network " + found);
    }
    return String.join("\n", lines);
  }

  private List<String> settings(Unit unit) {
    Facts facts = results.outcomes().get(unit.number()).facts();
    List<String> settings = new ArrayList<>(unit.variant().assignments());
    if (facts != null) {
      settings.replaceAll(facts::filledInto);
    }
    // A study without copies names the folder in which its programs ran.
    if (inputs.isAbsolute()
        && unit.variant().entrant().type().equals("command")
        && settings.stream().noneMatch(setting -> setting.startsWith("directory="))) {
      settings.add("directory=" + inputs);
    }
    return settings;
  }

  private static String options(List<String> assignments) {
    return assignments.stream()
        .map(assignment -> " --set " + quoted(assignment))
        .collect(Collectors.joining());
  }

  private static String quoted(String word) {
    return word.matches("[\\w.=/+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
