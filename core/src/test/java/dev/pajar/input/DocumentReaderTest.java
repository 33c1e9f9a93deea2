package dev.pajar.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentReaderTest {
  private final DocumentIndex.Builder builder = DocumentIndex.builder();
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void aDirectoryOfMixedFiles() throws IOException {
    Files.writeString(folder.resolve("a.txt"), "café", UTF_16);
    Files.writeString(folder.resolve("b.txt"), "café", ISO_8859_1);
    Files.writeString(folder.resolve("c.txt"), "café", ISO_8859_1);
    Files.writeString(folder.resolve("d.bak"), "café");
    Files.writeString(Files.createDirectory(folder.resolve(".git")).resolve("HEAD"), "café");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("e")))) {
      out.write(">chr1 first\nACgt\nac\n>chr2\n".getBytes(UTF_8));
    }
    DocumentIndex index;
    try (DocumentReader reader = DocumentReader.into(builder)) {
      reader.onWarning(warnings::add).exclude("*.bak").read(folder);
      index = build();
    }
    assertThat(index.documents())
        .extracting(Document::name)
        .containsExactly(folder + "/a.txt", folder + "/b.txt", folder + "/c.txt", "chr1", "chr2");
    assertThat(index.count("café")).isOne();
    assertThat(index.count("GTAC")).isOne();
    assertThat(index.isSequence(index.documents().get(3))).isTrue();
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).startsWith(folder + "/.git: skipped");
    assertThat(warnings.get(1)).startsWith(folder + "/b.txt and 1 other file: not UTF-8");
  }

  @Test
  void settingsApplyToTheReadsThatFollow() throws IOException {
    try (DocumentReader reader = DocumentReader.into(builder, folder)) {
      reader.keepCase(true).read("s", stream(">r\nACgt\n"));
      reader.format(InputFormat.LINES).encoding(ISO_8859_1).read("t", stream("é\nCg\n"));
      DocumentIndex index = build();
      assertThat(index.documents("Cg")).extracting(Document::name).containsExactly("r", "t:2");
      assertThat(index.count("CG")).isZero();
      assertThat(index.count("é")).isOne();
    }
    assertThatIllegalStateException().isThrownBy(this::build).withMessageContaining("closing");
  }

  @Test
  void aFormatThatIsNotUnpackedGetsAWarning() throws IOException {
    try (DocumentReader reader = DocumentReader.into(builder)) {
      reader.onWarning(warnings::add).read("a", stream("\3757zXZ\0\0"));
      reader.read("b", stream("PK\3\4\0")).read("c", stream("PK is text\n"));
      reader.format(InputFormat.RAW).read("d", stream("PK\3\4\0"));
      assertThat(build().documents("PK")).hasSize(3);
    }
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).startsWith("a (xz): kept as bytes");
    assertThat(warnings.get(1)).startsWith("b (zip): kept as bytes");
  }

  @Test
  void aLogMayGrowButNotBeRewritten() throws IOException {
    Path log = Files.writeString(folder.resolve("log"), "one\n");
    try (DocumentReader reader = DocumentReader.into(builder)) {
      reader.read(log);
      Files.writeString(log, "two\n", StandardOpenOption.APPEND);
      assertThat(build().length()).isEqualTo(4);
      Files.writeString(log, "rotated, and longer\n");
      assertThatThrownBy(this::build).hasMessageContaining("changed while");
    }
  }

  @Test
  void globsSelectTheDocumentsOfAnIndex() throws IOException {
    DocumentIndex source =
        DocumentIndex.builder()
            .add("d1.log", Text.of("one"))
            .add("d2.log", Text.of("two"))
            .build(PatternIndex.all().iterator().next());
    try (DocumentReader reader = DocumentReader.into(builder)) {
      reader.exclude("d1.log").read(source);
      assertThat(build().documents()).extracting(Document::name).containsExactly("d2.log");
      assertThat(build().count("two")).isOne();
    }
  }

  @Test
  void aListenerHearsOfWhatVanishesButNotOfAFullDisk() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    for (String name : List.of("a.bak", "b", "c.bak", "d")) {
      Files.writeString(data.resolve(name), "text");
    }
    InputOptions options =
        InputOptions.defaults()
            .exclude("*.bak")
            .onOmission(
                (reason, name) ->
                    List.of("b", "c.bak").forEach(gone -> data.resolve(gone).toFile().delete()))
            .onError(e -> warnings.add(e.getMessage()));
    try (DocumentReader reader = DocumentReader.into(builder, folder.resolve("missing"))) {
      reader.options(options).read(data);
      assertThat(build().documents()).extracting(Document::name).containsExactly(data + "/d");
      assertThatThrownBy(() -> reader.read("large", stream("x".repeat(1 << 20))))
          .isInstanceOf(IOException.class);
    }
    assertThat(warnings).containsExactly(data + "/b");
  }

  private DocumentIndex build() {
    return builder.build(PatternIndex.all().iterator().next());
  }

  private static ByteArrayInputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(ISO_8859_1));
  }
}
