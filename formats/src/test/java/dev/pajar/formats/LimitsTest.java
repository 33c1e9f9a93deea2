package dev.pajar.formats;

import static dev.pajar.formats.Archives.join;
import static dev.pajar.formats.Archives.pack;
import static dev.pajar.formats.Archives.put;
import static dev.pajar.formats.Archives.unpack;
import static dev.pajar.formats.Archives.withType;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.pajar.input.internal.Unpacker;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input that may be whole, but is refused with a way out. */
class LimitsTest {
  @TempDir Path folder;

  @Test
  void aTarMemberHasAtMostSixteenHeadersBeforeIt() throws IOException {
    byte[] longName = withType(Arrays.copyOf(pack("tar", "name=long"), 1024), "L");
    byte[] sixteen = join(Collections.nCopies(16, longName).toArray(byte[][]::new));
    assertThat(unpack("tar", join(sixteen, pack("tar", "a=1")))).containsExactly("long=1");
    assertRefused("tar", join(sixteen, longName, pack("tar", "a=1")), "limit of 16 headers");
  }

  @Test
  void aLongNameInATarIsRefusedUnread() throws IOException {
    byte[] tar = pack("tar", "name=long");
    put(tar, 124, "%011o".formatted((1 << 24) + 1));
    assertRefused("tar", withType(tar, "L"), "headers of 16 MiB");
  }

  @Test
  void onePartOfAnArchiveIsRefused() throws IOException {
    assertRefused("tar", withType(pack("tar", "a=1"), "M"), "one volume of several");
    byte[] zip = pack("zip", "a=1");
    zip[find(zip, "PK\5\6") + 4] = 1;
    assertRefused("zip", zip, "one part of several");
  }

  @Test
  void aZipOfMoreMembersThanTheHeapHoldsIsRefusedUnread() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
      out.setUseZip64(Zip64Mode.Always);
      out.putArchiveEntry(new ZipArchiveEntry("a"));
      out.closeArchiveEntry();
    }
    byte[] zip = bytes.toByteArray();
    fields(zip).putLong(find(zip, "PK\6\6") + 32, 1L << 40);
    assertRefused("zip", zip, "its 1099511627776 members pass the limit of");
  }

  @Test
  void zipMembersMayNotShareTheirBytes() throws IOException {
    byte[] zip = pack("zip", "a=1", "b=1");
    fields(zip).putInt(find(zip, "PK\1\2") + 42, 0);
    assertRefused("zip", zip, "overlaps another member");
  }

  @Test
  void aZipMemberMayNotPassItsStatedLength() throws IOException {
    byte[] zip = pack("zip", "a=" + "a".repeat(1000));
    fields(zip).putInt(find(zip, "PK\1\2") + 24, 10);
    assertRefused("zip", zip, "does not have its stated length");
  }

  @Test
  void anUnknownMethodInAZipIsRefused() throws IOException {
    byte[] zip = pack("zip", "a=1");
    zip[find(zip, "PK\1\2") + 10] = 98;
    assertRefused("zip", zip, "compression method 98 is not supported");
  }

  @Test
  void aLargeZipNeedsATemporaryFile() throws Exception {
    byte[] noise = new byte[1 << 24];
    new Random(1).nextBytes(noise);
    byte[] zip = pack("zip", "a=" + new String(noise, ISO_8859_1));
    assertThat(readInSmallHeap("zip", zip, folder)).isEmpty();
    assertThat(readInSmallHeap("zip", zip, folder.resolve("absent")))
        .contains("cannot copy it to", "set -Djava.io.tmpdir");
  }

  @Test
  void aJsonRecordMustFitInItsShareOfTheHeap() throws Exception {
    byte[] records = ("{\"t\":1}\n{\"t\":\"" + "a".repeat(1 << 24) + "\"}").getBytes(UTF_8);
    assertThat(readInSmallHeap("jsonl", records, folder))
        .contains("line 2: longer than the limit of", "raise -Xmx");
  }

  @Test
  void aZstdWindowMustFitInItsShareOfTheHeapOnceItIsUsed() throws Exception {
    // The window has 1 GiB, and each block repeats a letter 131,072 times.
    byte[] frame = HexFormat.of().parseHex("28b52ffd00a0" + "02001061".repeat(400) + "03001061");
    assertThat(readInSmallHeap("zstd", frame, folder))
        .contains("its window needs more than the limit of", "raise -Xmx");
  }

  @Test
  void aZstdBlockIsNoLongerThanItsWindowOr128KiB() {
    for (String frame : List.of("28b52ffd00000b200061", "28b52ffd00a00b001061")) {
      assertRefused("zstd", HexFormat.of().parseHex(frame), "a block is too long");
    }
  }

  @Test
  void anXzDictionaryMustFitInItsShareOfTheHeap() throws Exception {
    // The first block's header is bytes 12 to 19 and their checksum. It now asks for 1 GiB.
    byte[] xz = pack("xz", "=text");
    xz[16] = 36;
    CRC32 checksum = new CRC32();
    checksum.update(xz, 12, 8);
    fields(xz).putInt(20, (int) checksum.getValue());
    assertThat(readInSmallHeap("xz", xz, folder)).contains("needs more than the limit of");
  }

  private static void assertRefused(String format, byte[] bytes, String words) {
    assertThatIOException().isThrownBy(() -> unpack(format, bytes)).withMessageContaining(words);
  }

  private static int find(byte[] zip, String signature) {
    return new String(zip, ISO_8859_1).lastIndexOf(signature);
  }

  private static ByteBuffer fields(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
  }

  /** Returns the refusal, or nothing. The heap and the temporary folder are fixed for each JVM. */
  private String readInSmallHeap(String format, byte[] bytes, Path temporary) throws Exception {
    Path input = Files.write(folder.resolve("input"), bytes);
    // Maven patches the tests into the module, so they are on neither of its paths.
    Path tests =
        Path.of(Child.class.getResource("LimitsTest.class").toURI()).resolve("../../../..");
    String classPath =
        String.join(
            File.pathSeparator,
            tests.normalize().toString(),
            System.getProperty("java.class.path"),
            System.getProperty("jdk.module.path", ""));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx96m",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                classPath,
                Child.class.getName(),
                format)
            .redirectInput(input.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isZero();
    return out;
  }

  /** Reads standard input in the format that its argument names, and prints any refusal. */
  static final class Child {
    private Child() {}

    public static void main(String[] arguments) {
      String format = arguments[0];
      Unpacker unpacker =
          format.equals("jsonl") ? JsonRecords.unpacker(List.of("t")) : Archives.unpacker(format);
      try (Unpacker.Members members = unpacker.open(System.in)) {
        for (Unpacker.Member member = members.next(); member != null; member = members.next()) {
          Objects.requireNonNull(member.bytes()).transferTo(OutputStream.nullOutputStream());
        }
      } catch (IOException e) {
        System.out.print(e.getMessage());
      }
    }
  }
}
