package org.mesoplex.formats.run;

import static org.mesoplex.core.Mention.setting;

import java.util.Locale;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;

/**
 * How the edges of a run are stored. Immutable.
 *
 * @param format the name of a format plugin
 * @param gzip whether the CSV files are compressed
 * @param sharded whether each layer has a CSV file of its own, in the folder {@code edges}
 */
public record Layout(String format, boolean gzip, boolean sharded) {
  /** One plain {@code edges.csv}. */
  public static final Layout CSV = new Layout("csv", false, false);

  public Layout {
    if (sharded && !format.equals("csv")) {
      throw new InputException(
          Message.of(
              "Only CSV can be sharded. Leave out ",
              setting("sharded"),
              ", or ",
              setting("format"),
              "."));
    }
  }

  static String shardStem(int layer) {
    return String.format(Locale.ROOT, "edges/part-%05d", layer);
  }

  String csvFile(String stem) {
    return stem + (gzip ? ".csv.gz" : ".csv");
  }
}
