package dev.pajar.bwt.internal;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.CorruptIndexException;
import dev.pajar.IndexTooNewException;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.bwt.Bwt;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BwtFileTest {
  private static final int BLOCK = BwtFile.BLOCK_BYTES;

  /** The transform of "aaaaaaaabc" in format 1, run-length encoded. */
  private static final byte[] FIXTURE =
      HexFormat.of()
          .parseHex(
              "89504a4257540d0a010000000a000000000000000100000000000000b51ab75e"
                  + "0600000002631161026272d9d4d9");

  @TempDir Path folder;

  @Test
  void formatOneIsReadAndWritten() throws IOException {
    Text text = Text.of("aaaaaaaabc");
    Path file = folder.resolve("file");
    Bwt.of(text, Options.defaults()).saveRunLength(file);
    assertThat(file).hasBinaryContent(FIXTURE);
    assertThat(Bwt.open(file).invert(Options.defaults()).toByteArray())
        .isEqualTo(text.toByteArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 1000, BLOCK - 1, BLOCK, 2 * BLOCK + 1})
  void anyBytesComeBackAndGrowByTheFramesAtMost(int length) throws IOException {
    Random random = new Random(length);
    Path plain = folder.resolve("plain");
    Path runs = folder.resolve("runs");
    for (int longestRun : new int[] {1, 3, 200, 3 * BLOCK}) {
      byte[] bytes = new byte[length];
      for (int at = 0; at < length; ) {
        int end = Math.min(length, at + 1 + random.nextInt(longestRun));
        Arrays.fill(bytes, at, end, (byte) random.nextInt());
        at = end;
      }
      Bwt bwt = Bwt.fromBare(Text.of(bytes), length);
      bwt.save(plain);
      bwt.saveRunLength(runs);
      assertThat(plain).hasSize(32L + length + 8L * ((length + BLOCK - 1) / BLOCK));
      assertThat(Files.size(runs))
          .isLessThanOrEqualTo(longestRun > 3 ? 60 + length / 20 : Files.size(plain));
      for (Path file : new Path[] {plain, runs}) {
        Bwt opened = Bwt.open(file);
        assertThat(opened.primary()).isEqualTo(length);
        assertThat(opened.bytes().toByteArray()).isEqualTo(bytes);
        assertThat(opened.bytes().slice(length / 3, length / 2).toByteArray())
            .isEqualTo(Arrays.copyOfRange(bytes, length / 3, length / 3 + length / 2));
      }
    }
  }

  @Test
  void everyTruncationAndFlippedBitIsFound() {
    for (int at = 0; at < FIXTURE.length; at++) {
      assertCorrupt(Arrays.copyOf(FIXTURE, at), at < 8 ? "not a transform" : "truncated");
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        byte[] flipped = FIXTURE.clone();
        flipped[at] = (byte) (flipped[at] ^ (1 << bit));
        assertCorrupt(flipped, at < 8 ? "not a transform" : "damaged");
      }
    }
    assertCorrupt(Arrays.copyOf(FIXTURE, FIXTURE.length + 1), "bytes follow");
  }

  @Test
  void aHeaderIsNotTrustedForItsChecksum() {
    assertCorrupt(withHeader(header -> header.putLong(12, Long.MAX_VALUE)), "truncated");
    assertCorrupt(withHeader(header -> header.putLong(12, -1)), "out of range");
    assertCorrupt(withHeader(header -> header.putLong(20, 11)), "out of range");
    assertCorrupt(withHeader(header -> header.putLong(12, 9)), "do not add up");
    assertCorrupt(withHeader(header -> header.putLong(12, 11)), "do not add up");
    assertThatThrownBy(() -> BwtFile.open(Text.of(withHeader(header -> header.putInt(8, 2))), "f"))
        .isInstanceOf(IndexTooNewException.class)
        .hasMessageContaining("upgrade");
  }

  @Test
  void aMalformedRunCodeIsRefused() {
    for (String code : new String[] {"", "00", "0161", "09", "0861", "80", "ffffffff0161"}) {
      assertThat(RunCode.decode(ByteBuffer.wrap(HexFormat.of().parseHex(code)), new byte[4]))
          .as(code)
          .isFalse();
    }
  }

  private static byte[] withHeader(Consumer<ByteBuffer> change) {
    byte[] bytes = FIXTURE.clone();
    ByteBuffer file = ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
    change.accept(file);
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, 28);
    file.putInt(28, (int) crc.getValue());
    return bytes;
  }

  private static void assertCorrupt(byte[] file, String message) {
    assertThatThrownBy(() -> BwtFile.open(Text.of(file), "name").bytes().toByteArray())
        .hasMessageContainingAll("name: ", message)
        .matches(
            failure ->
                failure instanceof CorruptIndexException
                    || failure.getCause() instanceof CorruptIndexException);
  }
}
