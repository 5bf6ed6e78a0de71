package org.mesoplex.examples;

import com.google.common.reflect.ClassPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What the commands of a package accept, as lines like {@code generate --seed takes 1}. */
final class CommandGrammar {
  static final String REQUIRED = " required";

  private CommandGrammar() {}

  static Set<String> of(String packageName) throws IOException {
    Set<String> lines = new TreeSet<>();
    ClassPath.from(CommandGrammar.class.getClassLoader())
        .getTopLevelClassesRecursive(packageName)
        .stream()
        .map(ClassPath.ClassInfo::load)
        .filter(CommandGrammar::isCommand)
        .map(type -> new CommandLine(type).getCommandSpec())
        .forEach(command -> addLines(command, lines));
    return lines;
  }

  /** Mixins and superclasses have the annotation too, but no name. */
  private static boolean isCommand(Class<?> type) {
    Command command = type.getDeclaredAnnotation(Command.class);
    return command != null && !command.name().equals(CommandSpec.DEFAULT_COMMAND_NAME);
  }

  private static void addLines(CommandSpec command, Set<String> lines) {
    for (ArgSpec argument : command.args()) {
      for (String name : command.names()) {
        namesOf(argument)
            .flatMap(own -> factsOf(argument).stream().map(fact -> name + " " + own + fact))
            .forEach(lines::add);
      }
    }
  }

  private static Stream<String> namesOf(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? Stream.of(option.names())
        : Stream.of("#" + (((PositionalParamSpec) argument).index().min() + 1));
  }

  /** Each way to use it is a line of its own, so that accepting more only adds lines. */
  private static List<String> factsOf(ArgSpec argument) {
    List<String> facts = new ArrayList<>();
    IntStream.rangeClosed(argument.arity().min(), Math.min(2, argument.arity().max()))
        .forEach(values -> facts.add(" takes " + values));
    if (argument.isMultiValue()) {
      facts.add(" repeats");
    }
    if (!argument.splitRegex().isEmpty()) {
      facts.add(" splits at " + argument.splitRegex());
    }
    if (argument.typeInfo().isEnum()) {
      argument.typeInfo().getEnumConstantNames().forEach(name -> facts.add(" accepts " + name));
    }
    if (argument.required()) {
      facts.add(REQUIRED);
    }
    return facts;
  }
}
