package dev.pajar.bwt.internal;

import java.util.Arrays;

/**
 * Cuts a stream of symbols into LMS substrings, from left to right, and hands them on in batches.
 *
 * <p>A position is LMS (or S*) if it starts a run of equal symbols that is entered from above and
 * left upwards. A substring runs from one to the next, both included. The stream is read as a
 * circle that starts and ends with the end marker, symbol 0, so the first substring starts with
 * that. It is the smallest, and occurs once: the end marker of the next level.
 *
 * <p>A substring rises and then falls, so it has few runs however long it is. It is held as those.
 */
final class LmsCutter {
  /** Enough for their look-ups to overlap. */
  static final int BATCH = 64;

  private static final int MAX_BATCH_RUNS = 1 << 12;
  private static final long MIXER = 0x9E37_79B9_7F4A_7C15L;

  /** Takes the substrings of a batch. */
  interface Sink {
    void accept(LmsCutter batch);
  }

  // Substring i of the batch is the runs from ends[i - 1], or 0, up to ends[i].
  long[] runSymbols = new long[2 * MAX_BATCH_RUNS];
  long[] runLengths = new long[2 * MAX_BATCH_RUNS];
  final int[] ends = new int[BATCH];
  final long[] hashes = new long[BATCH];
  int size;

  private final Sink sink;
  private int runs;
  private long hash;
  private long symbol;
  private long length = 1;
  private boolean fallen;

  LmsCutter(Sink sink) {
    this.sink = sink;
  }

  /** Continues a hash with one more run. It starts from 0. */
  static long hash(long hash, long symbol, long length) {
    long mixed = (hash + symbol + (length << 40)) * MIXER;
    return mixed ^ (mixed >>> 29);
  }

  /** Takes a symbol above 0. */
  void add(long next) {
    if (next == symbol) {
      length++;
      return;
    }
    boolean falls = next < symbol;
    if (fallen && !falls) {
      endSubstring();
    }
    addRun(symbol, length);
    fallen = falls;
    symbol = next;
    length = 1;
  }

  boolean hasSymbols() {
    return symbol != 0;
  }

  /** Returns the number of symbols in a substring of the batch. */
  long lengthOf(int substring) {
    long symbols = 0;
    for (int run = firstRun(substring); run < ends[substring]; run++) {
      symbols += runLengths[run];
    }
    return symbols;
  }

  int firstRun(int substring) {
    return substring == 0 ? 0 : ends[substring - 1];
  }

  /** Closes the circle. There has been at least one symbol. */
  void finish() {
    add(0);
    endSubstring();
    flush();
  }

  private void endSubstring() {
    addRun(symbol, 1);
    ends[size] = runs;
    hashes[size++] = finishHash(hash);
    hash = 0;
    if (size == BATCH || runs > MAX_BATCH_RUNS) {
      flush();
    }
  }

  /** Finishes a hash from {@link #hash}, as those in {@link #hashes} are. Use its high bits. */
  static long finishHash(long hash) {
    return hash * MIXER;
  }

  private void addRun(long runSymbol, long runLength) {
    if (runs == runSymbols.length) {
      runSymbols = Arrays.copyOf(runSymbols, 2 * runs);
      runLengths = Arrays.copyOf(runLengths, 2 * runs);
    }
    runSymbols[runs] = runSymbol;
    runLengths[runs++] = runLength;
    hash = hash(hash, runSymbol, runLength);
  }

  private void flush() {
    sink.accept(this);
    size = 0;
    runs = 0;
  }
}
