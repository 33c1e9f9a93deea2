package dev.pajar.internal.query;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.store.EstimatingEngine;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Steps;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an engine can cheaply tell of its text: the bytes in it, and how often strings occur. */
final class Frequencies {
  /** Stands for a count that was given up, and is above any that is worth locating. */
  static final long MANY = 1L << 40;

  /** An engine that counts by locating is asked for no more occurrences of a string than this. */
  private static final int FEW = 16;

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
              && symbol != '\n'
              && (counts[symbol] != separators || locateUpTo(corpus, bytes, 1) > 0);
      if (present[symbol]) {
        alphabet.add(bytes);
        ascii &= bytes[0] >= 0;
      }
    }
  }

  /** Returns about how often each string occurs, and 0 only if it does not. */
  static long[] estimates(Corpus corpus, List<byte[]> strings) {
    long[] estimates = EstimatingEngine.estimateAll(corpus.stored().engine(), strings);
    if (estimates == null) {
      estimates = new long[strings.size()];
      for (int i = 0; i < estimates.length; i++) {
        estimates[i] = locateUpTo(corpus, strings.get(i), BATCH);
      }
    }
    return estimates;
  }

  /** Returns about how often some strings occur in all. */
  static double estimate(Corpus corpus, List<byte[]> strings) {
    double sum = 0;
    for (long each : estimates(corpus, strings)) {
      sum += (double) each;
    }
    return sum;
  }

  @Nullable Steps steps() {
    return engine.steps().orElse(null);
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
          long found = locateUpTo(corpus, strings.get(i), FEW);
          counts[i] = found < FEW ? found : MANY;
        }
      } else {
        System.arraycopy(engine.countAll(strings.subList(from, to)), 0, counts, from, to - from);
      }
    }
    return counts;
  }

  /** Returns how often a seed occurs, or at least a limit. */
  long candidates(Seed seed, long limit) {
    if (seed.from() == seed.to() || seed.occurrences() < MANY) {
      return Math.min(limit, seed.occurrences());
    }
    long total = 0;
    for (int i = 0; i < seed.strings().size() && total < limit; i++) {
      total += locateUpTo(corpus, seed.strings().get(i), limit - total);
    }
    return total;
  }

  /** Counts a string's occurrences by locating them, and stops at about a limit. */
  private static long locateUpTo(Corpus corpus, byte[] string, long limit) {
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
