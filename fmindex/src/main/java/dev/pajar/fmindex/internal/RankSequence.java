package dev.pajar.fmindex.internal;

import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.store.Damage;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.util.function.IntToLongFunction;

/**
 * A sequence of bytes that answers LF(c, i): how many symbols are less than c, plus how many equal
 * it before position i.
 */
public abstract sealed class RankSequence permits WaveletForest, TwoBitSequence {
  static final String SMALLER = "smaller";
  static final int SYMBOLS = 256;

  /** Takes the rows that LF gives for so many positions from one on. Any thread may call it. */
  @FunctionalInterface
  public interface Sink {
    void accept(long from, int[] rows, int count);
  }

  private final long[] smaller = new long[SYMBOLS + 1];

  RankSequence(Sections in) {
    Storage stored = in.storage(SMALLER);
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      smaller[symbol + 1] = stored.getLong((long) symbol * Long.BYTES);
      Damage.check(count(symbol) >= 0, "the symbol counts are impossible");
    }
  }

  /** Opens what a {@link SequenceBuilder} wrote. */
  public static RankSequence open(Sections in) {
    return in.has(TwoBitSequence.LETTERS) ? new TwoBitSequence(in) : new WaveletForest(in);
  }

  /** Writes and returns, for each symbol, how many are smaller, given how often each occurs. */
  static long[] writeSmaller(IntToLongFunction counts, Sections.Builder out) {
    long[] smaller = new long[SYMBOLS + 1];
    Storage stored = Storage.allocate((long) SYMBOLS * Long.BYTES);
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      smaller[symbol + 1] = smaller[symbol] + counts.applyAsLong(symbol);
      stored.putLong((long) symbol * Long.BYTES, smaller[symbol + 1]);
    }
    out.put(SMALLER, stored);
    return smaller;
  }

  /** Returns the number of symbols. */
  public final long length() {
    return smaller[SYMBOLS];
  }

  /** Returns how often a symbol occurs. */
  public final long count(int symbol) {
    return smaller[symbol + 1] - smaller[symbol];
  }

  /** Returns how many symbols are less than this one. */
  public final long smaller(int symbol) {
    return smaller[symbol];
  }

  /** Returns whether a table of k-mers should cover a symbol. The answer is part of the format. */
  public abstract boolean isCommon(int symbol);

  /** Returns about how long a step takes, as a multiple of one in a fast forest. */
  public abstract double stepCost();

  /** Reads the first cache line that a query needs, at a position before the end. */
  public abstract int touch(long position);

  /** Replaces both ends of a range by their LF; if the result is empty, it may be anywhere. */
  public abstract void lf(int symbol, Range range);

  /**
   * While an index is built, makes a position one that {@link PositionLanes#listMarked} lists. It
   * may be the end.
   */
  public void mark(long position) {}

  /** Returns room for so many ranges that step together. */
  public abstract RangeLanes rangeLanes(int capacity);

  /** Returns room for so many positions that step together. */
  public abstract PositionLanes positionLanes(int capacity);

  /** Finds the row, which is LF plus one, of every position. The rows must fit an {@code int}. */
  public abstract void decode(Threads threads, Sink sink);
}
