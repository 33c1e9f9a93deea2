package dev.pajar.online;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExtendedSyntaxTest {
  private static Finder.Builder regex(String expression) {
    return Finder.builder().add(expression).regex();
  }

  private static void assertEnds(String expression, String text, long... ends) {
    assertThat(regex(expression).build().locate(text)).as(expression).containsExactly(ends);
  }

  private static void assertRefused(Finder.Builder builder, String... words) {
    assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContainingAll(words);
  }

  @Test
  void thereIsNoLineAfterAFinalNewline() {
    assertEnds("^$", "a\n\nb\n", 2);
    assertEnds("$^", "\n", 0);
    assertEnds("x*", "");
    assertEnds("x*", "a\n", 0, 1);
    assertEnds("$", "a\nb", 1, 3);
    assertEnds("a|a$", "a\na", 1, 3);
    assertEnds("(^|a){2}b", "ab\nb\ncab", 2, 4);
  }

  @Test
  void bracketsAndBracesAreReadAsGrepReadsThem() {
    assertEnds("[]a-]", "]b-a", 1, 3, 4);
    assertEnds("[^]a]", "]ba\n", 2);
    assertEnds("[\\.]", "\\.a", 1, 2);
    assertEnds("[a\\]", "\\]a", 1, 3);
    assertEnds("a{x}|{1", "a{x}{1", 4, 6);
    assertEnds("ba{,1}c", "bc bac baac", 2, 6);
    assertEnds("ba+?c", "bc baac", 2, 7);
  }

  @Test
  void escapesAndNamedClassesCoverUnicode() {
    assertEnds("\\x41\\t\\xe9\\.", "A\té.", 4);
    assertEnds("[\\d\\s]", "d1 \\", 2, 3);
    assertEnds("(?:\\w)", "é_€9", 1, 2, 4);
    assertEnds("[[:upper:][:punct:]]", "aÉ, 1", 2, 3);
    assertEnds("[[:xdigit:][:blank:]]", "fg\t\r", 1, 3);
    assertEnds("[[:cntrl:]]|[^[:print:]]", "a\r\n ", 2);
  }

  @Test
  void classesFoldCaseBeforeTheyAreNegated() {
    String text = "kK\u212asSſσςΣiIıİ";
    assertThat(regex("[\u212aſς]").ignoreCase().build().count(text)).isEqualTo(9);
    assertThat(regex("[^a-zΣ]").ignoreCase().build().locate(text)).containsExactly(12, 13);
  }

  @Test
  void errorsApplyToASequenceOfClasses() {
    assertThat(regex("[ab]{2}.d").mismatches(1).build().locate("éabéx".getBytes(UTF_8)))
        .containsExactly(2);
    assertThat(regex("\\d(ab)c").edits(1).ignoreCase().build().locate("1AC")).containsExactly(3);
    for (String expression : List.of("a|b", "ab*", "^ab", "a{1,2}", "()")) {
      assertRefused(regex(expression).edits(1), "sequence of characters");
    }
    assertRefused(Finder.builder().add("abc").edits(1).mismatches(1), "do not combine");
  }

  @Test
  void anyNumberOfErrorsIsAllowed() {
    Finder.Builder builder = Finder.builder().add("ab");
    assertThat(builder.mismatches(Integer.MAX_VALUE).build().locate("xyz\nx"))
        .containsExactly(0, 1);
    assertThat(builder.mismatches(0).edits(Integer.MAX_VALUE).build().locate("x\n\n"))
        .containsExactly(0, 1, 2);
  }

  @Test
  void aMatchIsReportedWithTheByteThatSettlesIt() {
    List<Long> found = new ArrayList<>();
    Feed feed = regex("é|x$").build().feed((pattern, end) -> found.add(end));
    List<Integer> counts = new ArrayList<>();
    for (byte next : "éx\n".getBytes(UTF_8)) {
      feed.add(new byte[] {next}, 0, 1);
      counts.add(found.size());
    }
    assertThat(counts).containsExactly(0, 1, 1, 2);
    assertThat(found).containsExactly(2L, 3L);
  }

  @Test
  void aMalformedExpressionGetsItsPositionAndTheReason() {
    assertRefused(regex("é(b"), "position 1", "never closed");
    assertRefused(regex("ab)"), "position 2", "closes no group");
    assertRefused(regex("a[]"), "position 1", "never closed");
    assertRefused(regex("a|*"), "position 2", "nothing to repeat");
    assertRefused(regex("a{2,1}"), "position 1", "reversed");
    assertRefused(regex("a{}"), "position 1", "no bounds");
    assertRefused(regex("[z-a]"), "position 1", "range");
    assertRefused(regex("[[:word:]]"), "position 1", "alnum");
    assertRefused(regex("[:digit:]"), "position 0", "[[:digit:]]");
    assertRefused(regex("a\\"), "position 1", "ends");
    assertRefused(regex("\\x4"), "position 0", "two hexadecimal");
    assertRefused(regex("a").add("("), "expression 2 at position 0");
  }

  @Test
  void whatIsUnsupportedIsRefusedByName() {
    assertRefused(regex("(a)\\1"), "position 3", "back-reference");
    assertRefused(regex("a(?=b)"), "look-ahead");
    assertRefused(regex("(?<!a)b"), "look-behind");
    assertRefused(regex("(?i)a"), "inline flags");
    assertEnds("\\ba", "a ba a", 1, 6);
    assertRefused(regex("\\p{L}"), "Unicode property");
    assertRefused(regex("\\q"), "escape \\q");
    assertRefused(regex("[[=a=]]"), "equivalence classes");
    assertRefused(regex("a\\nb"), "newline");
  }

  @Test
  void sizeAndNestingHaveLimits() {
    assertEnds("^.{10000,}", "a".repeat(10_001), 10_000, 10_001);
    assertEnds("^a{99999}", "a".repeat(100_000), 99_999);
    assertEnds("(a?){8000}b", "a".repeat(100_000) + "b", 100_001);
    assertEnds("(".repeat(100) + "a" + ")+".repeat(100), "aa", 1, 2);
    for (String large :
        List.of("a{100001}", "a{99999999999}", "((){999}){999}", "a|".repeat(100_001))) {
      assertRefused(regex(large), "too large", "100000");
    }
    assertRefused(regex("(".repeat(100_000)), "nested too deeply", "100");
    assertRefused(regex("a" + "*".repeat(100_000)), "nested too deeply", "100");
    assertRefused(Finder.builder().add("a".repeat(10_000)).edits(9000), "too many errors");
    assertRefused(Finder.builder().add("a".repeat((1 << 21) + 1)).mismatches(1), "too large");
    assertRefused(regex("(a?){50000}"), "too large", "optional parts");
  }

  @Test
  void aLineStartsAgainAfterAByteOrderMark() {
    assertEnds("^using", "\uFEFFusing\nusing a\uFEFFusing", 6, 12);
    assertEnds("^\\<using\\>", "\uFEFFusing\n", 6);
  }
}
