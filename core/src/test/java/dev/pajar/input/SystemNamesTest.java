package dev.pajar.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SystemNamesTest {
  @Test
  void noByteIsLost() {
    Random random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      byte[] bytes = new byte[random.nextInt(12)];
      random.nextBytes(bytes);
      assertThat(SystemNames.encode(SystemNames.decode(bytes))).isEqualTo(bytes);
    }
    assertThat(SystemNames.decode("é藁😀".getBytes(UTF_8))).isEqualTo("é藁😀");
  }

  @Test
  void strayBytesAndControlsAreEscaped() {
    String name = "é" + SystemNames.decode(new byte[] {(byte) 0xE9, '\t', '\n'});
    assertThat(SystemNames.documentName(name)).isEqualTo("é\\xe9\t\n");
    assertThat(SystemNames.printable(name, "\t")).isEqualTo("é\\xe9\t\\x0a");
  }
}
