package dev.pajar.formats;

import static dev.pajar.formats.Archives.join;
import static dev.pajar.formats.Archives.pack;
import static dev.pajar.formats.Archives.put;
import static dev.pajar.formats.Archives.withType;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.pajar.input.internal.Documents;
import dev.pajar.input.internal.Reading;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class SparseMapTest {
  private static final String STORED = "0123456789abcdefghij";

  @Test
  void eachFormComesWholeThroughASlowPipe() throws IOException {
    String leadingMap = "2\n0\n10\n30\n10\n";
    List<byte[]> forms =
        List.of(
            pax("s=" + STORED, "size=45", "offset=0", "numbytes=10", "offset=30", "numbytes=10"),
            pax("x/y=" + STORED, "size=45", "name=s", "map=0,10,30,10"),
            pax(
                "x/y=" + leadingMap + "\0".repeat(512 - leadingMap.length()) + STORED,
                "major=1",
                "minor=0",
                "name=s",
                "realsize=45"),
            oldGnu());
    for (byte[] tar : forms) {
      byte[] bytes = join(tar, pack("tar", "next=1"));
      assertThat(Archives.unpack(Archives.unpacker("tar"), Archives.trickle(bytes)))
          .containsExactly("s=0123456789" + "\0".repeat(20) + "abcdefghij\0\0\0\0\0", "next=1");
    }
  }

  @Test
  void holesOfGigabytesAreNoExpansion() throws IOException {
    long holes = 1L << 31;
    try (Documents documents =
        open(pax("s=needle", "size=" + (holes + 6), "map=" + holes + ",6"))) {
      InputStream bytes = Objects.requireNonNull(documents.next()).bytes();
      byte[] chunk = new byte[1 << 16];
      for (long left = holes; left > 0; left -= chunk.length) {
        bytes.readNBytes(chunk, 0, chunk.length);
      }
      assertThat(bytes).hasContent("needle");
    }
  }

  @Test
  void holesPastTheLimitAreRefusedUnread() throws IOException {
    try (Documents documents = open(pax("s=", "size=" + (1L << 50), "map=0,0"))) {
      assertThatIOException().isThrownBy(documents::next).withMessageContaining("limit of 64 GiB");
    }
  }

  @Test
  void aMapThatDoesNotFitIsAnError() {
    for (String map : List.of("0,10,5,10", "0,10,40,10", "0,10,30", "0,x", "0,30")) {
      assertThatIOException()
          .isThrownBy(() -> Archives.unpack("tar", pax("s=" + STORED, "size=45", "map=" + map)))
          .withMessageContaining("the map of a sparse file is invalid");
    }
  }

  @Test
  void theStretchesHaveALimit() throws IOException {
    assertThat(Archives.unpack("tar", withEmptyStretches(1 << 21))).containsExactly("s=");
    assertThatIOException()
        .isThrownBy(() -> Archives.unpack("tar", withEmptyStretches((1 << 21) + 1)))
        .withMessageContaining("passes the limit of 2097152 stretches");
  }

  @Test
  void aNumberHasAtMostEighteenDigits() throws IOException {
    assertThat(Archives.unpack("tar", pax("s=", "size=" + "0".repeat(18)))).containsExactly("s=");
    for (byte[] tar :
        List.of(pax("s=", "size=" + "0".repeat(19)), pax("s=" + "0".repeat(512), "major=1"))) {
      assertThatIOException()
          .isThrownBy(() -> Archives.unpack("tar", tar))
          .withMessageContaining("the map of a sparse file is invalid");
    }
  }

  private static byte[] withEmptyStretches(int count) throws IOException {
    String map = count + "\n" + "0\n0\n".repeat(count);
    return pax("s=" + map + "\0".repeat(-map.length() & 511), "major=1", "realsize=0");
  }

  private static Documents open(byte[] tar) {
    return new Documents(
        "f", new ByteArrayInputStream(tar), true, (Reading) Formats.all(), new byte[1024]);
  }

  private static byte[] pax(String member, String... attributes) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String attribute : attributes) {
      String line = " GNU.sparse." + attribute + "\n";
      text.append(line.length() + 2).append(line);
    }
    byte[] prefix = Arrays.copyOf(pack("tar", "attributes=" + text), 1024);
    return join(withType(prefix, "x"), pack("tar", member));
  }

  /** The first stretch is in the header, and the second in a record that continues it. */
  private static byte[] oldGnu() throws IOException {
    byte[] tar = pack("tar", "s=" + STORED);
    byte[] header = Arrays.copyOf(tar, 512);
    put(header, 257, "ustar  \0");
    put(header, 386, "%011o\0%011o\0".formatted(0, 10));
    put(header, 482, "\1%011o\0".formatted(45));
    byte[] more = new byte[512];
    put(more, 0, "%011o\0%011o\0".formatted(30, 10));
    return join(withType(header, "S"), more, Arrays.copyOfRange(tar, 512, tar.length));
  }
}
