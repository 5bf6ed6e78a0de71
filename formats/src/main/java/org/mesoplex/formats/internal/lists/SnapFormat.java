package org.mesoplex.formats.internal.lists;

import java.util.List;
import java.util.Set;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.text.Shape;
import org.mesoplex.formats.internal.text.TextInput;

/** Directed events, time last. */
@Plugin(
    name = "snap",
    description = "Directed events as 'source target [weight] time', cut into layers by 'window'.")
public record SnapFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK);
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    Shape shape = Shape.of(head);
    return shape.width() == 3 || (shape.width() == 4 && shape.isNumeric(2))
        ? Contacts.match(
            source,
            shape,
            shape.width() == 3 ? "node node time" : "node node weight time",
            shape.width() - 1,
            0,
            1)
        : Match.NONE;
  }

  @Override
  public Network read(Source source) {
    boolean weights = Shape.of(TextInput.head(source)).width() == 4;
    return Contacts.read(
        source,
        true,
        weights
            ? List.of("source", "target", "weight", "timestamp")
            : List.of("source", "target", "timestamp"));
  }
}
