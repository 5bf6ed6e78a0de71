package org.mesoplex.core;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Text for a user, in which each {@link Mention} of a setting is kept apart, so that a front end
 * can spell it as its users type it. All other text, such as a file's name, is never respelled.
 * Immutable.
 *
 * <pre>{@code
 * throw source.error(Message.of("it lists contacts. Give ", setting("window", "3600"), "."));
 * }</pre>
 *
 * <p>To wrap one message in another, pass it to {@link #of}. To log one, pass it as an argument.
 * Joined to a string with {@code +}, it keeps only its plain words.
 */
public final class Message implements Serializable {
  private static final long serialVersionUID = 1;

  /** A taker of sentences that gets them unspelled, wherever a plain consumer is asked for. */
  @FunctionalInterface
  public interface Listener extends Consumer<String> {
    /** Returns the consumer if it is a listener, and otherwise one that gives it plain words. */
    static Listener of(Consumer<String> consumer) {
      return consumer instanceof Listener listener
          ? listener
          : message -> consumer.accept(message.toString());
    }

    void hear(Message message);

    @Override
    default void accept(String sentence) {
      hear(Message.of(sentence));
    }
  }

  /** Strings and mentions. */
  private final Serializable[] parts;

  private Message(Serializable[] parts) {
    this.parts = parts;
  }

  /** Joins mentions, other messages, and anything else as its text. */
  public static Message of(Object... parts) {
    List<Serializable> flat = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Message inner) {
        flat.addAll(List.of(inner.parts));
      } else {
        flat.add(part instanceof Mention mention ? mention : String.valueOf(part));
      }
    }
    return new Message(flat.toArray(new Serializable[0]));
  }

  /** Returns the messages with a separator between them. */
  public static Message join(String separator, List<Message> messages) {
    List<Object> parts = new ArrayList<>();
    for (Message message : messages) {
      parts.add(parts.isEmpty() ? message : of(separator, message));
    }
    return of(parts.toArray());
  }

  /** Returns a copy in which some text is replaced, outside the mentions. */
  public Message replacing(String text, String replacement) {
    return of(
        Arrays.stream(parts)
            .map(part -> part instanceof String own ? own.replace(text, replacement) : part)
            .toArray());
  }

  /** Returns the text, with each mention as a front end spells it. */
  public String spelled(Function<Mention, String> spelling) {
    StringBuilder text = new StringBuilder();
    for (Serializable part : parts) {
      text.append(part instanceof Mention mention ? spelling.apply(mention) : part);
    }
    return text.toString();
  }

  /** Returns the text in plain words, for a Java caller. */
  @Override
  public String toString() {
    return spelled(Mention::words);
  }

  /** Messages are equal if their plain words are. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Message message && toString().equals(message.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }
}
