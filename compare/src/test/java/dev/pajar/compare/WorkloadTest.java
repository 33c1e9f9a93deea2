package dev.pajar.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkloadTest {
  @TempDir Path folder;

  @Test
  void sampledPatternsAreDistinctRepeatableAndInsideDocuments() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      List<String> texts = new ArrayList<>(List.of("x"));
      for (int more = random.nextInt(8); more > 0; more--) {
        texts.add(0, letters(random, random.nextInt(3) * random.nextInt(30)));
      }
      List<String> patterns = sampled(texts);
      assertThat(patterns)
          .isNotEmpty()
          .doesNotHaveDuplicates()
          .isEqualTo(sampled(texts))
          .allMatch(pattern -> texts.stream().anyMatch(text -> text.contains(pattern)))
          .allMatch(pattern -> pattern.length() == Queries.SAMPLED_BYTES || texts.contains(pattern))
          .doesNotContain("");
    }
  }

  @Test
  void theCommonestStringsAreNotSampled() throws IOException {
    String text = " ".repeat(20_000) + letters(new Random(2), 50_000);
    assertThat(sampled(List.of(text))).hasSize(10_000).doesNotContain(" ".repeat(20));
  }

  @Test
  void onlyAPlainFileIsUsedAsItLies() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "acGT");
    Path copy = folder.resolve("copy");
    List<byte[]> given = List.of("cg".getBytes(UTF_8));
    Workload plain =
        Workload.of("in", DocumentIndex.builder().add("a", Text.map(file)), given, copy);
    assertThat(plain.file()).isEqualTo(file);
    assertThat(patterns(plain)).containsExactly("cg");
    assertThat(copy).doesNotExist();
    Workload sequence =
        Workload.of("in", DocumentIndex.builder().addSequence("a", Text.map(file)), given, copy);
    assertThat(sequence.file()).hasContent("ACGT");
    assertThat(patterns(sequence)).containsExactly("CG");
  }

  @Test
  void anyBytesMakeQuestionsThatFindWhatTheyWereMadeFrom() throws IOException {
    Random random = new Random(3);
    byte[] alphabet = "ab\\.[]{}()*+?^$|-\n\r\0é€".getBytes(UTF_8);
    for (int round = 0; round < 60; round++) {
      byte[] text = new byte[1 + round];
      for (int i = 0; i < text.length; i++) {
        text[i] = alphabet[random.nextInt(alphabet.length)];
      }
      DocumentIndex.Builder documents =
          DocumentIndex.builder().add("a", Text.of("")).add("b", Text.of(text));
      Workload workload = Workload.of("in", documents, List.of(), folder.resolve("copy" + round));
      Queries queries = workload.queries();
      try (Subject subject =
          Subject.build(
              PatternIndex.named("kmp"), workload.text(), workload.outline(), Options.defaults())) {
        for (Operation question : Operation.QUESTIONS) {
          for (int i = 0; i < question.size(queries); i++) {
            assertThat(question.ask(subject, queries, i))
                .as("%s", question)
                .isNotEqualTo(Answers.digest(new long[0]));
          }
        }
      }
    }
  }

  @Test
  void sequencesAreNotAskedForLines() throws IOException {
    DocumentIndex.Builder documents = DocumentIndex.builder().addSequence("a", Text.of("acgt"));
    assertThat(
            Workload.of("in", documents, List.of(), folder.resolve("copy")).queries().questions())
        .containsOnlyKeys(Operation.EXPRESSION, Operation.MISMATCHES);
  }

  private List<String> sampled(List<String> texts) throws IOException {
    DocumentIndex.Builder documents = DocumentIndex.builder();
    texts.forEach(text -> documents.add("name", Text.of(text)));
    return patterns(Workload.of("in", documents, List.of(), Files.createTempFile(folder, "", "")));
  }

  private static List<String> patterns(Workload workload) {
    return workload.queries().patterns().stream().map(bytes -> new String(bytes, UTF_8)).toList();
  }

  private static String letters(Random random, int length) {
    StringBuilder letters = new StringBuilder();
    random.ints(length, 'a', 'e').forEach(letters::appendCodePoint);
    return letters.toString();
  }
}
