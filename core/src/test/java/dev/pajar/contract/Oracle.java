package dev.pajar.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pajar.Searcher;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** The naive search, and the comparison of an index with it. */
public final class Oracle {
  /** A more frequent pattern is only counted: a sampled index takes microseconds to locate one. */
  private static final int MAX_LOCATED = 1000;

  private static final int SHOWN_BYTES = 40;

  private Oracle() {}

  /** Tries the pattern at every position. */
  public static long[] locate(byte[] text, byte[] pattern) {
    LongStream.Builder found = LongStream.builder();
    for (int at = 0; at + pattern.length <= text.length; at++) {
      int same = 0;
      while (same < pattern.length && text[at + same] == pattern[same]) {
        same++;
      }
      if (same == pattern.length) {
        found.add(at);
      }
    }
    return found.build().toArray();
  }

  /** Checks the length, the extracted text, and every kind of query for each pattern. */
  static void check(Searcher searcher, byte[] text, List<byte[]> patterns) {
    assertEquals(text.length, searcher.length(), () -> "length of " + show(text));
    assertArrayEquals(text, searcher.extract(0, text.length), () -> "extract " + show(text));
    long[] counts = searcher.countAll(patterns);
    assertEquals(patterns.size(), counts.length, "results of countAll");
    for (int i = 0; i < counts.length; i++) {
      byte[] pattern = patterns.get(i);
      long[] expected = locate(text, pattern);
      assertEquals(expected.length, searcher.count(pattern), query("count", pattern, text));
      assertEquals(expected.length, counts[i], query("countAll", pattern, text));
      if (expected.length <= MAX_LOCATED) {
        assertArrayEquals(expected, searcher.locate(pattern), query("locate", pattern, text));
      }
    }
  }

  /** Checks positions that came in any order. */
  static void checkUnordered(LongStream.Builder found, byte[] text, byte[] pattern) {
    long[] positions = found.build().sorted().toArray();
    assertArrayEquals(locate(text, pattern), positions, query("stream", pattern, text));
  }

  static void checkSlice(byte[] slice, byte[] text, int from, int length) {
    assertThat(slice)
        .as(() -> "extract " + length + " from " + from + " of " + show(text))
        .isEqualTo(Arrays.copyOfRange(text, from, from + length));
  }

  static Supplier<String> query(String kind, byte[] pattern, byte[] text) {
    return () -> kind + " " + show(pattern) + " in " + show(text);
  }

  static String show(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, SHOWN_BYTES));
    return "[" + start + (bytes.length > SHOWN_BYTES ? "... " + bytes.length + " bytes]" : "]");
  }
}
