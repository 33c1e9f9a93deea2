package dev.pajar;

import static dev.pajar.DocumentOracle.patterns;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.store.Pages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DocumentIndexTest {
  private static final byte[] A = {'a'};

  @Test
  void noMatchSpansTwoDocuments() {
    DocumentIndex index = DocumentOracle.of("foo", "bar", "baz").build();
    Document bar = new Document(1, "d1", 3);
    Document baz = new Document(2, "d2", 3);
    assertThat(index.documents("ba")).containsExactly(bar, baz);
    assertThat(index.locate("ba")).containsExactly(new Occurrence(bar, 0), new Occurrence(baz, 0));
    assertThat(index.locate("z")).containsExactly(new Occurrence(baz, 2));
    assertThat(index.countAll(patterns("ob", "o\0b", "o", "\0", "o\nb")))
        .containsExactly(0, 0, 2, 0, 0);
  }

  @Test
  void linesAreThoseOfGrep() {
    assertThat(lines("ap", "apple\ngrape", "apple\ngrape\n"))
        .containsExactly("d0:1:apple", "d0:2:grape", "d1:1:apple", "d1:2:grape");
    assertThat(lines("a", "\n\naaa\r\nb\n", "", "\0a")).containsExactly("d0:3:aaa\r", "d2:1:\0a");
    assertThat(lines("ив", "Привет\n")).containsExactly("d0:1:Привет");
  }

  @Test
  void aPatternWithANewlineGivesTheLineWhereItStarts() {
    assertThat(lines("b\nc", "ab\ncd", "b", "c")).containsExactly("d0:1:ab");
    assertThat(lines("\n", "a\n\nb", "c\n")).containsExactly("d0:1:a", "d0:2:", "d1:1:c");
  }

  @Test
  void documentsMayBeEmptyOrAbsent() {
    for (DocumentOracle oracle :
        List.of(
            DocumentOracle.of(),
            DocumentOracle.of(""),
            DocumentOracle.of("", "", ""),
            DocumentOracle.of("", "a", "", "", "\n", "a\n", ""))) {
      oracle.check(oracle.build(), patterns("a", "\0", "\0\0", "\n", "a\n"));
    }
  }

  @Test
  void namesAreKeptAsGiven() {
    DocumentOracle oracle = new DocumentOracle();
    List<String> names = List.of("", "é", "è", "é/日本語/😀", "same", "same", "x".repeat(20_000), "x");
    for (int i = 0; i < 2100; i++) {
      oracle.add(i < 50 ? names.get(i % names.size()) : "folder/" + i, A);
    }
    oracle.check(oracle.build(), List.of(A));
  }

  @Test
  void anyByteMayBeTheSeparator() {
    for (int rare : new int[] {0, '\n', 'a', 0x80, 0xff}) {
      DocumentOracle oracle = new DocumentOracle();
      List<byte[]> patterns = new ArrayList<>();
      for (int value = 0; value < 256; value++) {
        byte[] run = new byte[value == rare ? 2 : 3];
        Arrays.fill(run, (byte) value);
        oracle.add("run", run);
      }
      byte separator = (byte) rare;
      patterns.add(new byte[] {separator});
      patterns.add(new byte[] {separator, separator});
      patterns.add(new byte[] {separator, separator, separator});
      patterns.add(new byte[] {7, separator, 8});
      patterns.add(new byte[] {7, separator});
      patterns.add(new byte[] {separator, 8});
      oracle.check(oracle.build(), patterns);
    }
  }

  @Test
  void randomDocumentsAgreeWithTheOracle() {
    Random random = new Random(7);
    for (int round = 0; round < 150; round++) {
      checkRandom(random);
    }
  }

  @Test
  void tinyPagesChangeNothing() {
    int before = Pages.useShift(4);
    try {
      Random random = new Random(8);
      for (int round = 0; round < 15; round++) {
        checkRandom(random);
      }
    } finally {
      Pages.useShift(before);
    }
  }

  @Test
  void linesMayCrossChunksPagesAndBatches() {
    String many = "a\n\nbb\n".repeat(12_000);
    String wide = "c".repeat(600_000) + "a\n";
    DocumentOracle oracle = DocumentOracle.of(many, wide + wide, "a");
    oracle.check(oracle.build(Options.defaults().threads(3)), List.of(A));
  }

  @Test
  void aSinkStopsAStream() {
    DocumentIndex index = DocumentOracle.of("a\n".repeat(100), "a").build();
    List<Object> taken = new ArrayList<>();
    assertThat(index.locate(A, found -> taken.add(found) && taken.size() < 20)).isFalse();
    assertThat(taken).hasSize(20);
    assertThat(
            index.lines(
                Query.of(A), LineView.whole(), line -> taken.add(line) && taken.size() < 50))
        .isFalse();
    assertThat(taken).hasSize(50);
  }

  @Test
  void eightThreadsGetTheSameAnswers() {
    DocumentOracle oracle =
        DocumentOracle.of(IntStream.range(0, 2500).mapToObj(i -> i + "\n").toArray(String[]::new));
    DocumentIndex index = oracle.build();
    Workers.run(8, worker -> oracle.check(index, patterns(Integer.toString(worker))));
  }

  @Test
  void mistakesAreRefused() {
    DocumentIndex index = DocumentOracle.of("abc", "def").build();
    Document first = index.documents().get(0);
    assertThrows(IllegalArgumentException.class, () -> index.count(""));
    assertThrows(IllegalArgumentException.class, () -> index.countAll(patterns("a", "")));
    assertThrows(IllegalArgumentException.class, () -> index.locate(""));
    assertThrows(IllegalArgumentException.class, () -> index.documents(""));
    assertThrows(IllegalArgumentException.class, () -> index.lines(""));
    assertThrows(IndexOutOfBoundsException.class, () -> index.extract(first, 1, 3));
    assertThrows(IndexOutOfBoundsException.class, () -> index.extract(first, -1, 1));
    assertThrows(IndexOutOfBoundsException.class, () -> index.documents().get(2));
    for (Document foreign : List.of(new Document(0, "d0", 7), new Document(2, "d2", 3))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> index.extract(foreign, 0, 1))
          .withMessageContaining("not in this index");
    }
    List<Occurrence> found = index.locate("b");
    index.close();
    assertThrows(IllegalStateException.class, () -> index.count("a"));
    assertThat(found).containsExactly(new Occurrence(first, 1));
  }

  @Test
  void aBuildReportsProgressAndCanBeInterrupted() {
    DocumentOracle oracle = DocumentOracle.of("a".repeat(600_000), "b");
    List<Long> done = new ArrayList<>();
    oracle.build(Options.defaults().threads(2).progress((phase, at, total) -> done.add(at)));
    assertThat(done).isSorted().startsWith(0L).endsWith(600_002L);

    Options interrupting =
        Options.defaults()
            .threads(1)
            .progress((phase, at, all) -> Thread.currentThread().interrupt());
    assertThrows(CancellationException.class, () -> oracle.build(interrupting));
    assertThat(Thread.interrupted()).isTrue();
  }

  private static List<String> lines(String pattern, String... texts) {
    return DocumentOracle.of(texts).build().lines(pattern).stream().map(Line::toString).toList();
  }

  /** Half of the time a filler makes one of the four letters the separator. */
  private static void checkRandom(Random random) {
    byte[] letters = {0, '\n', 'a', -1};
    DocumentOracle oracle = new DocumentOracle();
    int maxLength = 1 << random.nextInt(6);
    int total = 0;
    for (int left = random.nextInt(12); left > 0; left--) {
      byte[] text = word(random, letters, random.nextInt(maxLength + 1));
      oracle.add(new String(word(random, "ab/".getBytes(UTF_8), random.nextInt(6)), UTF_8), text);
      total += text.length;
    }
    if (random.nextBoolean()) {
      byte[] filler = new byte[252 * (total / 4 + 1)];
      for (int at = 0, value = 0; at < filler.length; value++) {
        byte symbol = (byte) value;
        if (IntStream.range(0, letters.length).noneMatch(i -> letters[i] == symbol)) {
          filler[at++] = symbol;
        }
      }
      oracle.add("filler", filler);
    }
    List<byte[]> patterns = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      patterns.add(word(random, letters, 1 + i / 2));
    }
    oracle.check(oracle.build(), patterns);
  }

  private static byte[] word(Random random, byte[] letters, int length) {
    byte[] word = new byte[length];
    for (int i = 0; i < length; i++) {
      word[i] = letters[random.nextInt(letters.length)];
    }
    return word;
  }
}
