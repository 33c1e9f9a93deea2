package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Lz77CommandTest {
  @TempDir Path folder;

  @Test
  void printsPhrasesOrTheirNumber() throws IOException {
    Path file = Files.writeString(folder.resolve("text"), "zzzzzapzap");
    pajar("lz77", file)
        .prints("0\tliteral\t122\n1\tcopy\t0\t4\n5\tliteral\t97\n6\tliteral\t112\n7\tcopy\t4\t3\n");
    pajar("lz77", "--count", file).prints("5\n");
    pajar("lz77", "--count", "--json", file)
        .prints("{\"parse\":\"exact\",\"text_bytes\":10,\"phrases\":5}\n");
  }

  @Test
  void readsStandardInput() {
    new Run()
        .in(new byte[] {-1, -1, -1})
        .run("lz77", "--json", "-")
        .prints("{\"offset\":0,\"literal\":255}\n{\"offset\":1,\"source\":0,\"length\":2}\n");
    pajar("lz77", "--count", "-").prints("0\n");
  }

  @Test
  void saysWhenItFallsBackToTheBoundedParse() throws IOException {
    Path file = Files.write(folder.resolve("zeros"), new byte[1 << 20]);
    for (String size : List.of("2097152", "2048k", "1.5M", "2MiB", "0.002GB")) {
      Run.Result result = pajar("lz77", "--count", "--memory", size, file);
      assertThat(result.out()).isEqualTo("2\n");
      assertThat(result.err()).hasLineCount(1).contains("bounded");
    }
    pajar("lz77", "--count", "--memory", "2M", "--set", "parse=bounded", file).prints("2\n");
    pajar("lz77", "--memory", "2M", "--set", "parse=exact", file).fails("9437184", "--memory");
  }

  @Test
  void refusesBadInput() {
    pajar("lz77").fails("missing FILE");
    pajar("lz77", folder).fails("is a directory");
    pajar("lz77", "--set", "parse=best", "-").fails("bounded, exact");
    pajar("lz77", "--set", "layout=fast", "-").fails("it has parse");
    for (String size : List.of("0", "0.5", "lots", "1X", "1e9", "")) {
      pajar("lz77", "--memory", size, "-").fails("--memory", "800M");
    }
  }
}
