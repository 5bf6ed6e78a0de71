package org.mesoplex.examples;

import java.nio.file.Files;
import java.nio.file.Path;

/** Follows a tutorial of the page on plugins word for word. */
final class Tutorial {
  private Tutorial() {}

  /** Saves the files and runs the commands under a heading, and returns what they print. */
  static String follow(String heading, Path folder) throws Exception {
    String page = Files.readString(Shell.CHECKOUT.resolve("docs/plugins.md"));
    int start = page.indexOf("## " + heading);
    StringBuilder printed = new StringBuilder();
    for (CodeBlock block : CodeBlock.in(page.substring(start, page.indexOf("\n## ", start)))) {
      if (block.language().equals("sh")) {
        printed.append(Shell.ok(folder, block.code()).out());
      } else {
        Path file = folder.resolve(block.file());
        Files.createDirectories(file.getParent());
        Files.writeString(file, block.code());
      }
    }
    return printed.toString();
  }
}
