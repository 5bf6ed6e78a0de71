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

/**
 * Undirected contacts, time first. The classes of both nodes may follow, and become an attribute.
 */
@Plugin(
    name = "sociopatterns",
    description =
        "Undirected contacts as 'time node node [class class]', cut into layers by 'window'.")
public record SocioPatternsFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK);
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    Shape shape = Shape.of(head);
    return shape.width() == 3 || shape.width() == 5
        ? Contacts.match(
            source,
            shape,
            shape.width() == 3 ? "time node node" : "time node node class class",
            0,
            1,
            2)
        : Match.NONE;
  }

  @Override
  public Network read(Source source) {
    boolean classes = Shape.of(TextInput.head(source)).width() > 3;
    return Contacts.read(
        source,
        false,
        List.of("timestamp", "source", "target", "class1", "class2").subList(0, classes ? 5 : 3));
  }
}
