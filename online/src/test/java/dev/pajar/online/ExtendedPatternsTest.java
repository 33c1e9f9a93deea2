package dev.pajar.online;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.MatchOptions.Mode;
import dev.pajar.internal.pattern.PatternSet;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares each kind of pattern with an oracle, on texts that are arrays of characters. */
class ExtendedPatternsTest {
  /** In these tests a character of the private use area stands for a stray byte. */
  private static final int STRAY = 0xE000;

  /** No run of these stray bytes is valid: an unfinished sequence, a surrogate, and two more. */
  private static final int[][] STRAY_RUNS = {
    {0xF0, 0x9F, 0x98}, {0xED, 0xA0, 0x80}, {0xFF}, {0xC3}, {0xE0, 0x80}, {0xC0, 0xAF}
  };

  private static final List<String> CASES =
      List.of("aA", "bB", "kK\u212a", "sSſ", "σςΣ", "iI", "éÉ", "𐐀𐐨");
  private static final List<String> ALPHABETS =
      List.of("ab", "abAB", "aé€😀", "kK\u212asSſ", "σςΣiIıİ𐐀𐐨", "abcdefgh 1");
  private static final int[] LENGTHS = {1, 2, 3, 5, 8, 20, 63, 64, 65, 127, 128, 129};

  private final Random random = new Random(5);

  private record Match(int pattern, long position) {}

  @Test
  void caseAndMismatchesAgreeWithANaiveLoop() {
    for (int round = 0; round < 400; round++) {
      checkErrors(random.nextInt(6), false);
    }
  }

  @Test
  void editsAgreeWithTheDynamicProgramme() {
    for (int round = 0; round < 400; round++) {
      checkErrors(1 + random.nextInt(5), true);
    }
  }

  private void checkErrors(int k, boolean edits) {
    boolean ignoreCase = k == 0 || random.nextBoolean();
    String alphabet = ALPHABETS.get(random.nextInt(ALPHABETS.size()));
    int[] text = text(alphabet, random.nextInt(400), random.nextBoolean() ? 10 : 300);
    long[] offsets = offsets(text);
    List<byte[]> patterns = new ArrayList<>();
    List<Match> expected = new ArrayList<>();
    for (int left = random.nextBoolean() ? 1 : 4; left > 0; left--) {
      int[] pattern = nearCopy(text, alphabet, k);
      IntStream places =
          edits ? editEnds(text, pattern, k, ignoreCase) : starts(text, pattern, k, ignoreCase);
      places.forEach(at -> expected.add(new Match(patterns.size(), offsets[at])));
      patterns.add(encode(pattern));
    }
    check(
        new PatternSet(
            patterns, options(ignoreCase).withMismatches(edits ? 0 : k).withEdits(edits ? k : 0)),
        encode(text),
        expected);
  }

  /** Returns a piece of the text with some changes, which may bring a letter that it lacks. */
  private int[] nearCopy(int[] text, String alphabet, int k) {
    int from = random.nextInt(text.length + 1);
    int length = LENGTHS[random.nextInt(LENGTHS.length)];
    List<Integer> copy = new ArrayList<>();
    Arrays.stream(text).skip(from).limit(length).forEach(copy::add);
    for (int changes = random.nextInt(k + 2); changes > 0 || copy.isEmpty(); changes--) {
      int at = random.nextInt(copy.size() + 1);
      if (at < copy.size() && random.nextInt(4) > 0) {
        copy.remove(at);
      }
      if (random.nextInt(4) > 0) {
        copy.add(at, letter(alphabet + "z"));
      }
    }
    // Changes could join stray bytes into a valid sequence, so continuation bytes are replaced.
    return copy.stream().mapToInt(c -> c >= STRAY && c < STRAY + 0xC0 ? STRAY + 0xFF : c).toArray();
  }

  private static IntStream starts(int[] text, int[] pattern, int k, boolean ignoreCase) {
    return IntStream.rangeClosed(0, text.length - pattern.length)
        .filter(
            at -> {
              int errors = 0;
              for (int i = 0; i < pattern.length && errors <= k; i++) {
                errors += text[at + i] == '\n' ? k + 1 : cost(text[at + i], pattern[i], ignoreCase);
              }
              return errors <= k;
            });
  }

  private static IntStream editEnds(int[] text, int[] pattern, int k, boolean ignoreCase) {
    int[] distances = new int[text.length + 1];
    int[] column = new int[0];
    for (int end = 0; end <= text.length; end++) {
      int[] next = IntStream.rangeClosed(0, pattern.length).toArray();
      for (int i = 1; end > 0 && text[end - 1] != '\n' && i <= pattern.length; i++) {
        int diagonal = column[i - 1] + cost(text[end - 1], pattern[i - 1], ignoreCase);
        next[i] = Math.min(diagonal, 1 + Math.min(column[i], next[i - 1]));
      }
      column = next;
      distances[end] = column[pattern.length];
    }
    return ends(text, end -> distances[end] <= k);
  }

  private static int cost(int one, int other, boolean ignoreCase) {
    for (int i = 0; ignoreCase && i < CASES.size(); i++) {
      if (CASES.get(i).indexOf(one) >= 0) {
        return CASES.get(i).indexOf(other) >= 0 ? 0 : 1;
      }
    }
    return one == other ? 0 : 1;
  }

  /** Tests each place that is in a line, which the one after a final newline is not. */
  private static IntStream ends(int[] text, IntPredicate matches) {
    boolean openLine = text.length > 0 && text[text.length - 1] != '\n';
    return IntStream.range(0, text.length + (openLine ? 1 : 0)).filter(matches);
  }

  @Test
  void expressionsAgreeWithTheJdk() {
    for (int round = 0; round < 1000; round++) {
      List<String> expressions = new ArrayList<>();
      for (int left = round % 3 == 0 ? 6 : 1; left > 0; left--) {
        String padding = round % 4 == 0 ? "z{" + (50 + random.nextInt(80)) + "}|" : "";
        expressions.add(padding + expression(3));
      }
      checkExpressions(expressions, text("aabbAéÉ😀1 ", random.nextInt(40), 5));
    }
  }

  @Test
  void longExpressionsAndLongSkipsAgreeWithTheJdk() {
    for (int length : LENGTHS) {
      for (String form : List.of("[ab]{%d}", "^.{0,%d}b$", "a[^é]{%d,}b", "h(a|1 ){1,%d}")) {
        String alphabet = form.startsWith("h") ? "hbcdefgijklmnopqrstuvwxyzaaa1 " : "ab";
        checkExpressions(List.of(form.replace("%d", "" + length)), text(alphabet, 400, 100));
      }
    }
  }

  private void checkExpressions(List<String> expressions, int[] text) {
    boolean ignoreCase = random.nextBoolean();
    int flags = Pattern.UNICODE_CHARACTER_CLASS | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0);
    long[] offsets = offsets(text);
    List<byte[]> patterns = new ArrayList<>();
    List<Match> expected = new ArrayList<>();
    for (String expression : expressions) {
      Pattern oracle = Pattern.compile(expression, flags);
      ends(text, end -> matchEndsAt(oracle, text, end))
          .forEach(end -> expected.add(new Match(patterns.size(), offsets[end])));
      patterns.add(expression.getBytes(UTF_8));
    }
    check(new PatternSet(patterns, options(ignoreCase).with(Mode.REGEX)), encode(text), expected);
  }

  private static boolean matchEndsAt(Pattern oracle, int[] text, int end) {
    int from = end;
    int to = end;
    while (from > 0 && text[from - 1] != '\n') {
      from--;
    }
    while (to < text.length && text[to] != '\n') {
      to++;
    }
    String line = new String(text, from, to - from);
    Matcher matcher = oracle.matcher(line).useAnchoringBounds(false);
    int stop = line.offsetByCodePoints(0, end - from);
    return IntStream.rangeClosed(0, end - from)
        .anyMatch(start -> matcher.region(line.offsetByCodePoints(0, start), stop).matches());
  }

  /**
   * No repeat with a least count above 1 holds ^, because the JDK ends a loop at an empty round.
   */
  private String expression(int depth) {
    if (depth == 0) {
      return pick(
          "a", "b", "é", "😀", "z", ".", "[ab]", "[^a]", "[à-ü]", "\\w", "\\S", "\\d", "^", "$");
    }
    String inner = expression(depth - 1);
    return switch (random.nextInt(6)) {
      case 0 -> inner;
      case 1 -> "(" + inner + "|" + (random.nextInt(5) == 0 ? "" : expression(depth - 1)) + ")";
      case 2 -> "(" + inner + ")" + pick("*", "+", "?", "{0}", "{0,2}");
      case 3 -> "(" + inner + ")" + (inner.contains("^") ? "?" : pick("{2}", "{2,}", "{1,3}"));
      default -> inner + expression(depth - 1);
    };
  }

  private static MatchOptions options(boolean ignoreCase) {
    MatchOptions ends = MatchOptions.NONE.with(Mode.ENDS);
    return ignoreCase ? ends.with(Mode.IGNORE_CASE) : ends;
  }

  private void check(PatternSet request, byte[] text, List<Match> expected) {
    Finder.Builder builder =
        Finder.builder()
            .mismatches(request.options().mismatches())
            .edits(request.options().edits());
    request.patterns().forEach(builder::add);
    if (request.options().has(Mode.IGNORE_CASE)) {
      builder.ignoreCase();
    }
    Finder finder = (request.options().has(Mode.REGEX) ? builder.regex() : builder).build();
    List<Match> found = new ArrayList<>();
    Feed feed = finder.feed((pattern, position) -> found.add(new Match(pattern, position)));
    for (int fed = 0; fed < text.length; ) {
      int count = Math.min(text.length - fed, random.nextInt(1 << random.nextInt(9)));
      feed.add(text, fed, count);
      fed += count;
    }
    feed.finish();
    if (request.options().edits() > 0 || request.options().has(Mode.REGEX)) {
      assertThat(found).isSortedAccordingTo(Comparator.comparingLong(Match::position));
    }
    found.sort(Comparator.comparingInt(Match::pattern));
    List<String> patterns = request.patterns().stream().map(p -> new String(p, UTF_8)).toList();
    assertThat(found).as("%s in %s", patterns, new String(text, UTF_8)).isEqualTo(expected);
    assertThat(finder.count(text)).isEqualTo(expected.size());
    checkSpanAndReset(request.matcher(null), text);
  }

  /** An automaton that is reset, and starts a span before a cut, agrees on all after the cut. */
  private void checkSpanAndReset(Automaton automaton, byte[] text) {
    int cut = random.nextInt(text.length + 1);
    int from = Math.max(0, cut - automaton.span());
    if (automaton.span() == Automaton.UNBOUNDED) {
      from = cut;
      while (from > 0 && text[from - 1] != '\n') {
        from--;
      }
    }
    List<Match> expected = matchesAfter(automaton.fresh(), text, 0, cut);
    automaton.find(text, 0, random.nextInt(text.length + 1));
    automaton.reset();
    assertThat(matchesAfter(automaton, text, from, cut)).isEqualTo(expected);
  }

  private static List<Match> matchesAfter(Automaton automaton, byte[] text, int from, int cut) {
    List<Match> found = new ArrayList<>();
    automaton.count(text, from, cut);
    int at = cut;
    while ((at = automaton.find(text, at, text.length)) != Automaton.NO_MATCH) {
      found.add(new Match(automaton.pattern(), at - automaton.back()));
    }
    while (automaton.finish()) {
      found.add(new Match(automaton.pattern(), text.length - automaton.back()));
    }
    return found;
  }

  private int[] text(String alphabet, int length, int meanLine) {
    IntStream.Builder text = IntStream.builder();
    boolean strays = random.nextBoolean();
    for (int i = 0; i < length; i++) {
      if (strays && random.nextInt(20) == 0) {
        Arrays.stream(STRAY_RUNS[random.nextInt(STRAY_RUNS.length)])
            .forEach(value -> text.add(STRAY + value));
      } else {
        text.add(random.nextInt(meanLine) == 0 ? '\n' : letter(alphabet));
      }
    }
    return text.build().toArray();
  }

  private int letter(String alphabet) {
    int[] letters = alphabet.codePoints().toArray();
    return letters[random.nextInt(letters.length)];
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static long[] offsets(int[] text) {
    long[] offsets = new long[text.length + 1];
    for (int i = 0; i < text.length; i++) {
      offsets[i + 1] = offsets[i] + encode(text[i]).length;
    }
    return offsets;
  }

  private static byte[] encode(int... text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int character : text) {
      if (character >= STRAY && character <= STRAY + 0xFF) {
        bytes.write(character - STRAY);
      } else {
        bytes.writeBytes(Character.toString(character).getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
