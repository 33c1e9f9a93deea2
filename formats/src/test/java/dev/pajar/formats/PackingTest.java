package dev.pajar.formats;

import static dev.pajar.formats.Archives.join;
import static dev.pajar.formats.Archives.pack;
import static dev.pajar.formats.Archives.unpack;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackingTest {
  private static final String[] FILES = {"a=one", "empty=", "d/" + "é".repeat(90) + "=two two"};

  @ParameterizedTest
  @ValueSource(strings = {"bzip2", "xz", "zstd"})
  void joinedStreamsAreOneMember(String format) throws IOException {
    String text = Archives.text(new Random(1), 5000);
    byte[] bytes = join(pack(format), pack(format, "=" + text), pack(format), pack(format, "=end"));
    assertThat(Archives.recognisedAs(bytes)).containsExactly(format);
    assertThat(unpack(Archives.unpacker(format), Archives.trickle(bytes)))
        .containsExactly("=" + text + "end");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tar", "zip"})
  void filesAreMembersAndDirectoriesAreNot(String format) throws IOException {
    byte[] bytes = pack(format, FILES[0], FILES[1], "d/=", FILES[2]);
    assertThat(Archives.recognisedAs(bytes)).containsExactly(format);
    assertThat(unpack(Archives.unpacker(format), Archives.trickle(bytes))).containsExactly(FILES);
    assertThat(unpack(format, join(bytes, new byte[700]))).containsExactly(FILES);
    assertThat(unpack(format, pack(format))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tar", "zip", "bzip2", "xz", "zstd"})
  void everyCutIsAnError(String format) throws IOException {
    byte[] bytes = pack(format, FILES);
    // One of the two blank records that end a tar shows that it is whole.
    int needed = bytes.length - (format.equals("tar") ? 512 : 0);
    for (int length = 1; length < needed; length += format.equals("tar") && length > 31 ? 32 : 1) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatIOException()
          .as("%d bytes", length)
          .isThrownBy(() -> unpack(format, cut))
          .withMessageContainingAll(format, "byte ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tar", "zip", "bzip2", "xz", "zstd"})
  void trailingDataIsAnError(String format) throws IOException {
    for (String tail : List.of("x", "garbage ".repeat(100))) {
      byte[] bytes = join(pack(format, FILES), tail.getBytes(UTF_8));
      assertThatIOException().isThrownBy(() -> unpack(format, bytes)).withMessageContaining("byte");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "bzip2", "xz", "zstd"})
  void aFlippedBitNeverChangesTheContent(String format) throws IOException {
    byte[] bytes = pack(format, FILES[0], FILES[1], "b=" + "two words ".repeat(9));
    List<String> whole = contents(unpack(format, bytes));
    for (int at = 0; at < bytes.length; at++) {
      byte[] damaged = bytes.clone();
      damaged[at] ^= (byte) (1 << at % 8);
      try {
        assertThat(contents(unpack(format, damaged))).as("byte %d", at).isEqualTo(whole);
      } catch (IOException refused) {
        assertThat(refused).hasMessageContainingAll(format, "; ");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tar", "zip", "bzip2", "xz", "zstd"})
  void aFailureOfTheStreamBeneathIsPassedOn(String format) throws IOException {
    IOException failure = new IOException("beneath");
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw failure;
          }
        };
    InputStream in =
        new SequenceInputStream(new ByteArrayInputStream(pack(format, FILES), 0, 30), broken);
    assertThatIOException()
        .isThrownBy(() -> unpack(Archives.unpacker(format), in))
        .isSameAs(failure);
  }

  @Test
  void textIsNotRecognised() {
    for (String start :
        List.of(
            "",
            "BZh",
            "BZh91AY&SY starts a bzip2 file",
            "PK",
            "P*M",
            " ".repeat(257) + "ustar  x")) {
      assertThat(Archives.recognisedAs(start.getBytes(UTF_8))).isEmpty();
      assertThat(Archives.recognisedAs((start + "0".repeat(600)).getBytes(UTF_8))).isEmpty();
    }
    assertThat(Archives.recognisedAs(new byte[2000])).isEmpty();
  }

  @Test
  void joinedTarsAreReadAndJoinedZipsRefused() throws IOException {
    assertThat(unpack("tar", join(pack("tar", "a=1"), pack("tar", "b=2"))))
        .containsExactly("a=1", "b=2");
    byte[] zips = join(pack("zip", "a=1"), pack("zip", "b=22"));
    assertThatIOException().isThrownBy(() -> unpack("zip", zips)).withMessageContaining("joined");
  }

  @Test
  void aDamagedTarHeaderIsAnError() throws IOException {
    byte[] bytes = pack("tar", FILES);
    bytes[1024]++;
    assertThatIOException()
        .isThrownBy(() -> unpack("tar", bytes))
        .withMessageContaining("after a: a header fails its checksum");
    Arrays.fill(bytes, 1024, 1536, (byte) 0);
    assertThatIOException().isThrownBy(() -> unpack("tar", bytes)).withMessageContaining("blank");
  }

  @Test
  void aSparseFileComesWholeThroughASlowPipe() throws IOException {
    byte[] map = "22 GNU.sparse.size=40\n29 GNU.sparse.map=0,10,30,10\n".getBytes(UTF_8);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      TarArchiveEntry attributes =
          new TarArchiveEntry("x", TarArchiveEntry.LF_PAX_EXTENDED_HEADER_LC);
      attributes.setSize(map.length);
      attributes.setModTime(0);
      tar.putArchiveEntry(attributes);
      tar.write(map);
      tar.closeArchiveEntry();
    }
    byte[] sparse =
        join(Arrays.copyOf(bytes.toByteArray(), 1024), pack("tar", "s=0123456789abcdefghij"));
    assertThat(unpack(Archives.unpacker("tar"), Archives.trickle(sparse)))
        .containsExactly("s=0123456789" + "\0".repeat(20) + "abcdefghij");
  }

  @Test
  void aLinkInATarHasNoBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      tar.putArchiveEntry(new TarArchiveEntry("l", TarArchiveEntry.LF_SYMLINK));
      tar.closeArchiveEntry();
    }
    assertThat(unpack("tar", bytes.toByteArray())).containsExactly("l is a link");
  }

  @Test
  void aZipMayHaveLinksOtherMethodsOldNamesAndZip64() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      zip.setUseZip64(Zip64Mode.Always);
      zip.setEncoding("IBM437");
      ZipArchiveEntry link = new ZipArchiveEntry("l");
      link.setUnixMode(0120777);
      addRaw(zip, link, 0, "text".getBytes(UTF_8));
      addRaw(zip, new ZipArchiveEntry("é"), 12, pack("bzip2", "=text"));
      addRaw(zip, new ZipArchiveEntry("z"), 93, pack("zstd", "=text"));
      addRaw(zip, new ZipArchiveEntry("x"), 95, pack("xz", "=text"));
    }
    assertThat(unpack("zip", bytes.toByteArray()))
        .containsExactly("l is a link", "é=text", "z=text", "x=text");
  }

  @Test
  void anEncryptedMemberIsRefusedByName() throws IOException {
    byte[] bytes = pack("zip", "secret=1");
    bytes[new String(bytes, ISO_8859_1).indexOf("PK\1\2") + 8] |= 1;
    assertThatIOException()
        .isThrownBy(() -> unpack("zip", bytes))
        .withMessageContaining("secret: it is encrypted");
  }

  private static void addRaw(
      ZipArchiveOutputStream zip, ZipArchiveEntry entry, int method, byte[] raw)
      throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update("text".getBytes(UTF_8));
    entry.setMethod(method);
    entry.setCrc(checksum.getValue());
    entry.setSize(4);
    entry.setCompressedSize(raw.length);
    zip.addRawArchiveEntry(entry, new ByteArrayInputStream(raw));
  }

  private static List<String> contents(List<String> members) {
    return members.stream().map(member -> member.substring(member.lastIndexOf('=') + 1)).toList();
  }
}
