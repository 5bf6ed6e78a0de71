package org.mesoplex.detection.command;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.internal.shared.Spelling;
import org.mesoplex.detection.internal.shared.PlantedFact;

/** The names in braces in a program's arguments: Mesoplex's own, and those of its parameters. */
record Placeholders(List<String> run, Map<String, String> params) {
  private static final List<String> BUILT_IN =
      List.of("input", "output", "folder", "states", "features", "ordered", "seed", "threads");

  /** Keys of the plugin and of a study's detectors, which a parameter's bare name would hide. */
  private static final List<String> KEYS =
      List.of("type", "run", "format", "timeout", "directory", "params", "files", "name", "sweep");

  private static final String NAME = "[\\p{L}_][\\p{L}\\w-]*";
  private static final Pattern ANY = Pattern.compile("\\{(" + NAME + "(\\." + NAME + ")?)}");

  /** Refuses a parameter that would label a study's rows, and yet not reach the program. */
  void requireUsedParameters() {
    for (String name : params.keySet()) {
      if (!name.matches(NAME)) {
        throw new InputException(
            "the parameter '" + name + "' needs a name of letters, digits, '-' and '_'.");
      }
      if (BUILT_IN.contains(name) || KEYS.contains(name)) {
        throw new InputException(
            "'" + name + "' has a meaning already. Give that parameter another name.");
      }
      if (!uses(name)) {
        throw new InputException(
            "the parameter '"
                + name
                + "' never reaches the program. Put {"
                + name
                + "} in run, or remove it from params.");
      }
    }
  }

  /** A study fills these in before it builds the detector, so any that is left has no value. */
  void requireNoPlantedFact() {
    List<PlantedFact> asked = PlantedFact.in(run + " " + params.values());
    if (!asked.isEmpty()) {
      throw new InputException(
          "only a study knows " + asked.get(0).placeholder() + ". Write a number in its place.");
    }
  }

  boolean uses(String name) {
    return run.stream().anyMatch(word -> word.contains("{" + name + "}"));
  }

  List<String> warnings() {
    List<String> known =
        Stream.of(
                BUILT_IN.stream().map(name -> "{" + name + "}"),
                params.keySet().stream().map(name -> "{" + name + "}"),
                Arrays.stream(PlantedFact.values()).map(PlantedFact::placeholder))
            .flatMap(Function.identity())
            .toList();
    return run.stream()
        // After a dollar sign, braces belong to a shell.
        .flatMap(word -> ANY.matcher(word.replace("${", " ")).results())
        .map(MatchResult::group)
        .distinct()
        .filter(found -> !known.contains(found))
        .map(
            found ->
                "run has "
                    + found
                    + ", which is no placeholder, so the program gets it as it stands."
                    + Spelling.suggest(found, known))
        .toList();
  }

  /** Returns the arguments with these values, and those of the parameters, filled in. */
  List<String> filled(Map<String, Object> builtIn) {
    Map<String, Object> values = new HashMap<>(builtIn);
    values.putAll(params);
    Function<MatchResult, String> value =
        match ->
            Matcher.quoteReplacement(values.getOrDefault(match.group(1), match.group()).toString());
    return run.stream().map(word -> ANY.matcher(word).replaceAll(value)).toList();
  }
}
