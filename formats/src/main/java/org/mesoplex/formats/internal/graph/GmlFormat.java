package org.mesoplex.formats.internal.graph;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Format.Ability;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Plugin;

/** The Graph Modelling Language. */
@Plugin(
    name = "gml",
    description = "GML as NetworkX, igraph and Gephi write it, with layers on its nodes or edges.")
public record GmlFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK);
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    String start =
        head.stream()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .limit(8)
            .collect(Collectors.joining("\n"));
    return start.matches("(?is)((creator|version|comment)\\s[^\\n]*\\n){0,6}graph\\s*\\[.*")
        ? Match.certain("GML")
        : Match.NONE;
  }

  @Override
  public Network read(Source source) {
    return new GraphReader(source, new GmlScanner(source)).network();
  }
}
