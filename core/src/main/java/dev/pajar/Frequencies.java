package dev.pajar;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import java.util.ArrayList;
import java.util.List;

/** What an engine can cheaply tell of its text: the bytes in it, and how often strings occur. */
final class Frequencies {
  /** Stands for a count that was given up, and is above any that is worth locating. */
  static final long MANY = 1L << 40;

  /** An engine that counts by locating is asked for no more occurrences of a string than this. */
  private static final int FEW = 16;

  /** An index counts one byte in a tenth of this, even before its code is compiled. */
  private static final long SCANNING_NANOS = 500_000;

  private static final int PROBES = 4;

  /** Enough for an index to overlap its cache misses. An interrupt waits for one batch. */
  private static final int BATCH = 256;

  private static final int SYMBOLS = 256;

  private final Corpus corpus;
  private final Engine engine;
  private final boolean[] present = new boolean[SYMBOLS];
  private final List<byte[]> alphabet = new ArrayList<>();
  private boolean ascii = true;

  Frequencies(Corpus corpus) {
    this.corpus = corpus;
    engine = corpus.stored().engine();
    List<byte[]> symbols = new ArrayList<>();
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      symbols.add(new byte[] {(byte) symbol});
    }
    long[] counts = of(symbols);
    long separators = corpus.stored().length() - corpus.length();
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      byte[] bytes = symbols.get(symbol);
      present[symbol] =
          counts[symbol] > 0
              && symbol != Census.NEWLINE
              && (counts[symbol] != separators || locateUpTo(bytes, 1) > 0);
      if (present[symbol]) {
        alphabet.add(bytes);
        ascii &= bytes[0] >= 0;
      }
    }
  }

  /**
   * Returns whether counting reads the whole text, and so much of it that this matters. No provider
   * has to say so, but the clock does. It decides only how matches are found, never which.
   */
  static boolean scans(Engine engine) {
    for (int probe = 0; probe < PROBES && !engine.countsByLocating(); probe++) {
      long start = System.nanoTime();
      engine.count(new byte[] {'A'});
      if (System.nanoTime() - start < SCANNING_NANOS) {
        return false;
      }
    }
    return !engine.countsByLocating();
  }

  /** Returns each byte that a match may hold. */
  List<byte[]> alphabet() {
    return alphabet;
  }

  boolean isAscii() {
    return ascii;
  }

  /** Returns false if a byte of a string is not in the alphabet. */
  boolean mayHold(byte[] string) {
    for (byte symbol : string) {
      if (!present[Byte.toUnsignedInt(symbol)]) {
        return false;
      }
    }
    return true;
  }

  /** Returns, for each string, a number that its occurrences in documents are not above. */
  long[] of(List<byte[]> strings) {
    long[] counts = new long[strings.size()];
    for (int from = 0; from < counts.length; from += BATCH) {
      Workers.checkInterrupt();
      int to = Math.min(counts.length, from + BATCH);
      if (engine.countsByLocating()) {
        for (int i = from; i < to; i++) {
          long found = locateUpTo(strings.get(i), FEW);
          counts[i] = found < FEW ? found : MANY;
        }
      } else {
        System.arraycopy(engine.countAll(strings.subList(from, to)), 0, counts, from, to - from);
      }
    }
    return counts;
  }

  /** Counts a string's occurrences by locating them, and stops at about a limit. */
  long locateUpTo(byte[] string, long limit) {
    Cursor cursor = corpus.locate(string);
    long[] batch = new long[(int) Math.max(1, Math.min(BATCH, limit))];
    long total = 0;
    for (int found = 1; found > 0 && total < limit; total += found) {
      Workers.checkInterrupt();
      found = cursor.next(batch);
    }
    return total;
  }
}
