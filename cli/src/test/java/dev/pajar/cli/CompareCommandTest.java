package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  @TempDir Path folder;

  @Test
  void measuresWhatIndexBuilds() throws IOException {
    String fasta = ">a\n" + "gattaca".repeat(300) + "\n>b\nACGTTGCA\n";
    Path page =
        Files.writeString(folder.resolve("page"), "<!DOCTYPE html>\n<!-- pajar compare -->\n");
    Run.Result result =
        new Run()
            .in(fasta)
            .run(
                "compare", "-a", "scan,fm", "-a", "fm", "--time", 45, "--json", "--html", page,
                "-");
    result.succeeds();
    String info =
        new Run()
            .in(fasta)
            .run("index", "--json", "-a", "fm", "-o", folder.resolve("i"), "-")
            .out();
    List<String> lines = result.out().lines().toList();
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0))
        .startsWith("{\"algorithm\":\"fm\",\"kind\":\"index\",\"status\":\"ok\",")
        .contains(info.replaceFirst("(?s).*(\"index_bytes\":\\d+,).*", "$1"))
        .contains("\"documents\":2,\"text_bytes\":2108,", "\"parts\":[{\"name\":")
        .containsPattern("\"count_seconds\":0\\.\\d+,\"count_queries\":[1-9]");
    assertThat(lines.get(1)).contains("\"kind\":\"scan\"", "\"break_even_counts\":null");
    assertThat(result.err()).contains("The 2 algorithms that finished agree on ", "pajar: Use ");
    assertThat(page).content().contains("(standard input)", "<svg", "agree");
  }

  @Test
  @Tag("slow")
  void eachValueOfAnOptionIsARow() {
    Run.Result result =
        new Run()
            .in("abra\ncadabra\n".repeat(99))
            .run(
                "compare",
                "-a",
                "fm,trigram",
                "--set",
                "layout=fast",
                "--set",
                "layout=compact",
                "--time",
                20,
                "--csv",
                "-");
    result.succeeds();
    assertThat(result.out().lines().skip(1))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("fm,").contains("layout=fast"),
            row -> assertThat(row).startsWith("fm,").contains("layout=compact"),
            row -> assertThat(row).startsWith("trigram,").doesNotContain("layout"));
  }

  @Test
  void anIndexOverTheMemoryLimitIsARow() throws IOException {
    Path text = Files.writeString(folder.resolve("text"), "abracadabra".repeat(999));
    Run.Result result = pajar("compare", "-a", "suffix-array", "--memory", "1K", text);
    result.succeeds();
    assertThat(result.out()).containsPattern("suffix-array +does not fit: .*memory limit");
  }

  @Test
  void thePageReplacesNoInput() throws IOException {
    Path text = Files.writeString(folder.resolve("text"), "abracadabra");
    Path patterns = Files.writeString(folder.resolve("patterns"), "abra");
    Path link = Files.createSymbolicLink(folder.resolve("link"), text);
    pajar("compare", "--html", link, text).fails("both an input and the page");
    pajar("compare", "-f", patterns, "--html", patterns, text).fails("both an input and the page");
    pajar("compare", "--html", text, folder).fails("exists and is not such a page");
    pajar("compare", "--html", "-", text).fails("give --html a file");
    pajar("compare", "--html", folder.resolve("no/page"), text).fails("does not exist");
    assertThat(text).hasContent("abracadabra");
    assertThat(patterns).hasContent("abra");
  }

  @Test
  void mistakesShowBeforeAnythingIsMeasured() throws IOException {
    Path text = Files.writeString(folder.resolve("text"), "abracadabra");
    Path index = folder.resolve("index");
    pajar("index", "-a", "kmp", "-o", index, text).succeeds();
    pajar("compare").fails("missing INPUT");
    pajar("compare", "-").fails("holds no text");
    pajar("compare", index).fails("is an index already");
    pajar("compare", "-a", "fm,nope", text).fails("unknown algorithm 'nope'", "hybrid");
    pajar("compare", "--set", "nope=1", "absent").fails("unknown option 'nope'", "block");
    pajar("compare", "--set", "layout=x", "--set", "layout=fast", "absent")
        .fails("invalid value 'x'", "compact");
    pajar("compare", "-a", "scan", "--set", "layout=fast", text).fails("they have none");
    pajar("compare", "--set", "layout", text).fails("KEY=VALUE");
    pajar("compare", "--time", 0, text).fails("--time");
    pajar("compare", "--csv", "--json", text).fails("leave one out");
    pajar("compare", "--hex", text).fails("-e or -f");
    pajar("compare", "-e", "", text).fails("empty");
  }
}
