package dev.pajar.internal.store;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.Text;
import dev.pajar.spi.Storage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FileTextTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLargeFileIsReadInPiecesAndItsMappingOutlivesIt() throws IOException {
    byte[] bytes = new byte[(1 << 20) + 77];
    new Random(1).nextBytes(bytes);
    Path file = Files.write(folder.resolve("text"), bytes);
    Text text = Text.map(file);
    byte[] read = new byte[bytes.length];
    text.read(5, read, 5, bytes.length - 5);
    text.read(0, read, 0, 5);
    assertThat(Arrays.mismatch(read, bytes)).isEqualTo(-1);
    assertThrows(IndexOutOfBoundsException.class, () -> text.read(bytes.length, read, 0, 1));
    Storage mapped = Storage.of(text);
    Files.delete(file);
    assertThat(Arrays.mismatch(mapped.toByteArray(), bytes)).isEqualTo(-1);
  }

  @Test
  void onlyARegularFileIsAText() throws IOException {
    assertThrows(NoSuchFileException.class, () -> Text.map(folder.resolve("absent")));
    assertThatIOException().isThrownBy(() -> Text.map(folder)).withMessageContaining("directory");
    assertThat(Text.map(Files.createFile(folder.resolve("empty"))).length()).isZero();
  }

  @Test
  void aFileThatChangedIsAnError() throws IOException {
    for (String changed : List.of("ab", "abd", "abcd")) {
      Path file = Files.writeString(folder.resolve("text"), "abc");
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
      Text text = Text.map(file);
      Files.writeString(file, changed);
      assertChanged(text);
    }
  }

  /** Tools that copy or unpack files give them their old times. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileThatWasReplacedByOneOfItsSizeAndTimeIsAnError() throws IOException {
    Path file = Files.writeString(folder.resolve("text"), "abc");
    Path other = Files.writeString(folder.resolve("other"), "xyz");
    Files.setLastModifiedTime(other, Files.getLastModifiedTime(file));
    Text text = Text.map(file);
    Files.move(other, file, REPLACE_EXISTING);
    assertChanged(text);
  }

  @Test
  void anInterruptCancelsAReadAndHarmsNoLaterOne() throws IOException {
    Text text = Text.map(Files.writeString(folder.resolve("text"), "a"));
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, text::toByteArray);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(text.toByteArray()).containsExactly('a');
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void textsHoldNoDescriptorAndNoMapping() throws IOException {
    Path file = Files.writeString(folder.resolve("text"), "a");
    File descriptors = new File("/proc/self/fd");
    int before = descriptors.list().length;
    List<Text> texts = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      texts.add(Text.map(file));
      assertThat(texts.get(i).toByteArray()).containsExactly('a');
    }
    assertThat(descriptors.list().length).isLessThan(before + texts.size() / 10);
    assertThat(Files.readString(Path.of("/proc/self/maps"))).doesNotContain(file.toString());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFileThatOnlyClaimsToBeEmptyIsRead() throws IOException {
    assertThat(Text.map(Path.of("/proc/self/status")).toByteArray()).asString().contains("Pid:");
  }

  private static void assertChanged(Text text) {
    assertThatExceptionOfType(UncheckedIOException.class)
        .isThrownBy(text::toByteArray)
        .withMessageContaining("changed while it was being read");
  }
}
