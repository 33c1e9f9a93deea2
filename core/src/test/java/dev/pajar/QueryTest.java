package dev.pajar;

import static dev.pajar.DocumentOracle.patterns;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pajar.internal.results.MatchContent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryTest {
  private static final MatchContent NO_CONTENT = new MatchContent.Known(new byte[0], 0, "", "");

  private final DocumentIndex pets =
      DocumentOracle.of("cat dog", "cat cat cat", "dog eel", "", "cat eel cat dog", "cat").build();

  @Test
  void conditionsKeepAndDropDocuments() {
    Query cat = Query.of("cat");
    assertThat(numbers(cat.and(Query.of("dog")))).containsExactly(0, 4);
    assertThat(numbers(cat.andNot(Query.of("dog")))).containsExactly(1, 5);
    assertThat(numbers(cat.and(Query.of("dog")).andNot(Query.of("eel")))).containsExactly(0);
    assertThat(numbers(cat.andNot(Query.of("dog").and(Query.of("eel"))))).containsExactly(0, 1, 5);
    assertThat(numbers(Query.anyOf(patterns("eel", "t d")).and(cat))).containsExactly(0, 4);
    assertThat(numbers(cat.andNot(cat))).isEmpty();
  }

  @Test
  void conditionsHoldForEveryQuestion() {
    Query query = Query.of("cat").and(Query.of("eel"));
    Document document = pets.documents().get(4);
    assertThat(pets.count(query)).isEqualTo(2);
    assertThat(pets.matches(query))
        .containsExactly(
            new Match(0, document, 0, 3, false, NO_CONTENT),
            new Match(0, document, 8, 3, false, NO_CONTENT));
    assertThat(pets.lines(query)).map(Line::toString).containsExactly("d4:1:cat eel cat dog");
  }

  @Test
  void theTopHasTheMostMatchesAndThenTheEarliest() {
    assertThat(pets.top(Query.of("cat"), 3))
        .map(counted -> counted.document().name() + "=" + counted.count())
        .containsExactly("d1=3", "d4=2", "d0=1");
    assertThat(pets.top(Query.of("cat"), 99)).hasSize(4);
    assertThatIllegalArgumentException().isThrownBy(() -> pets.top(Query.of("cat"), -1));
  }

  @Test
  void aQueryKeepsItsOwnCopyOfAPattern() {
    byte[] pattern = {'e', 'e', 'l'};
    Query query = Query.of(pattern);
    pattern[0] = 'x';
    assertThat(pets.count(query)).isEqualTo(2);
  }

  @Test
  void caseMattersOnlyOutsideSequences(@TempDir Path folder) throws IOException {
    DocumentIndex.builder()
        .addSequence("read", Text.of("ACgtN"))
        .add("note", Text.of("acgt ACGT"))
        .build(new NaiveIndex())
        .save(folder.resolve("index"));
    DocumentIndex index = DocumentIndex.open(folder.resolve("index"));
    Document read = index.documents().get(0);
    Document note = index.documents().get(1);
    assertThat(index.locate("acgt"))
        .containsExactly(new Occurrence(read, 0), new Occurrence(note, 0));
    assertThat(index.locate("ACGT"))
        .containsExactly(new Occurrence(read, 0), new Occurrence(note, 5));
    assertThat(index.countAll(patterns("aCgT", "cg", "n"))).containsExactly(1, 2, 1);
    assertThat(index.count("aCgT")).isEqualTo(1);
    assertThat(index.extract(read, 0, 5)).asString().isEqualTo("ACGTN");
    assertThat(index.documents()).map(index::isSequence).containsExactly(true, false);
  }

  private List<Integer> numbers(Query query) {
    return pets.documents(query).stream().map(Document::number).toList();
  }
}
