package org.mesoplex.examples;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A fenced block of a Markdown page.
 *
 * @param file the name in backticks with which the line before it ends, as in "Save as `x`:", or ""
 */
record CodeBlock(String language, String file, String code) {
  private static final Pattern FENCED =
      Pattern.compile(
          "(?:`([^`\\n]+)`:\\n\\n)?^```(\\w*)\\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);

  static List<CodeBlock> in(String markdown) {
    return FENCED
        .matcher(markdown)
        .results()
        .map(m -> new CodeBlock(m.group(2), Objects.toString(m.group(1), ""), m.group(3)))
        .toList();
  }
}
