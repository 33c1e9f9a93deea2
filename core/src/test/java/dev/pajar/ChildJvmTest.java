package dev.pajar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.store.AtomicFile;
import dev.pajar.spi.Storage;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Failures that need a JVM of their own: too little memory, and being killed. */
@Timeout(120)
class ChildJvmTest {
  @Test
  void tooLittleMemoryGetsTheSizeAndTheWayOut() throws Exception {
    Process child = start(Starved.class, "");
    List<String> lines = child.inputReader(UTF_8).lines().toList();
    assertThat(child.waitFor()).isZero();
    assertThat(lines).hasSize(3);
    assertThat(lines.get(0)).matches("sorting needs a heap of 1\\d\\d MiB.*-Xmx\\d+m");
    assertThat(lines.get(1)).contains("100 MiB", "MaxDirectMemorySize");
    assertThat(lines.get(2)).contains("occurrences", "stream them");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aWriteThatIsToldToStopLeavesNothing(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("index"), "old");
    Process child = startWriting(file);
    child.toHandle().destroy();
    child.waitFor();
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("index");
  }

  @Test
  void aWriteThatIsKilledLeavesTheOldFile(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("index"), "old");
    startWriting(file).destroyForcibly().waitFor();
    assertThat(file).hasContent("old");
  }

  private static Process startWriting(Path file) throws IOException {
    Process child = start(Stalled.class, file.toString());
    assertThat(child.inputReader(UTF_8).readLine()).isEqualTo("midway");
    return child;
  }

  private static Process start(Class<?> main, String argument) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    return new ProcessBuilder(java, "-Xmx32m", "-cp", classPath, main.getName(), argument)
        .redirectError(Redirect.INHERIT)
        .start();
  }

  /** Asks for too much heap, storage and occurrences, and prints each refusal. */
  static final class Starved {
    public static void main(String[] arguments) {
      attempt(() -> Memory.requireHeap(100 << 20, "sorting"));
      attempt(() -> Storage.allocate(100 << 20));
      attempt(() -> Cursors.sorted(into -> into.length));
    }

    private static void attempt(Runnable work) {
      try {
        work.run();
      } catch (InsufficientMemoryException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  /** Writes part of a file, and then waits for input that never comes. */
  static final class Stalled {
    public static void main(String[] arguments) throws IOException {
      AtomicFile.write(
          Path.of(arguments[0]),
          out -> {
            out.write(new byte[3 << 20]);
            System.out.println("midway");
            throw new IOException("not stopped, and read " + System.in.read());
          });
    }
  }
}
