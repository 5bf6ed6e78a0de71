package org.mesoplex.formats.internal.gm;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Ids;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.PartitionBuilder;
import org.mesoplex.core.io.Repeats;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.internal.convert.Networks;
import org.mesoplex.formats.internal.convert.Symmetry;
import org.mesoplex.formats.internal.text.JsonInput;
import org.mesoplex.formats.internal.text.Limits;
import org.mesoplex.formats.internal.text.Rows;

/** Reads MultilayerGM's JSON as a stream of tokens. */
final class GmReader {
  private static final Pattern ITEM =
      Pattern.compile(
          "\\G\\s*+(?:(?:np\\.\\w++\\()?(-?\\d++)\\)?|'((?:[^'\\\\]++|\\\\.)*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\")\\s*+(?:,|$)");
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|x(\\p{XDigit}{2})|(.))");

  private final Source source;
  private final JsonParser json;

  private GmReader(Source source, JsonParser json) {
    this.source = source;
    this.json = json;
  }

  interface Reading<T> {
    T of(GmReader reader) throws IOException;
  }

  static <T> T read(Source source, Reading<T> reading) {
    return JsonInput.read(source, json -> reading.of(new GmReader(source, json)));
  }

  Network network() throws IOException {
    expect(json.nextToken(), JsonToken.START_ARRAY);
    NetworkBuilder builder = null;
    Symmetry symmetry = new Symmetry();
    int aspects = 1;
    for (JsonToken next = json.nextToken(); next != JsonToken.END_ARRAY; next = json.nextToken()) {
      expect(next, JsonToken.START_ARRAY);
      List<String> from = stateNode();
      List<String> to = stateNode();
      expect(json.nextToken(), JsonToken.END_ARRAY);
      if (builder == null) {
        aspects = from.size() - 1;
        builder =
            new NetworkBuilder(new Axes(source, Networks.aspectNames(aspects)), Repeats.MIRRORED);
      }
      Axes axes = builder.axes();
      int fromNode = axes.nodes().exact(from.get(0));
      int fromLayer = layer(axes, from, aspects);
      int toNode = axes.nodes().exact(to.get(0));
      int toLayer = layer(axes, to, aspects);
      builder.edge(fromNode, fromLayer, toNode, toLayer);
      symmetry.add(fromNode, fromLayer, toNode, toLayer, 1);
    }
    builder = builder == null ? new NetworkBuilder(new Axes(source), Repeats.MIRRORED) : builder;
    symmetry.settle(builder);
    return builder.build();
  }

  private List<String> stateNode() throws IOException {
    expect(json.nextToken(), JsonToken.START_ARRAY);
    List<String> items = new ArrayList<>();
    for (JsonToken next = json.nextToken();
        next != JsonToken.END_ARRAY && items.size() <= Limits.ASPECTS + 1;
        next = json.nextToken()) {
      items.add(name(next));
    }
    return checked(items);
  }

  private List<String> checked(List<String> items) {
    if (items.size() < 2 || items.size() > Limits.ASPECTS + 1) {
      throw error("a state node needs a node and from 1 to " + Limits.ASPECTS + " aspects.");
    }
    return items;
  }

  private String name(@Nullable JsonToken token) throws IOException {
    if (token == null
        || !(token.isNumeric() || token == JsonToken.VALUE_STRING)
        || json.getText().isEmpty()) {
      throw error("expected a number or a name, but found " + found() + ".");
    }
    return token == JsonToken.VALUE_NUMBER_FLOAT ? Ids.plain(json.getText()) : json.getText();
  }

  private int layer(Axes axes, List<String> stateNode, int aspects) {
    if (stateNode.size() != aspects + 1) {
      throw error(
          "this state node has "
              + stateNode.size()
              + " entries, but the first had "
              + (aspects + 1)
              + ".");
    }
    int[] elements = new int[aspects];
    Arrays.setAll(elements, a -> axes.elements(a).exact(stateNode.get(a + 1)));
    return axes.layer(elements);
  }

  StoredPartition partition() throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT || json.nextToken() != JsonToken.FIELD_NAME) {
      throw error("expected entries like {\"(0, 0)\": 2}, but found " + found() + ".");
    }
    int aspects = tuple(json.currentName()).size() - 1;
    Axes axes = new Axes(source, Networks.aspectNames(aspects));
    PartitionBuilder builder = new PartitionBuilder(axes);
    do {
      List<String> stateNode = tuple(json.currentName());
      int community = builder.communities().exact(name(json.nextToken()));
      builder.add(
          axes.nodes().exact(stateNode.get(0)),
          layer(axes, stateNode, aspects),
          community,
          json.currentLocation().getLineNr());
    } while (json.nextToken() == JsonToken.FIELD_NAME);
    return new StoredPartition(builder.build(), StoredPartition.Key.NAME, StoredPartition.Key.NAME);
  }

  private List<String> tuple(String key) {
    if (!key.startsWith("(") || !key.endsWith(")")) {
      throw error(
          "the key "
              + Rows.quote(key)
              + " is no tuple. Given a dictionary, MultilayerGM's save_json_partition writes layers"
              + " in place of communities. Save partition.items() instead.");
    }
    String inside = key.substring(1, key.length() - 1);
    Matcher item = ITEM.matcher(inside);
    List<String> items = new ArrayList<>();
    int end = 0;
    while (item.find()) {
      items.add(
          item.group(1) == null
              ? unescaped(Objects.requireNonNullElse(item.group(2), item.group(3)))
              : item.group(1));
      end = item.end();
    }
    if (end < inside.length()) {
      throw error("the key " + Rows.quote(key) + " is no tuple of numbers and names.");
    }
    return checked(items);
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              String letter = escape.group(3);
              if (letter == null) {
                return Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group().substring(2), 16)));
              }
              int control = "bfnrt".indexOf(letter);
              return Matcher.quoteReplacement(
                  control < 0 ? letter : "\b\f\n\r\t".substring(control, control + 1));
            });
  }

  private void expect(@Nullable JsonToken token, JsonToken wanted) throws IOException {
    if (token != wanted) {
      throw error(
          "expected '"
              + wanted.asString()
              + "' of edges like [[0, 0], [4, 0]], but found "
              + found()
              + ".");
    }
  }

  private String found() throws IOException {
    return json.currentToken() == null ? "the end" : Rows.quote(json.getText());
  }

  private InputException error(String problem) {
    return source.error(json.currentLocation().getLineNr(), problem);
  }
}
