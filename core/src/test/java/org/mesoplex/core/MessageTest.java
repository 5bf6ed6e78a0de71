package org.mesoplex.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.mesoplex.core.Mention.setting;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.plugin.PluginFaults;

class MessageTest {
  private static final Message ADVICE = Message.of("Give ", setting("window", "60"), ".");

  private static String keyword(Mention mention) {
    return mention.key() + "=" + mention.value();
  }

  @Test
  void onlyMentionsAreRespelled() {
    Message message = Message.of("The column 'window: 60' is empty. ", ADVICE);
    assertThat(message).hasToString("The column 'window: 60' is empty. Give 'window: 60'.");
    assertThat(message.spelled(MessageTest::keyword))
        .isEqualTo("The column 'window: 60' is empty. Give window=60.");
  }

  @Test
  void mentionsSurviveWrappingAndSerialisation() throws IOException, ClassNotFoundException {
    Runnable refusal =
        () -> {
          throw Source.of(Path.of("a.csv")).error(3, ADVICE);
        };
    InputException wrapped =
        catchThrowableOfType(InputException.class, () -> PluginFaults.run("", refusal));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(wrapped);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      InputException copy = (InputException) in.readObject();
      assertThat(copy).hasMessage("java.lang.String: a.csv, line 3: Give 'window: 60'.");
      assertThat(copy.unspelled().spelled(MessageTest::keyword))
          .isEqualTo("java.lang.String: a.csv, line 3: Give window=60.");
    }
  }

  @Test
  void aListenerSpellsNotesAndAPlainConsumerGetsWords() {
    List<String> heard = new ArrayList<>();
    Message.Listener listener = note -> heard.add(note.spelled(MessageTest::keyword));
    Source source =
        new Source(Path.of("a.csv"), ReadOptions.DEFAULT, listener, heard::add).withoutRepeats();
    source.note(ADVICE);
    source.note(ADVICE);
    source.warn(ADVICE);
    assertThat(heard).containsExactly("a.csv: Give window=60.", "a.csv: Give 'window: 60'.");
  }
}
