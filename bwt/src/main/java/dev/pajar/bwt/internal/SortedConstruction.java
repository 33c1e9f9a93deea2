package dev.pajar.bwt.internal;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.text.ArrayText;
import dev.pajar.suffixarray.SuffixArrays;
import java.util.function.Consumer;

/** Builds the transform by reading it off the suffix array: the fastest way, and the largest. */
final class SortedConstruction {
  private static final int ROWS_PER_TASK = 1 << 20;

  private SortedConstruction() {}

  /** Returns the peak: the text, its suffix array and the transform. */
  static long peakBytes(long textLength) {
    return (2L + Integer.BYTES) * textLength;
  }

  /** Transforms a text that is not empty. {@code sorted} sees the suffix array before it goes. */
  static Transform transform(Text text, Profiler profiler, Consumer<int[]> sorted) {
    long n = text.length();
    profiler.start("sorting suffixes", 1);
    profiler.add(peakBytes(n) - n);
    byte[] bytes = ArrayText.bytesOf(text);
    int[] suffixes = SuffixArrays.sort(bytes, profiler.threads());
    profiler.start("reading the transform", 1);
    profiler.add(n);
    sorted.accept(suffixes);
    int whole = indexOfZero(suffixes);
    byte[] transform = gather(bytes, suffixes, whole, profiler.threads());
    return new Transform(Text.of(transform), whole + 1L, profiler.finish());
  }

  /** Row 0 is not in the suffix array, and the suffix {@code whole} has no byte before it. */
  private static byte[] gather(byte[] text, int[] suffixes, int whole, int threads) {
    int n = text.length;
    byte[] bytes = new byte[n];
    bytes[0] = text[n - 1];
    Workers.forEach(
        threads,
        IntMath.divide(n, ROWS_PER_TASK, CEILING),
        task -> {
          int from = task * ROWS_PER_TASK;
          int to = from + Math.min(ROWS_PER_TASK, n - from);
          for (int i = from; i < Math.min(to, whole); i++) {
            bytes[i + 1] = text[suffixes[i] - 1];
          }
          for (int i = Math.max(from, whole + 1); i < to; i++) {
            bytes[i] = text[suffixes[i] - 1];
          }
        });
    return bytes;
  }

  private static int indexOfZero(int[] suffixes) {
    int i = 0;
    while (suffixes[i] != 0) {
      i++;
    }
    return i;
  }
}
