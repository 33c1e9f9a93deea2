package dev.pajar.formats;

import static dev.pajar.formats.Archives.join;
import static dev.pajar.formats.Archives.unpack;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ZstdTest {
  @Test
  void decodesWhatTheReferenceEncodes() throws IOException {
    Random random = new Random(2);
    for (int round = 0; round < 300; round++) {
      int length = random.nextInt(1 << random.nextInt(20));
      byte[] text = Archives.text(random, length).getBytes(ISO_8859_1);
      int level = random.nextInt(-5, length < 100_000 ? 20 : 8);
      ByteArrayOutputStream streamed = new ByteArrayOutputStream();
      try (ZstdOutputStream out = new ZstdOutputStream(streamed, level)) {
        out.setChecksum(true).setWindowLog(random.nextInt(10, 19));
        out.setHashLog(14).setChainLog(14);
        for (int at = 0; at < length; ) {
          int count = 1 + random.nextInt(length - at);
          out.write(text, at, count);
          out.flush();
          at += count;
        }
      }
      byte[] frames = join(streamed.toByteArray(), Zstd.compress(text, level));
      byte[] decoded = new ZstdFrames(new ByteArrayInputStream(frames)).readAllBytes();
      assertThat(Arrays.mismatch(decoded, join(text, text))).as("round %d", round).isEqualTo(-1);
    }
  }

  @Test
  void skippableFramesAreSkipped() throws IOException {
    byte[] skippable = HexFormat.of().parseHex("5e2a4d1803000000616263");
    byte[] bytes = join(skippable, Archives.pack("zstd", "=text"), skippable);
    assertThat(Archives.recognisedAs(bytes)).containsExactly("zstd");
    assertThat(unpack("zstd", bytes)).containsExactly("=text");
  }

  @Test
  void aStatedWindowOfTerabytesCostsNothing() throws IOException {
    assertThat(unpack("zstd", HexFormat.of().parseHex("28b52ffd00ff1b000061")))
        .containsExactly("=aaa");
  }

  @Test
  void aDictionaryIsRefused() {
    byte[] bytes = HexFormat.of().parseHex("28b52ffd0100071b000061");
    assertThatIOException()
        .isThrownBy(() -> unpack("zstd", bytes))
        .withMessageContaining("needs a dictionary");
  }
}
