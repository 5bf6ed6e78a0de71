package org.mesoplex.detection.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CappedLogTest {
  private static byte[] kept(byte[] printed) {
    CappedLog log = new CappedLog();
    log.drain(new ByteArrayInputStream(printed));
    return log.bytes();
  }

  @Test
  void aLogOfUpToTwiceTheCapIsWhole() {
    byte[] printed = new byte[2 * CappedLog.KEPT];
    new Random(1).nextBytes(printed);
    assertThat(kept(printed)).isEqualTo(printed);
  }

  @Test
  void aLongerOneKeepsBothEnds() {
    byte[] kept = kept(("first" + "-".repeat(3 * CappedLog.KEPT) + "last").getBytes(UTF_8));
    assertThat(kept.length).isLessThan(2 * CappedLog.KEPT + 50);
    assertThat(kept)
        .asString(UTF_8)
        .startsWith("first")
        .endsWith("last")
        .contains((CappedLog.KEPT + 9) + " bytes left out");
  }
}
