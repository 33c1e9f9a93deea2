package dev.pajar.fmindex.rindex;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.bwt.internal.Transform;
import dev.pajar.internal.concurrent.Phase;

/**
 * Cuts a transform into runs, in one pass and constant memory. A run also ends at the end marker,
 * and at a few evenly spaced places, so that even one long run has samples to split a locate at.
 */
final class RunCutter {
  private static final int CHUNK_BYTES = 1 << 16;
  private static final int MAX_EXTRA_CUTS = 1024;
  private static final int MIN_SPACING = 4096;

  /** Takes the runs in order. */
  @FunctionalInterface
  interface Sink {
    void accept(int symbol, long start, long length);
  }

  /** Runs that can be gone through several times, each under the name of a phase. */
  @FunctionalInterface
  interface Source {
    void forEach(String phaseName, Sink sink);
  }

  private RunCutter() {}

  /** Returns the distance between the extra cuts. It starts anew at the end marker. */
  static long spacing(long textLength) {
    return Math.max(MIN_SPACING, textLength / MAX_EXTRA_CUTS);
  }

  static void cut(Transform transform, Options options, String phaseName, Sink sink) {
    long n = transform.bytes().length();
    Phase phase = new Phase(options, phaseName, n);
    long spacing = spacing(n);
    byte[] chunk = new byte[(int) Math.min(CHUNK_BYTES, spacing)];
    for (long from = 0; from < n; ) {
      long to = Math.min(from + spacing, from < transform.primary() ? transform.primary() : n);
      cutBetween(transform.bytes(), from, to, chunk, sink);
      phase.advance(to - from);
      from = to;
    }
  }

  private static void cutBetween(Text bytes, long from, long to, byte[] chunk, Sink sink) {
    long start = from;
    bytes.read(from, chunk, 0, 1);
    byte symbol = chunk[0];
    for (long at = from; at < to; at += chunk.length) {
      int count = (int) Math.min(chunk.length, to - at);
      bytes.read(at, chunk, 0, count);
      for (int i = 0; i < count; i++) {
        if (chunk[i] != symbol) {
          sink.accept(symbol & 0xFF, start, at + i - start);
          symbol = chunk[i];
          start = at + i;
        }
      }
    }
    sink.accept(symbol & 0xFF, start, to - start);
  }
}
