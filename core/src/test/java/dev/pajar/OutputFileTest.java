package dev.pajar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path folder;

  @Test
  void aPathThatCannotBeWrittenFailsAtOnce() {
    assertThatThrownBy(() -> OutputFile.of(folder.resolve("missing/out")))
        .hasMessageContaining("its directory does not exist");
    assertThatThrownBy(() -> OutputFile.of(folder)).hasMessageContaining("is not a regular file");
  }

  @Test
  void theFileIsReplacedWholeOrNotAtAll() throws IOException {
    Path path = Files.writeString(folder.resolve("out"), "old");
    byte[] bytes = new byte[(2 << 20) + 5];
    new Random(1).nextBytes(bytes);
    OutputFile file = OutputFile.of(path);
    assertThat(file.realPath()).isEqualTo(path.toRealPath());
    ProgressListener givingUp =
        (phase, done, total) -> {
          if (done > 0) {
            throw new IllegalStateException("enough");
          }
        };
    assertThatThrownBy(() -> file.write(Text.of(bytes), givingUp)).hasMessage("enough");
    assertThat(path).hasContent("old");
    file.write(Text.of(bytes), (phase, done, total) -> {});
    assertThat(Files.readAllBytes(path)).isEqualTo(bytes);
    assertThat(folder.toFile().list()).containsExactly("out");
  }
}
