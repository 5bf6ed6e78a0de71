package org.mesoplex.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.Mention;

class FlagsTest {
  @Test
  void mainSpellsALibrarysMessage() {
    StringWriter text = new StringWriter();
    PrintWriter err = new PrintWriter(text, true);
    int code =
        Main.run(
            () -> {
              throw new AssertionError("Spark must not start.");
            },
            err,
            err,
            "generate",
            "temporal",
            "--set",
            "seed=1",
            "--out",
            "unused");
    assertThat(code).isEqualTo(2);
    assertThat(text.toString())
        .contains("--set seed=1: the seed is no part of a model. Give it as --seed.");
  }

  @Test
  void namesNoFlagThatItLacks() {
    assertThat(Flags.spell(Mention.setting("replace", true))).isEqualTo("--force");
    assertThat(Flags.spell(Mention.setting("window", "60"))).isEqualTo("'window: 60'");
  }
}
