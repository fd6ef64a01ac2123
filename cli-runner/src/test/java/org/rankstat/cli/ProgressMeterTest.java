package org.rankstat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressMeterTest {
  @Test
  @Timeout(20)
  void drawsOnATerminalOnlyAndWipesItself() throws InterruptedException {
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ProgressMeter hidden = meter(file, false);
        ProgressMeter shown = meter(terminal, true)) {
      while (!terminal.toString(UTF_8).contains("3/8")) {
        hidden.update(3, 8);
        shown.update(3, 8);
        Thread.sleep(20);
      }
    }
    assertThat(terminal.toString(UTF_8))
        .startsWith("\rWorking")
        .endsWith(" \r")
        .doesNotContain("\n");
    assertThat(file.size()).isZero();
  }

  private static ProgressMeter meter(OutputStream err, boolean terminal) {
    return new Console(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, terminal)
        .progress("Working");
  }
}
