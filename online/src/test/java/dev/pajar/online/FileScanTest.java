package dev.pajar.online;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.DocumentIndex;
import dev.pajar.Haystack;
import dev.pajar.Line;
import dev.pajar.LineView;
import dev.pajar.Match;
import dev.pajar.Parallelism;
import dev.pajar.Query;
import dev.pajar.Text;
import dev.pajar.contract.SpanCase;
import dev.pajar.input.DocumentReader;
import dev.pajar.input.Input;
import dev.pajar.online.internal.KmpIndex;
import dev.pajar.online.internal.ScanIndex;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileScanTest {
  /** Those of each round. Handing results over among many takes long, so they get the fewest. */
  private static final int[] THREADS =
      IntStream.range(0, 300).map(round -> round % 12 == 0 ? 8 : round % 3 == 0 ? 2 : 1).toArray();

  private final Random random = new Random(2);
  @TempDir Path folder;

  @Test
  void everyKindOfQueryIsAnsweredWhateverTheCuts() throws IOException {
    for (int threads : THREADS) {
      List<String> texts = SpanCase.randomTexts(random);
      List<Input> files = new ArrayList<>();
      for (String text : texts) {
        files.add(file(SpanCase.name(files.size()), text));
      }
      int piped = random.nextInt(texts.size());
      SpanCase.random(random, texts)
          .check(
              () -> {
                files.set(piped, SmallScans.stream(SpanCase.name(piped), texts.get(piped)));
                return SmallScans.over(files, threads, random);
              });
    }
  }

  @Test
  void exactPatternsMaySpanLinesAndCuts() throws IOException {
    for (int threads : Arrays.copyOf(THREADS, 84)) {
      List<String> patterns =
          List.of(word("ab\n", 4), word("aab", 9), word("ab", 3)).subList(0, 1 + random.nextInt(3));
      String text = word("aaaaabbb\n", 90);
      List<String> expected = new ArrayList<>();
      for (String name : List.of("file", "pipe")) {
        for (int at = 0; at < text.length(); at++) {
          for (int pattern = 0; pattern < patterns.size(); pattern++) {
            if (text.startsWith(patterns.get(pattern), at)) {
              expected.add(name + " " + at + " " + pattern);
            }
          }
        }
      }
      Query query = Query.anyOf(patterns.toArray(String[]::new));
      List<Input> inputs = List.of(file("file", text), SmallScans.stream("pipe", text));
      assertThat(SmallScans.over(inputs, threads, random).matches(query))
          .map(match -> match.document().name() + " " + match.offset() + " " + match.pattern())
          .isEqualTo(expected);
      Haystack file = SmallScans.over(inputs.subList(0, 1), threads, random);
      Haystack pipe = SmallScans.over(List.of(SmallScans.stream("file", text)), threads, random);
      assertThat(2 * file.count(query)).isEqualTo(expected.size());
      DocumentIndex index =
          DocumentIndex.builder().add("file", Text.of(text)).build(new ScanIndex());
      assertThat(file.lines(query)).as("%s in %s", patterns, text).isEqualTo(index.lines(query));
      LineView view = LineView.whole().context(1, 1);
      List<String> expectedLines = new ArrayList<>();
      List<String> lines = new ArrayList<>();
      index.lines(query, view, line -> expectedLines.add(line.toString()));
      pipe.lines(query, view, line -> lines.add(line.toString()));
      assertThat(lines).as("%s in %s", patterns, text).isEqualTo(expectedLines);
    }
  }

  @Test
  void aSinkRunsOnTheCallerAndGetsNothingOnceItStops() throws IOException {
    List<Input> inputs = List.of(file("file", "a\n".repeat(20_000)));
    Thread caller = Thread.currentThread();
    for (int round = 0; round < 10; round++) {
      int limit = 1 + random.nextInt(500);
      List<Long> numbers = new ArrayList<>();
      Predicate<Line> sink =
          line ->
              Thread.currentThread().equals(caller)
                  && numbers.add(line.number())
                  && numbers.size() < limit;
      assertThat(SmallScans.over(inputs, 8, random).lines(Query.of("a"), LineView.whole(), sink))
          .isFalse();
      assertThat(numbers).isEqualTo(LongStream.rangeClosed(1, limit).boxed().toList());
    }
  }

  @Test
  void aFailureComesAfterTheResultsBeforeIt() throws IOException {
    List<Input> inputs = List.of(file("first", "a".repeat(999)), file("gone", "a"), file("z", "a"));
    Files.delete(folder.resolve("gone"));
    List<Match> matches = new ArrayList<>();
    assertThatThrownBy(
            () -> SmallScans.over(inputs, 8, random).matches(Query.of("a"), matches::add))
        .hasCauseInstanceOf(NoSuchFileException.class);
    assertThat(matches).hasSize(999);
  }

  @Test
  void aSinkThatThrowsOrAnInterruptEndsTheScan() throws IOException {
    Haystack haystack = SmallScans.over(List.of(file("file", "a\n".repeat(20_000))), 4, random);
    RuntimeException failure = new IllegalStateException();
    assertThatThrownBy(
            () ->
                haystack.matches(
                    Query.of("a"),
                    match -> {
                      if (match.offset() > 500) {
                        throw failure;
                      }
                      return true;
                    }))
        .isSameAs(failure);
    assertThat(Thread.interrupted()).isFalse();
    assertThatThrownBy(
            () ->
                haystack.matches(
                    Query.of("a"),
                    match -> {
                      Thread.currentThread().interrupt();
                      return true;
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aLimitThatEndsWithItsDocumentReadsNoOther() throws IOException {
    Haystack haystack =
        FileScan.defaults()
            .over(List.of(file("first", "a\nb\n"), Input.of(folder.resolve("missing"))));
    List<Line> lines = new ArrayList<>();
    assertThat(haystack.lines(Query.of("a"), LineView.whole().context(0, 5).limit(1), lines::add))
        .isTrue();
    assertThat(lines).map(Line::text).containsExactly("a", "b");
  }

  @Test
  void aDirectoryHasTheAnswersOfItsIndex() throws IOException {
    file("a.txt", "one mutex_lock\nMUTEX_TRYLOCK mutex_locked\n");
    file("b.fa", ">chr1\nccgatt\nacaccc\n>chr2\nTGTAATC\n");
    DocumentIndex.Builder builder = DocumentIndex.builder();
    try (DocumentReader reader = DocumentReader.into(builder)) {
      reader.read(folder);
      DocumentIndex index = builder.build(new ScanIndex());
      Haystack files = FileScan.defaults().parallelism(Parallelism.of(2)).over(folder);
      for (Query query :
          List.of(
              Query.regex("mutex_(try)?lock").ignoreCase().wholeWords(),
              Query.of("gattaca").bothStrands().mismatches(1))) {
        assertThat(files.matches(query)).hasSize(2).isEqualTo(index.matches(query));
        assertThat(files.lines(query))
            .isEqualTo(index.lines(query))
            .flatMap(Line::matches)
            .isEqualTo(index.matches(query));
        assertThat(files.top(query, 1)).hasSize(1).isEqualTo(index.top(query, 1));
      }
    }
  }

  @Test
  void aStreamAnswersOnceAndABaselineOnlyExactly() {
    Haystack stream =
        FileScan.defaults()
            .algorithm(new KmpIndex())
            .over(List.of(SmallScans.stream("pipe", "abab")));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> stream.count(Query.regex("a")))
        .withMessageContaining("kmp matches exactly");
    assertThat(stream.count(Query.of("ab"))).isEqualTo(2);
    assertThatThrownBy(() -> stream.count(Query.of("ab")))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("pipe");
  }

  @Test
  void aLimitForEachDocumentLeavesTheRestUnread() throws IOException {
    InputStream endless =
        new InputStream() {
          private int read;

          @Override
          public int read() {
            return read++ % 2 == 0 ? 'y' : '\n';
          }
        };
    Haystack haystack =
        FileScan.defaults()
            .over(
                List.of(Input.of("yes", endless), file("file", "n\ny\nn\ny\n"), file("empty", "")));
    List<String> lines = new ArrayList<>();
    haystack.lines(
        Query.of("y"),
        LineView.whole().context(0, 1).limitPerDocument(1),
        line -> lines.add(line.toString()));
    assertThat(lines).containsExactly("yes:1:y", "yes-2-y", "file:2:y", "file-3-n");
  }

  @Test
  void aLongListHasLeftmostLongestMatchesInAnyCase() throws IOException {
    List<byte[]> words =
        IntStream.range(0, 200_000).mapToObj(i -> ("identifier" + i).getBytes(UTF_8)).toList();
    Haystack haystack =
        FileScan.defaults().over(List.of(file("file", "IDENTIFIER199999 identifier1234567\n")));
    Query query = Query.anyOf(words).ignoreCase();
    assertThat(haystack.matches(query.leftmostLongest()))
        .map(Match::pattern)
        .containsExactly(199_999, 123_456);
    assertThat(haystack.matches(query.wholeWords())).map(Match::pattern).containsExactly(199_999);
  }

  @Test
  void aQueryWithNoPatternsMatchesNothing() throws IOException {
    Haystack haystack = FileScan.defaults().over(List.of(file("file", "a\n")));
    assertThat(haystack.lines(Query.anyOf().regex().wholeWords())).isEmpty();
    assertThat(haystack.countAll(Query.anyOf())).isEmpty();
  }

  private Input file(String name, String text) throws IOException {
    return Input.of(name, Files.writeString(folder.resolve(name), text));
  }

  private String word(String letters, int most) {
    StringBuilder word = new StringBuilder();
    random
        .ints(1 + random.nextInt(most), 0, letters.length())
        .forEach(i -> word.append(letters.charAt(i)));
    return word.toString();
  }
}
