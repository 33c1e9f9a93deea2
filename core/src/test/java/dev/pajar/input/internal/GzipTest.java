package dev.pajar.input.internal;

import static dev.pajar.input.internal.Decoded.gzip;
import static dev.pajar.input.internal.Decoded.join;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.input.InputFormat;
import dev.pajar.input.Omission;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class GzipTest {
  private static final int PLAIN_HEADER_BYTES = 10;

  private final Random random = new Random(1);

  @Test
  void allMembersAreReadHoweverTheyArrive() throws IOException {
    for (int round = 0; round < 200; round++) {
      StringBuilder text = new StringBuilder();
      byte[] packed = {};
      for (int members = 1 + random.nextInt(5); members > 0; members--) {
        String part = Decoded.word(random, "ab \n", random.nextInt(3) * random.nextInt(400));
        text.append(part);
        packed = join(packed, random.nextBoolean() ? member(part) : withEveryField(part));
      }
      assertThat(Decoded.of(join(packed, new byte[random.nextInt(3)])))
          .containsExactly("f=" + text);
    }
  }

  @Test
  void aCutInsideAMemberIsAnError() throws IOException {
    byte[] first = member("abracadabra");
    byte[] both = join(first, withEveryField("alakazam"));
    for (int length = 2; length < both.length; length++) {
      byte[] cut = Arrays.copyOf(both, length);
      if (length != first.length) {
        assertThatThrownBy(() -> Decoded.of(cut))
            .hasMessageStartingWith("f: the gzip stream is truncated, at byte " + length);
      }
    }
  }

  @Test
  void bgzipWithoutItsEndMarkerIsReadWithAWarning() throws IOException {
    byte[] blocks = join(block("abra"), block("cadabra"));
    List<Omission> told = new ArrayList<>();
    Reading reading = Reading.DEFAULTS.onOmission((why, name) -> told.add(why));
    assertThat(Decoded.of(join(blocks, block("")), reading)).containsExactly("f=abracadabra");
    assertThat(told).isEmpty();
    assertThat(Decoded.of(blocks, reading)).containsExactly("f=abracadabra");
    assertThat(told).containsExactly(Omission.MAYBE_INCOMPLETE);
  }

  @Test
  void aFlippedBitIsAnErrorOrChangesNothing() throws IOException {
    String text = Decoded.word(random, "abc", 200);
    byte[] packed = join(withEveryField(text), member(text));
    for (int bit = 3 * Byte.SIZE; bit < packed.length * Byte.SIZE; bit++) {
      byte[] damaged = packed.clone();
      damaged[bit / Byte.SIZE] ^= (byte) (1 << bit % Byte.SIZE);
      try {
        assertThat(Decoded.of(damaged)).containsExactly("f=" + text + text);
      } catch (FileSystemException e) {
        assertThat(e).hasMessageStartingWith("f: the gzip").hasMessageContaining("at byte");
      }
    }
  }

  @Test
  void otherBytesAfterTheEndAreAnError() {
    assertThatThrownBy(() -> Decoded.of(join(member("a"), "more".getBytes(UTF_8))))
        .hasMessageContaining("followed by other bytes");
  }

  @Test
  void nestingHasALimit() throws IOException {
    byte[] packed = "deep".getBytes(UTF_8);
    for (int depth = 0; depth < Documents.MAX_LAYERS; depth++) {
      packed = gzip(packed);
    }
    assertThat(Decoded.of(packed)).containsExactly("f=deep");
    byte[] deeper = gzip(packed);
    assertThatThrownBy(() -> Decoded.of(deeper)).hasMessageContaining("f: is inside 16 archives");
  }

  @Test
  @Tag("slow")
  void expansionHasALimitThatOneGzipCannotReach() throws IOException {
    byte[][] members = new byte[1100][];
    Arrays.fill(members, gzip(new byte[1 << 20]));
    byte[] once = join(members);
    assertThat(expand(once)).isEqualTo(1100L << 20);
    assertThatThrownBy(() -> expand(gzip(gzip(once))))
        .hasMessageContaining("expand past the limit");
  }

  private static long expand(byte[] packed) throws IOException {
    Reading reading = Decoded.reading(InputFormat.AUTO, UTF_8, false);
    try (Documents documents =
        new Documents("f", new ByteArrayInputStream(packed), true, reading, new byte[1 << 15])) {
      return Objects.requireNonNull(documents.next())
          .bytes()
          .transferTo(OutputStream.nullOutputStream());
    }
  }

  private static byte[] member(String text) throws IOException {
    return gzip(text.getBytes(UTF_8));
  }

  private static byte[] block(String text) throws IOException {
    return join(HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b00"), body(text));
  }

  /** An extra field, a name, a comment and the checksum of the header. */
  private static byte[] withEveryField(String text) throws IOException {
    byte[] header = HexFormat.of().parseHex("1f8b081e000000000003050058590100076e00636300");
    CRC32 checksum = new CRC32();
    checksum.update(header);
    long value = checksum.getValue();
    return join(header, new byte[] {(byte) value, (byte) (value >> Byte.SIZE)}, body(text));
  }

  private static byte[] body(String text) throws IOException {
    byte[] member = member(text);
    return Arrays.copyOfRange(member, PLAIN_HEADER_BYTES, member.length);
  }
}
