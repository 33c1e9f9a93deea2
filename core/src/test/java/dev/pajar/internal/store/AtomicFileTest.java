package dev.pajar.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeTheOldFile() throws IOException {
    file = Files.writeString(folder.resolve("index"), "old");
  }

  @Test
  void theOldFileStandsUntilTheNewOneIsWhole() throws IOException {
    Random random = new Random(1);
    byte[] bytes = new byte[(5 << 20) + 3];
    random.nextBytes(bytes);
    AtomicFile.write(
        file,
        out -> {
          for (int at = 0; at < bytes.length; ) {
            out.write(bytes[at++]);
            int count = Math.min(bytes.length - at, random.nextInt(1 << random.nextInt(22)));
            out.write(bytes, at, count);
            at += count;
          }
          assertThat(file).hasContent("old");
        });
    assertThat(Arrays.mismatch(Files.readAllBytes(file), bytes)).isEqualTo(-1);
    assertThat(folder.toFile().list()).containsExactly("index");
  }

  @Test
  void aFailedWriteChangesNothing() {
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[3 << 20]);
          throw new IOException("no space");
        };
    assertThatIOException()
        .isThrownBy(() -> AtomicFile.write(file, failing))
        .withMessage("no space");
    assertThrows(IOException.class, () -> AtomicFile.write(folder.resolve("new"), failing));
    assertUntouched();
  }

  @Test
  void aCrashInTheWriterChangesNothing() {
    assertThrows(
        IndexOutOfBoundsException.class,
        () -> AtomicFile.write(file, out -> out.write(new byte[1], 0, 2)));
    assertUntouched();
  }

  @Test
  void anInterruptCancelsAndChangesNothing() {
    assertThrows(
        CancellationException.class,
        () -> AtomicFile.write(file, out -> Thread.currentThread().interrupt()));
    assertThat(Thread.interrupted()).isTrue();
    assertUntouched();
  }

  @Test
  void aTargetThatCannotBeAFileIsRefusedByName() {
    assertThatIOException()
        .isThrownBy(() -> AtomicFile.write(folder, out -> out.write('a')))
        .withMessageContainingAll(folder.toString(), "not a regular file");
    for (Path target : new Path[] {folder.resolve("absent/index"), file.resolve("index")}) {
      assertThatIOException()
          .isThrownBy(() -> AtomicFile.write(target, out -> out.write('a')))
          .withMessageContainingAll(target.toString(), "directory does not exist");
    }
    assertUntouched();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndItsTargetsPermissionsSurvive() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFile.write(link, out -> out.write('a'));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("a");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aBrokenLinkIsNotReplaced() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("absent/index"));
    assertThatIOException()
        .isThrownBy(() -> AtomicFile.write(link, out -> out.write('a')))
        .withMessageContaining("broken link");
    assertThat(link).isSymbolicLink();
  }

  @Test
  void aReadOnlyFileIsNotReplaced() {
    assertThat(file.toFile().setReadOnly()).isTrue();
    assumeFalse(Files.isWritable(file), "the superuser may write any file");
    assertThatIOException()
        .isThrownBy(() -> AtomicFile.write(file, out -> out.write('a')))
        .withMessageContaining("is not writable");
    assertUntouched();
  }

  @Test
  void aFailedRenameNamesTheTarget() {
    Path target = folder.resolve("n".repeat(300));
    assertThatIOException()
        .isThrownBy(() -> AtomicFile.write(target, out -> out.write('a')))
        .withMessageStartingWith(target + ": ");
    assertUntouched();
  }

  private void assertUntouched() {
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("index");
  }
}
