package org.mesoplex.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Format.Ability;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Shape;
import org.mesoplex.formats.internal.text.TextInput;

/** A row for each pair of nodes, and a column for each layer. */
@Plugin(
    name = LayerColumnsFormat.NAME,
    description =
        "Rows of 'node node' and a weight for each layer, with a header or as MultiTensor has"
            + " them.")
public record LayerColumnsFormat() implements Format {
  static final String NAME = "layer-columns";
  private static final String READING = "node node, then a weight for each layer";

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK);
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    Shape shape = Shape.of(head);
    int first = isMarked(shape) ? 3 : 2;
    if (shape.width() < 4 || !shape.isNumeric(IntStream.range(first, shape.width()).toArray())) {
      return Match.NONE;
    }
    if (isMarked(shape)) {
      return Match.likely("E " + READING);
    }
    boolean zeros =
        IntStream.range(first, shape.width())
            .allMatch(c -> shape.values(c).anyMatch(value -> value == 0));
    return zeros && shape.distinct(2) == shape.rows().size() ? Match.possible(READING) : Match.NONE;
  }

  /** MultiTensor starts each row with an E. */
  private static boolean isMarked(Shape shape) {
    return shape.width() > 0
        && shape.rows().stream().allMatch(row -> row.get(0).equals("E"))
        && shape.width() > 3;
  }

  @Override
  public Network read(Source given) {
    Source source = given.with(given.options().withFormat(NAME));
    List<String> head = TextInput.head(source);
    if (!source.options().columns().isEmpty() || EdgeTable.findHeader(head).isPresent()) {
      return EdgeTable.open(source, List.of()).read();
    }
    Shape shape = Shape.of(head);
    List<String> header =
        new ArrayList<>(
            isMarked(shape) ? List.of("", "source", "target") : List.of("source", "target"));
    IntStream.range(0, shape.width() - header.size())
        .mapToObj(Integer::toString)
        .forEach(header::add);
    if (shape.dialect().skip() > 0) {
      List<String> own =
          new Dialect(shape.dialect().delimiter(), shape.dialect().skip() - 1, false)
              .sample(head)
              .get(0);
      IntStream.range(2, own.size() == header.size() && !isMarked(shape) ? own.size() : 0)
          .forEach(c -> header.set(c, own.get(c)));
    }
    return EdgeTable.ofLayerColumns(source, shape.dialect(), header).read();
  }
}
