package dev.pajar;

import static dev.pajar.DocumentOracle.patterns;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UnionTest {
  @Test
  void answersAsOneIndexOfAllTheDocuments() {
    Random random = new Random(5);
    List<byte[]> patterns = patterns("a", "ab", "b\na", "x");
    Query query = Query.anyOf(patterns).andNot(Query.of("bbb"));
    for (int round = 0; round < 60; round++) {
      DocumentOracle whole = new DocumentOracle();
      List<DocumentIndex> parts = new ArrayList<>();
      for (int part = random.nextInt(5); part > 0; part--) {
        DocumentOracle some = new DocumentOracle();
        for (int document = random.nextInt(3); document > 0; document--) {
          StringBuilder text = new StringBuilder();
          random.ints(random.nextInt(20), 0, 5).forEach(i -> text.append("aabb\n".charAt(i)));
          some.add("d" + document, text.toString().getBytes(UTF_8));
          whole.add("d" + document, text.toString().getBytes(UTF_8));
        }
        parts.add(some.build());
      }
      Searchable union = Searchable.union(parts);
      whole.check(union, patterns);
      assertThat(union.matches(query)).isEqualTo(whole.build().matches(query));
      assertThat(union.top(query, 3)).isEqualTo(whole.build().top(query, 3));
    }
  }

  @Test
  void aFilterSeesTheDocumentsOfTheUnion() {
    Searchable union =
        Searchable.union(
            List.of(DocumentOracle.of("ab", "a").build(), DocumentOracle.of("ab").build()));
    Query third = Query.of("b").where(document -> document.number() == 2);
    assertThat(union.documents(third)).containsExactly(union.documents().get(2));
    assertThat(union.count(Query.of("a").andNot(third))).isEqualTo(2);
  }

  @Test
  void refusesADocumentThatItDoesNotHave() {
    Searchable union = Searchable.union(List.of(DocumentOracle.of("a").build()));
    for (Document foreign : List.of(new Document(1, "d0", 1), new Document(0, "other", 1))) {
      assertThatIllegalArgumentException().isThrownBy(() -> union.extract(foreign, 0, 1));
    }
  }

  @Test
  void aPartsOwnDocumentNeverGivesAnothersBytes() {
    DocumentIndex first = DocumentOracle.of("foo", "same", "x").build();
    DocumentIndex second = DocumentOracle.of("bar", "same", "xx").build();
    Searchable union = Searchable.union(List.of(first, second));
    Document own = second.documents().get(0);
    assertThat(own).isEqualTo(union.documents().get(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> union.extract(own, 0, 3))
        .withMessageContaining("document 0 or 3");
    assertThat(union.extract(union.documents().get(0), 0, 3)).asString().isEqualTo("foo");
    assertThat(union.extract(union.lines("foo").get(0).document(), 0, 3))
        .asString()
        .isEqualTo("foo");
    assertThat(union.extract(new Document(1, "d1", 4), 0, 4)).asString().isEqualTo("same");
    assertThat(union.extract(new Document(2, "d2", 1), 0, 1)).asString().isEqualTo("x");
    assertThat(union.extract(new Document(3, "d0", 3), 0, 3)).asString().isEqualTo("bar");
  }

  @Test
  void unionsOfUnionsTellTheirDocumentsApart() {
    Searchable inner =
        Searchable.union(List.of(DocumentOracle.of("b").build(), DocumentOracle.of("c").build()));
    Searchable outer = Searchable.union(List.of(DocumentOracle.of("a").build(), inner));
    assertThat(outer.documents())
        .map(document -> new String(outer.extract(document, 0, 1), UTF_8))
        .containsExactly("a", "b", "c");
    for (Document own : inner.documents()) {
      assertThatIllegalArgumentException().isThrownBy(() -> outer.extract(own, 0, 1));
    }
  }

  @Test
  void aPartsOwnSequenceIsNotTakenForAnothersText() {
    DocumentIndex text = DocumentIndex.builder().add("A", Text.of("ACG")).build(new NaiveIndex());
    DocumentIndex bases =
        DocumentIndex.builder().addSequence("A", Text.of("ACG")).build(new NaiveIndex());
    Searchable union = Searchable.union(List.of(text, bases));
    assertThat(union.documents()).map(union::isSequence).containsExactly(false, true);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> union.isSequence(bases.documents().get(0)));
  }
}
