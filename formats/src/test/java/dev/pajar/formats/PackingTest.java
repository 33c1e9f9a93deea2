package dev.pajar.formats;

import static dev.pajar.formats.Archives.join;
import static dev.pajar.formats.Archives.pack;
import static dev.pajar.formats.Archives.unpack;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.pajar.input.Omission;
import dev.pajar.input.internal.Unpacker;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.jspecify.annotations.Nullable;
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
  void everyCutIsAnErrorOrForATarAWarning(String format) throws IOException {
    byte[] bytes = pack(format, FILES);
    // One of the two blank records that end a tar shows that it is whole.
    int needed = bytes.length - (format.equals("tar") ? 512 : 0);
    for (int length = 1; length < needed; length += format.equals("tar") && length > 31 ? 32 : 1) {
      byte[] cut = Arrays.copyOf(bytes, length);
      boolean afterMember = (length >= 1024 && length < 2048) || length >= needed - 512;
      if (format.equals("tar") && afterMember) {
        assertThat(irregularity(format, cut)).isEqualTo(Omission.MAYBE_INCOMPLETE);
        continue;
      }
      assertThatIOException()
          .as("%d bytes", length)
          .isThrownBy(() -> unpack(format, cut))
          .withMessageContainingAll(format, "byte ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tar", "zip", "bzip2", "xz", "zstd"})
  void zerosMayPadTheEnd(String format) throws IOException {
    byte[] bytes = pack(format, FILES);
    byte[] padded = Arrays.copyOf(bytes, 10240);
    assertThat(unpack(format, padded)).isEqualTo(unpack(format, bytes));
    assertThat(irregularity(format, padded)).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tar", "zip", "bzip2"})
  void trailingDataIsAWarningWhereTheFormatsOwnToolReadsIt(String format) throws IOException {
    for (String tail : List.of("x", "\0\0Bx", "garbage ".repeat(100))) {
      byte[] bytes = join(pack(format, FILES), tail.getBytes(UTF_8));
      assertThat(unpack(format, bytes)).isEqualTo(unpack(format, pack(format, FILES)));
      assertThat(irregularity(format, bytes)).isEqualTo(Omission.TRAILING_DATA);
    }
  }

  @Test
  void aSecondBzip2StreamThatIsCutIsNoTrailingData() throws IOException {
    byte[] one = pack("bzip2", "=text");
    for (int length = 1; length < one.length; length++) {
      byte[] bytes = join(one, Arrays.copyOf(one, length));
      assertThatIOException().isThrownBy(() -> unpack("bzip2", bytes));
    }
  }

  @Test
  void aZipMayHaveAGapBeforeItsFirstMember() throws IOException {
    byte[] zip = pack("zip", "a=1");
    // Android's tools fill the gap with a header that the directory does not list.
    byte[] gap = Arrays.copyOf("PK\3\4".getBytes(UTF_8), 40);
    ByteBuffer moved = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
    int directory = moved.getInt(zip.length - 6);
    moved.putInt(zip.length - 6, directory + gap.length).putInt(directory + 42, gap.length);
    assertThat(unpack("zip", join(gap, zip))).containsExactly("a=1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xz", "zstd"})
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
    assertThat(unpack("tar", bytes)).containsExactly(FILES[0], FILES[2]);
    assertThat(irregularity("tar", bytes)).isEqualTo(Omission.MAYBE_INCOMPLETE);
  }

  @Test
  void otherBytesMayFollowTheChecksumOfATarHeader() throws IOException {
    byte[] bytes = pack("tar", "a=1");
    System.arraycopy(bytes, 149, bytes, 148, 6);
    bytes[154] = '3';
    assertThat(unpack("tar", bytes)).containsExactly("a=1");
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

  private static @Nullable Omission irregularity(String format, byte[] bytes) throws IOException {
    try (Unpacker.Members members =
        Archives.unpacker(format).open(new ByteArrayInputStream(bytes))) {
      while (members.next() != null) {
        assertThat(members.directories()).isZero();
      }
      return members.irregularity();
    }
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
