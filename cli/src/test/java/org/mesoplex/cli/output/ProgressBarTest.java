package org.mesoplex.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  @Test
  void showsTheShareAndTheTimeLeftAndThenClearsItsLine() {
    StringWriter text = new StringWriter();
    AtomicLong nanos = new AtomicLong();
    ProgressBar bar = new ProgressBar(new PrintWriter(text), nanos::get);
    bar.show("edges", 0, 10);
    assertThat(text.toString()).as("a quick job shows no bar").isEmpty();
    nanos.set(4_000_000_000L);
    bar.show("edges", 2, 10);
    String line = "edges [######------------------------] 20%, 16 s left";
    bar.clear();
    assertThat(text).hasToString("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
  }
}
