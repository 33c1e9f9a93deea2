package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BwtCommandTest {
  @TempDir Path folder;

  private Path file(String name) {
    return folder.resolve(name);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 300_000})
  void filesAndStandardInputComeBack(int length) throws IOException {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    Arrays.fill(bytes, 0, length / 2, (byte) 0);
    pajar("bwt", "-o", file("plain"), Files.write(file("text"), bytes)).succeeds();
    pajar("unbwt", "-o", file("first"), file("plain")).succeeds();
    assertThat(file("first")).hasBinaryContent(bytes);
    new Run()
        .in(bytes)
        .run("bwt", "--rle", "--set", "construction=direct", "-o", file("runs"), "-")
        .succeeds();
    assertThat(Files.size(file("runs"))).isLessThan(length * 2L / 3 + 42);
    Run.Result restored =
        new Run()
            .in(Files.readAllBytes(file("runs")))
            .run("unbwt", "--json", "-o", file("second"), "-");
    assertThat(restored.out()).isEqualTo("{\"text_bytes\":" + length + "}\n");
    assertThat(file("second")).hasBinaryContent(bytes);
    assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
  }

  @Test
  void bareBytesComeBackWithTheirPrimaryIndex() {
    Run.Result result =
        new Run().in("mississippi").run("bwt", "--bare", "--json", "-o", file("bare"), "-");
    assertThat(result.out())
        .isEqualTo("{\"encoding\":\"bare\",\"text_bytes\":11,\"file_bytes\":11,\"primary\":5}\n");
    assertThat(result.err()).contains("primary index 5");
    assertThat(file("bare")).hasContent("ipssmpissii");
    pajar("unbwt", "--primary", 5, "-o", file("text"), file("bare")).succeeds();
    pajar("unbwt", "-o", file("text"), file("bare")).fails("--primary");
    pajar("unbwt", "--primary", 12, "-o", file("text"), file("bare")).fails("from 1 to 11");
    new Run().in("aa").run("unbwt", "--primary", 1, "-o", file("text"), "-").fails("any text");
    assertThat(file("text")).hasContent("mississippi");
  }

  @Test
  void theProfileNamesEachPhase() throws IOException {
    Path text = Files.writeString(file("text"), "mississippi");
    assertThat(
            pajar("bwt", "--profile", "--set", "construction=direct", "-o", file("out"), text)
                .out())
        .contains("bytes a symbol", "inducing L suffixes");
    assertThat(pajar("bwt", "--profile", "--json", "-o", file("out"), text).out())
        .hasLineCount(1)
        .contains("\"phases\":[{\"name\":", "\"peak_bytes\":");
  }

  @Test
  void badInputLosesNothing() throws IOException {
    String content = "abracadabra".repeat(1000);
    Path text = Files.writeString(file("text"), content);
    Path saved = file("saved");
    pajar("bwt", "-o", saved, text).succeeds();
    pajar("bwt", "--bare", "-o", text, text).fails("both an input and the output");
    pajar("unbwt", "-o", Files.createLink(file("link"), saved), saved).fails("both an input");
    pajar("bwt", "-o", text, saved).fails("is not a transform");
    pajar("bwt", "--rle", "--bare", "-o", saved, text).fails("--rle or --bare");
    pajar("bwt", "--set", "parse=exact", "-o", saved, text).fails("it has construction");
    pajar("bwt", "--memory", "1K", "-o", saved, text).fails("needs", "--memory");
    pajar("bwt", "-o", "-", text).fails("standard output");
    pajar("unbwt", "--memory", "1K", "-o", text, saved).fails("needs", "--memory");
    byte[] bytes = Files.readAllBytes(saved);
    new Run().in(Arrays.copyOf(bytes, 100)).run("unbwt", "-o", text, "-").fails("truncated");
    bytes[100]++;
    pajar("unbwt", "-o", text, Files.write(saved, bytes)).fails("saved", "checksum");
    assertThat(text).hasContent(content);
    assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
  }
}
