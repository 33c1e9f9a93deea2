package dev.pajar.internal.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.DocumentIndex;
import dev.pajar.InsufficientMemoryException;
import dev.pajar.Text;
import dev.pajar.internal.store.FileText;
import dev.pajar.internal.store.SpoolFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentListTest {
  @TempDir Path folder;

  @Test
  void textsComeBackWhateverTheirOriginAndAViewDoesNotGrow() throws IOException {
    Random random = new Random(3);
    DocumentList documents = new DocumentList();
    List<String> expected = new ArrayList<>();
    List<Text> early = List.of();
    try (SpoolFile one = new SpoolFile(folder.resolve("one"));
        SpoolFile other = new SpoolFile(folder.resolve("other"))) {
      for (int i = 0; i < 3000; i++) {
        String text = ("t" + i).repeat(random.nextInt(3));
        int origin = random.nextInt(20);
        if (origin == 0) {
          spooled(one, "a gap");
        }
        boolean isSequence = random.nextInt(4) == 0;
        if (origin > 14) {
          Path file = Files.writeString(folder.resolve("f" + i), text);
          documents.add(origin == 15 ? "" : file.toString(), FileText.growing(file), isSequence);
        } else {
          documents.add(
              "",
              origin == 1 ? Text.of(text) : spooled(origin == 2 ? other : one, text),
              isSequence);
        }
        expected.add(isSequence ? text.toUpperCase(Locale.ROOT) : text);
        if (i == 299) {
          early = documents.texts();
        }
      }
      assertThat(strings(documents.texts())).isEqualTo(expected);
      assertThat(strings(early)).isEqualTo(expected.subList(0, 300));
    }
  }

  @Test
  void offsetsOfEveryWidthComeBack() {
    Random random = new Random(4);
    for (int bits = 0; bits < 54; bits++) {
      Offsets offsets = new Offsets();
      long[] values = random.longs(600, 0, 1L << bits).toArray();
      for (int i = 0; i < values.length; i++) {
        values[i] += i == 0 ? 0 : values[i - 1];
        offsets.add(values[i]);
      }
      for (int i = 0; i < values.length; i++) {
        assertThat(offsets.get(i)).isEqualTo(values[i]);
      }
    }
  }

  @Test
  void aRecordCostsAFewBytes() throws IOException {
    DocumentList documents = new DocumentList();
    try (SpoolFile spool = new SpoolFile(folder.resolve("spool"))) {
      for (int i = 1; i <= 100_000; i++) {
        documents.add("(standard input):" + i, spooled(spool, "a"), /* isSequence= */ false);
      }
    }
    assertThat(documents.bytes()).isLessThan(12 * 100_000);
  }

  @Test
  void aFileCostsAFewDozenBytesAndIsStillWatched() throws IOException {
    DocumentList documents = new DocumentList();
    for (int i = 0; i < 2000; i++) {
      Path file = Files.writeString(folder.resolve(i + ".log"), "a");
      documents.add(file.toString(), FileText.growing(file), /* isSequence= */ false);
    }
    assertThat(documents.bytes()).isLessThan(45 * 2000);
    Files.writeString(folder.resolve("7.log"), "");
    assertThatThrownBy(() -> documents.texts().get(7).toByteArray())
        .hasMessageContaining("changed while");
  }

  @Test
  void aBuilderRefusesDocumentsBeforeTheyPassItsLimit() {
    DocumentIndex.Builder builder = DocumentIndex.builder().memory(10 << 20);
    String tail = "n".repeat(1 << 10);
    assertThatExceptionOfType(InsufficientMemoryException.class)
        .isThrownBy(
            () -> {
              for (int i = 0; i < 10 << 10; i++) {
                builder.add(i + tail, Text.of(""));
              }
            })
        .withMessageContaining("memory limit of 10 MiB");
    assertThat(builder.texts().size()).isBetween(4 << 10, 5 << 10);
  }

  private static Text spooled(SpoolFile spool, String text) throws IOException {
    long start = spool.length();
    spool.append(text.getBytes(UTF_8), 0, text.length());
    return spool.textFrom(start);
  }

  private static List<String> strings(List<Text> texts) {
    return texts.stream().map(text -> new String(text.toByteArray(), UTF_8)).toList();
  }
}
