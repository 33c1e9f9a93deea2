package dev.pajar.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.DocumentIndex;
import dev.pajar.input.DocumentReader;
import dev.pajar.input.Input;
import dev.pajar.input.InputFormat;
import dev.pajar.input.InputOptions;
import dev.pajar.input.Omission;
import dev.pajar.input.PatternFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  private final List<Omission> omissions = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"bzip2", "xz", "zstd"})
  void onlyTheseOptionsUnpack(String compression) throws IOException {
    byte[] file = around(compression, Archives.pack("tar", "a.c=one", "b.h=two", "c.c=three"));
    assertThat(read(Formats.all().include("*.c"), file)).containsExactly("one", "three");
    assertThat(omissions).containsExactly(Omission.GLOB);
    assertThat(read(InputOptions.defaults(), file)).containsExactly(new String(file, ISO_8859_1));
    assertThat(omissions).endsWith(Omission.NOT_UNPACKED);
  }

  @Test
  void jsonLinesAreUnpackedFirstUntilAnotherFormatIsSet() throws IOException {
    byte[] file = Archives.pack("zip", "a={\"t\":\"one\"}\n{\"t\":\"two\"}");
    assertThat(read(Formats.jsonLines("t").keepCase(true), file)).containsExactly("one", "two");
    assertThat(read(Formats.jsonLines("t").format(InputFormat.LINES), file))
        .containsExactly("{\"t\":\"one\"}", "{\"t\":\"two\"}");
    assertThatThrownBy(() -> read(Formats.jsonLines("u"), file))
        .hasMessage("f!/a: line 1: no field 'u' among [t]; name a field that every record has");
  }

  @Test
  void aPatternFileTakesTheUnpackersAndTheEncoding() throws IOException {
    InputOptions options = Formats.all().encoding(ISO_8859_1).format(InputFormat.RAW);
    assertThat(PatternFile.read(input(Archives.pack("xz", "=café\ntea\n")), options).patterns())
        .containsExactly("café".getBytes(UTF_8), "tea".getBytes(UTF_8));
    assertThat(PatternFile.readHex(input(Archives.pack("zip", "a=00 FF\n")), options).patterns())
        .containsExactly(new byte[] {0, -1});
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/"})
  void aNestOfEmptyMembersOrDirectoriesIsRefusedEarly(String nameEnd) throws IOException {
    byte[] nest = zipOf(200, nameEnd, new byte[0]);
    byte[] file = zipOf(8, "", zipOf(30, "", nest));
    assertThatThrownBy(() -> read(Formats.all(), Archives.gzip(file)))
        .hasMessageContaining("pass the limit of 20000 members");
    assertThat(read(Formats.all(), zipOf(3, "", nest))).hasSize(nameEnd.isEmpty() ? 600 : 0);
  }

  @Test
  void whatIsIrregularInsideACompressionIsReported() throws IOException {
    byte[] tar = Arrays.copyOf(Archives.pack("tar", "a=one"), 1024);
    byte[] file = Archives.join(around("bzip2", tar), "more".getBytes(UTF_8));
    assertThat(read(Formats.all(), file)).containsExactly("one");
    assertThat(omissions).containsExactly(Omission.MAYBE_INCOMPLETE, Omission.TRAILING_DATA);
  }

  @Test
  void aZipAfterAProgramIsKnownByItsName() throws IOException {
    byte[] jar =
        Archives.join("#!/bin/sh\nexec java\n".getBytes(UTF_8), Archives.pack("zip", "a=one"));
    String script = "#!/bin/sh\n";
    byte[] outer =
        Archives.pack(
            "tar", "run.jar=" + new String(jar, ISO_8859_1), "run=" + script, "last.zip=\1\2\3");
    assertThat(read(Formats.all(), outer)).containsExactly("one", script, "\1\2\3");
    assertThat(omissions).containsExactly(Omission.NOT_UNPACKED);
  }

  private static byte[] zipOf(int count, String nameEnd, byte[] content) throws IOException {
    String[] members = new String[count];
    Arrays.setAll(members, i -> i + nameEnd + "=" + new String(content, ISO_8859_1));
    return Archives.pack("zip", members);
  }

  private static byte[] around(String compression, byte[] bytes) throws IOException {
    return Archives.pack(compression, "=" + new String(bytes, ISO_8859_1));
  }

  private static Input input(byte[] file) {
    return Input.of("f", new ByteArrayInputStream(file));
  }

  private List<String> read(InputOptions options, byte[] file) throws IOException {
    DocumentIndex.Builder builder = DocumentIndex.builder();
    try (DocumentReader reader = DocumentReader.into(builder)) {
      reader
          .options(options.onOmission((reason, name) -> omissions.add(reason)))
          .read(List.of(input(file)));
      return builder.texts().stream()
          .map(text -> new String(text.toByteArray(), ISO_8859_1))
          .toList();
    }
  }
}
