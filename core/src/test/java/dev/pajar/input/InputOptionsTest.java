package dev.pajar.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.DocumentIndex;
import dev.pajar.PatternIndex;
import dev.pajar.input.internal.Inputs;
import dev.pajar.input.internal.Reading;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputOptionsTest {
  private final List<String> omissions = new ArrayList<>();
  private final InputOptions heard =
      InputOptions.defaults().onOmission((reason, name) -> omissions.add(reason + " " + name));
  private final DocumentIndex.Builder builder = DocumentIndex.builder();

  @TempDir Path folder;

  @Test
  void inputsAreReadInOrderUnderTheirNames() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "one");
    InputStream mustStayOpen =
        new ByteArrayInputStream("two".getBytes(UTF_8)) {
          @Override
          public void close() {
            throw new AssertionError("closed");
          }
        };
    assertThat(
            read(
                heard, Input.of("stream", mustStayOpen), Input.of("tree/", folder), Input.of(file)))
        .containsExactly("stream=two", "tree/a.txt=one", file + "=one");
    assertThat(omissions).isEmpty();
  }

  @Test
  void theListenerHearsOfGlobsAndOfTheOutput() throws IOException {
    for (String name : List.of("a.txt", "b.bak", "c.txt", "d.txt", "e.md")) {
      Files.writeString(folder.resolve(name), name);
    }
    InputOptions options =
        heard.include("*.{txt,bak}").exclude("*.bak").excludeOutput(folder.resolve("./c.txt"));
    assertThat(read(options, Input.of("t", folder), Input.of("named.bak", folder.resolve("a.txt"))))
        .containsExactly("t/a.txt=a.txt", "t/d.txt=d.txt");
    assertThat(omissions)
        .containsExactly("GLOB t/b.bak", "OUTPUT t/c.txt", "GLOB t/e.md", "GLOB named.bak");
  }

  @Test
  void optionsAreNotChangedByWhatIsMadeFromThem() throws IOException {
    try (DocumentReader reader = DocumentReader.into(builder)) {
      reader.options(heard).format(InputFormat.LINES).read(List.of(latin1("a", "x\ny")));
      reader.options(heard.encoding(ISO_8859_1)).read(List.of(latin1("b", "é\ny")));
      reader.options(heard.keepCase(true)).read(List.of(latin1("c", ">r\nACgt\n")));
      reader.options(heard).read(List.of(latin1("d", ">s\nACgt\n")));
      assertThat(documents()).containsExactly("a:1=x", "a:2=y", "b=é\ny", "r=ACgt", "s=ACGT");
    }
  }

  @Test
  void textThatIsNotUtf8IsReportedOnceForAllInputs() throws IOException {
    read(heard, latin1("a", "plain"), latin1("b", "café"), latin1("c", "thé"));
    assertThat(omissions).containsExactly("NOT_UTF8 b and 1 other file");
    try (DocumentReader reader = DocumentReader.into(builder)) {
      reader.onWarning(omissions::add).read(List.of(latin1("b", "café")));
    }
    assertThat(omissions)
        .last()
        .isEqualTo(
            "b: not UTF-8 text, so kept as bytes that a pattern may miss; name the encoding with DocumentReader.encoding");
  }

  @Test
  void nothingIsReadIfAnInputIsMissing() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "one");
    assertThatThrownBy(() -> read(heard, Input.of(file), Input.of(folder.resolve("missing"))))
        .isInstanceOf(NoSuchFileException.class);
    assertThat(builder.texts()).isEmpty();
  }

  @Test
  void anIndexIsRefusedInAStreamAndReportedByAScan() throws IOException {
    Path file = folder.resolve("a.pajar");
    try (DocumentIndex index = builder.build(PatternIndex.named("test-naive"))) {
      index.save(file);
    }
    Input piped = Input.of("piped", new ByteArrayInputStream(Files.readAllBytes(file)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(heard, piped))
        .withMessageStartingWith("piped: an index cannot");
    assertThat(read(heard, Input.of("t", folder))).hasSize(1);
    assertThat(omissions).isEmpty();
    assertThat(new Inputs(List.of(Input.of("t", folder)), (Reading) heard).nextToScan())
        .isNotNull();
    assertThat(omissions).containsExactly("SCANNED_INDEX t/a.pajar");
  }

  @Test
  void aFailureToWriteBesideTheOutputNamesIt() throws IOException {
    Path output = folder.resolve("missing/out.pajar");
    try (DocumentReader reader = DocumentReader.beside(builder, output)) {
      assertThatThrownBy(() -> reader.read(List.of(latin1("a", "x".repeat(1 << 20)))))
          .hasMessageStartingWith(output + ": ");
    }
  }

  private static Input latin1(String name, String text) {
    return Input.of(name, new ByteArrayInputStream(text.getBytes(ISO_8859_1)));
  }

  private List<String> read(InputOptions options, Input... inputs) throws IOException {
    try (DocumentReader reader = DocumentReader.into(builder)) {
      reader.options(options).read(List.of(inputs));
      return documents();
    }
  }

  private List<String> documents() {
    try (DocumentIndex index = builder.build(PatternIndex.named("test-naive"))) {
      return index.documents().stream()
          .map(
              each ->
                  each.name()
                      + "="
                      + new String(builder.texts().get(each.number()).toByteArray(), UTF_8))
          .toList();
    }
  }
}
