package org.mesoplex.formats.internal.graph;

import java.util.List;
import java.util.Set;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Format.Ability;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.text.JsonInput;

/** JSON with a list of nodes and a list of links. */
@Plugin(
    name = "node-link",
    description = "NetworkX's and D3's JSON of nodes and links, with layers on either.")
public record NodeLinkFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK);
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    return JsonInput.hasKey(head, "nodes", "links", "edges", "multigraph")
            && !JsonInput.hasKey(
                head,
                "codelength",
                "startedAt",
                "elements",
                "adjacency",
                "mesoplex_version",
                "aspects")
        ? Match.certain("nodes and links")
        : Match.NONE;
  }

  @Override
  public Network read(Source source) {
    return new GraphReader(source, new NodeLinkScanner(source)).network();
  }
}
