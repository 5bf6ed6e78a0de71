package org.mesoplex.formats.internal.lists;

import java.util.List;
import java.util.Set;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.Repeats;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.Shape;

/** A plain list of the edges of one layer. */
@Plugin(
    name = "edge-list",
    description = "One layer, as rows of 'node node [weight]' without a header.")
public record EdgeListFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK);
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    Shape shape = Shape.of(head);
    if (shape.width() == 2) {
      // Words may be a heading or prose, and a heading of unknown names may hide another meaning.
      boolean numbers =
          shape.isWhole(0, 1)
              && shape.dialect().skip() == 0
              && shape.rows().size() == shape.dialect().sample(head).size();
      return numbers ? Match.likely("node node") : Match.possible("node node");
    }
    return shape.width() == 3 && shape.isNumeric(2)
        ? Match.possible("node node weight")
        : Match.NONE;
  }

  @Override
  public Network read(Source source) {
    NetworkBuilder builder = new NetworkBuilder(new Axes(source), Repeats.MIRRORED);
    Axes axes = builder.axes();
    int layer = axes.layer(axes.elements(0).code(0));
    try (Rows rows = Shape.open(source)) {
      while (rows.next()) {
        rows.requireSize(2, 3, "node node [weight]");
        builder.edge(
            rows.id(0, axes.nodes(), "node"), layer, rows.id(1, axes.nodes(), "node"), layer);
        // NetworkX ends a row with {} where an edge has no data.
        if (rows.size() == 3 && (rows.isDigits(2) || !rows.text(2).equals("{}"))) {
          builder.weight(rows.number(2, "weight"));
        }
      }
    }
    return builder.build();
  }
}
