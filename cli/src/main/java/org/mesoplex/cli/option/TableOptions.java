package org.mesoplex.cli.option;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.ReadOptions;
import picocli.CommandLine.Option;

/**
 * The options for any file that is read, of a network or a partition. Add them with {@code @Mixin}.
 */
public final class TableOptions {
  private static final int ORDER = 550;

  @Option(
      names = "--ordered",
      paramLabel = "ASPECT",
      order = ORDER,
      description = "Take an aspect as ordered, like time. May be repeated.")
  private List<String> ordered = new ArrayList<>();

  @Option(
      names = "--unordered",
      paramLabel = "ASPECT",
      order = ORDER + 1,
      description = "Take an aspect as unordered. May be repeated.")
  private List<String> unordered = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = ORDER + 2,
      description = "The code page of text files, like windows-1251 (default: found).")
  private @Nullable Charset encoding;

  public ReadOptions options() {
    ReadOptions options = ReadOptions.DEFAULT.withEncoding(encoding);
    for (String aspect : ordered) {
      options = options.withOrdered(aspect, true);
    }
    for (String aspect : unordered) {
      if (ordered.contains(aspect)) {
        throw new InputException(
            "'" + aspect + "' is given as both --ordered and --unordered. Leave one out.");
      }
      options = options.withOrdered(aspect, false);
    }
    return options;
  }
}
