package dev.pajar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystemException;
import org.junit.jupiter.api.Test;

class FailuresTest {
  @Test
  void theAdviceAboutAFieldNamesItsFlag() {
    new Run()
        .in("{\"t\":[]}")
        .run("count", "--format", "jsonl", "--field", "t", "x", "-")
        .fails("is an array; give --field one that is");
  }

  @Test
  void theAdviceAboutJavaNamesTheVariableThatTakesIt() {
    assertThat(
            Failures.describe(
                new FileSystemException("a.xz", null, "too large; unpack it first, or raise -Xmx")))
        .endsWith("raise -Xmx in PAJAR_JAVA_OPTS");
    assertThat(
            Failures.describe(
                new FileSystemException(
                    "a.zip", null, "full; set -Djava.io.tmpdir, or unpack it first")))
        .endsWith("tmpdir in PAJAR_JAVA_OPTS, or unpack it first");
  }
}
