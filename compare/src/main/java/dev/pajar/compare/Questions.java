package dev.pajar.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Derives the patterns of the {@linkplain Operation#QUESTIONS questions}. They are handled as
 * ISO-8859-1 strings, which have one character for each byte.
 */
final class Questions {
  private static final int MAX_PATTERNS = 1000;

  /** Keeps the automaton of an expression small, however long a given pattern is. */
  private static final int MAX_PATTERN_BYTES = 200;

  private static final int FREQUENT_PATTERNS = 50;
  private static final int FREQUENT_BYTES = 4;
  private static final long SEED = 1;

  /**
   * The rest of a UTF-8 character at the start, or the start of one at the end, matches nothing.
   */
  private static final Pattern CUT_CHARACTER =
      Pattern.compile(
          "^[\\x80-\\xBF]{1,3}|([\\xC0-\\xFF]|[\\xE0-\\xFF][\\x80-\\xBF]|[\\xF0-\\xFF][\\x80-\\xBF]{2})\\z");

  private Questions() {}

  /**
   * Returns the patterns of each question that can be asked.
   *
   * @param patterns those that are counted and located, in random order
   * @param sample patterns drawn from the text, which tell what is frequent in it
   * @param hasLines false for sequences, each of which is one line however long it is
   */
  static Map<Operation, List<byte[]>> of(
      List<byte[]> patterns, List<byte[]> sample, boolean hasLines) {
    List<String> phrases = withinLines(patterns).stream().limit(MAX_PATTERNS).toList();
    Random random = new Random(SEED);
    Map<Operation, List<byte[]>> questions = new EnumMap<>(Operation.class);
    if (hasLines) {
      questions.put(Operation.LINES, bytes(phrases));
      questions.put(Operation.PAGE, bytes(frequent(withinLines(sample))));
    }
    questions.put(
        Operation.EXPRESSION,
        bytes(phrases.stream().map(phrase -> expression(phrase, random)).toList()));
    questions.put(Operation.MISMATCHES, bytes(phrases));
    questions.values().removeIf(List::isEmpty);
    return questions;
  }

  /** Returns the patterns that hold no newline, or if there are none, the lines of the others. */
  private static List<String> withinLines(List<byte[]> patterns) {
    List<String> all =
        patterns.stream()
            .map(each -> new String(each, 0, Math.min(each.length, MAX_PATTERN_BYTES), ISO_8859_1))
            .map(each -> CUT_CHARACTER.matcher(each).replaceAll(""))
            .filter(each -> !each.isEmpty())
            .toList();
    List<String> whole = all.stream().filter(each -> !each.contains("\n")).toList();
    return whole.isEmpty()
        ? all.stream().flatMap(String::lines).filter(line -> !line.isEmpty()).toList()
        : whole;
  }

  /** Returns the commonest beginnings of the patterns. */
  private static List<String> frequent(List<String> sample) {
    Map<String, Integer> times = new LinkedHashMap<>();
    for (String pattern : sample) {
      times.merge(
          pattern.substring(0, Math.min(FREQUENT_BYTES, pattern.length())), 1, Integer::sum);
    }
    return times.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(FREQUENT_PATTERNS)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Puts an optional class between two characters, so the phrase itself still matches. */
  private static String expression(String phrase, Random random) {
    int cut = 1 + random.nextInt(phrase.length());
    while (cut < phrase.length() && isUtf8Continuation(phrase.charAt(cut))) {
      cut++;
    }
    return escaped(phrase.substring(0, cut)) + "[a-z]?" + escaped(phrase.substring(cut));
  }

  private static boolean isUtf8Continuation(char symbol) {
    return (symbol & 0xC0) == 0x80;
  }

  private static String escaped(String literal) {
    return literal.replaceAll("[\\\\.\\[\\]{}()*+?^$|]", "\\\\$0");
  }

  private static List<byte[]> bytes(List<String> patterns) {
    return patterns.stream().map(pattern -> pattern.getBytes(ISO_8859_1)).toList();
  }
}
