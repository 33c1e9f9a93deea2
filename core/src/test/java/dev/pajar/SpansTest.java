package dev.pajar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.contract.SpanCase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Expressions, edits, whole words and lines, and filters, through the public API. */
class SpansTest {
  @Test
  void everyKindOfQueryAgreesWithTheOracle() {
    Random random = new Random(4);
    for (int round = 0; round < 150; round++) {
      List<String> texts = SpanCase.randomTexts(random);
      DocumentIndex index = SpanCase.builder(texts).build(new NaiveIndex());
      for (int query = 0; query < 10; query++) {
        SpanCase.random(random, texts).check(() -> index);
      }
    }
  }

  @Test
  void anExpressionHasTheMatchesOfGrep() {
    assertThat(found(Query.regex("abcd|bc|x*"), "abcd abc xx"))
        .containsExactly("0 abcd 0", "6 bc 0", "9 xx 0");
    assertThat(found(Query.regex("a|ab|abc").wholeWords(), "ab abc abcd"))
        .containsExactly("0 ab 0", "3 abc 0");
    assertThat(found(Query.regex("ab+").ends(), "abbb")).containsExactly("2  0", "3  0", "4  0");
  }

  @Test
  void anEmptyMatchSelectsItsLineAndIsNotListed() {
    DocumentIndex index = indexOf("a\n\nb\n");
    Query blank = Query.regex("^$");
    assertThat(index.lines(blank)).map(Line::number).containsExactly(2L);
    assertThat(index.documents(blank)).hasSize(1);
    assertThat(index.count(blank)).isZero();
  }

  @Test
  void theEndsOfOneAlignmentAreOneMatch() {
    assertThat(found(Query.of("GATTACA").edits(2), "ccGATTACAcc GATACA GATTTACA"))
        .containsExactly("2 GATTACA 0", "12 GATACA 1", "19 GATTTACA 1");
    assertThat(found(Query.of("abc").edits(1), "abcabc")).containsExactly("0 abc 0", "3 abc 0");
    assertThat(found(Query.of("colour").edits(1).wholeLines(), "color\ncolours\ncolors"))
        .containsExactly("0 color 1", "6 colours 1");
  }

  @Test
  void editsTakeBothStrandsOfASequenceInEitherCase() {
    DocumentIndex index =
        DocumentIndex.builder()
            .addSequence("s", Text.of("ccgattacaccctgaatccc"))
            .build(new NaiveIndex());
    assertThat(index.matches(Query.of("gattRca").iupac().bothStrands().edits(1)))
        .map(match -> match.offset() + "-" + match.end() + " " + match.errors() + match.isReverse())
        .containsExactly("2-9 0false", "12-18 1true");
    assertThat(index.lines(Query.regex("gat+a")).get(0).matches())
        .map(Match::end)
        .containsExactly(7L);
  }

  @Test
  void aByteThatIsNotUtf8IsACharacterOfItsOwn() {
    Text text = Text.of("a\u00C3\u00A9\u00A9\u00E2\u0082b".getBytes(ISO_8859_1));
    DocumentIndex index = DocumentIndex.builder().add("d", text).build(new NaiveIndex());
    assertThat(index.matches(Query.regex(".")))
        .map(Match::length)
        .containsExactly(1, 2, 1, 1, 1, 1);
    assertThat(index.matches(Query.of("b").wholeWords())).map(Match::offset).containsExactly(6L);
  }

  @Test
  void aSnippetHasTheMatchesOfItsWholeLine() {
    DocumentIndex index = indexOf("xxxxxxxx abb abbb xxxxxxxx ab");
    List<Line> lines = new ArrayList<>();
    index.lines(Query.regex("ab+"), LineView.whole().snippets(11, 11), lines::add);
    assertThat(lines).map(Line::text).containsExactly("xxx abb abb");
    assertThat(lines.get(0).matches()).map(Match::offset).containsExactly(9L);
  }

  @Test
  void aLimitCountsMatchingLinesAcrossAUnionAndKeepsTheirContext() {
    Searchable both = Searchable.union(List.of(indexOf("a\nb\n"), indexOf("a\na\na\nb\n")));
    for (Query query : List.of(Query.of("a"), Query.regex("a"))) {
      List<String> lines = new ArrayList<>();
      assertThat(
              both.lines(
                  query,
                  LineView.whole().context(0, 1).limit(2),
                  line -> lines.add(line.toString())))
          .isTrue();
      assertThat(lines).containsExactly("d:1:a", "d-2-b", "d:1:a", "d-2-a");
      assertThat(both.lines(query, LineView.whole().limit(2), line -> false)).isFalse();
    }
  }

  @Test
  void offsetsBecomeIndexesOfTheLineWhateverItsBytes() {
    Random random = new Random(6);
    int[] values = {
      'a', 'x', 0xC3, 0xA9, 0xE2, 0x82, 0xAC, 0xF0, 0x9F, 0x98, 0x80, 0xED, 0xA0, 0xEF, 0xBF, 0xBD
    };
    for (int round = 0; round < 300; round++) {
      byte[] bytes = new byte[40];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) (i == 2 ? '\n' : i == 20 ? 'x' : values[random.nextInt(values.length)]);
      }
      List<Line> lines =
          DocumentIndex.builder().add("d", Text.of(bytes)).build(new NaiveIndex()).lines("x");
      Line line = lines.get(lines.size() - 1);
      CharOffsets chars = line.charOffsets();
      List<Match> matches = new ArrayList<>(line.matches());
      Collections.shuffle(matches, random);
      for (Match match : matches) {
        assertThat(chars.indexOf(match.offset()))
            .isEqualTo(new String(bytes, 3, (int) match.offset() - 3, UTF_8).length());
      }
      assertThat(chars.indexOf(40)).isEqualTo(line.text().length());
      assertThatThrownBy(() -> chars.indexOf(2)).isInstanceOf(IndexOutOfBoundsException.class);
    }
    assertThat(CharOffsets.of("é😀x").indexOf(6)).isEqualTo(3);
    assertThat(CharOffsets.of("é😀x").indexOf(4)).isEqualTo(1);
  }

  @Test
  void settingsThatDoNotCombineAreRefusedAtOnce() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Query.regex("a("))
        .withMessageContaining("position 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Query.regex("a+").edits(1))
        .withMessageContaining("a sequence of");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Query.regex("AC").bothStrands())
        .withMessageContaining("does not combine");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Query.of("a").edits(1).mismatches(1))
        .withMessageContaining("do not combine");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Query.of("a").within("["))
        .withMessageContaining("invalid glob");
  }

  private static List<String> found(Query query, String text) {
    return indexOf(text).matches(query).stream()
        .map(
            match -> match.offset() + " " + new String(match.bytes(), UTF_8) + " " + match.errors())
        .toList();
  }

  private static DocumentIndex indexOf(String text) {
    return DocumentIndex.builder().add("d", Text.of(text)).build(new NaiveIndex());
  }
}
