package dev.pajar.formats;

import static dev.pajar.formats.Bits.check;

import java.io.IOException;

/**
 * A decoding table of Finite State Entropy (RFC 8878, 4.1). Each state gives a symbol, and the next
 * state as a base plus some bits of the stream.
 *
 * <pre>entry = base: 16 bits | width: 8 bits | symbol: 8 bits</pre>
 */
final class FseTable {
  private static final int MIN_LOG = 5;
  private static final String INVALID = "an entropy table is invalid";

  final int[] entries;
  private final int maxLog;
  private final int symbols;

  /** The table has {@code 1 << log} states. Negative until it is set. */
  int log = -1;

  FseTable(int maxLog, int symbols) {
    this.entries = new int[1 << maxLog];
    this.maxLog = maxLog;
    this.symbols = symbols;
  }

  static int symbol(int entry) {
    return entry & 0xFF;
  }

  static int width(int entry) {
    return entry >>> 8 & 0xFF;
  }

  /** Returns the state after an entry, whose bits are at a position of the stream. */
  static int next(int entry, byte[] in, int bit) {
    return (entry >>> 16) + Bits.field(in, bit, width(entry));
  }

  void setOnly(int symbol) throws IOException {
    check(symbol < symbols, INVALID);
    log = 0;
    entries[0] = symbol;
  }

  /** Sets the table from its description, and returns where that ends. */
  int read(byte[] in, int from, int to) throws IOException {
    int bit = Byte.SIZE * from;
    int accuracy = MIN_LOG + Bits.field(in, bit, 4);
    bit += 4;
    check(accuracy <= maxLog, INVALID);
    int[] shares = new int[symbols];
    int symbol = 0;
    for (int left = 1 << accuracy; left > 0; ) {
      check(symbol < symbols && bit < Byte.SIZE * to, INVALID);
      // A value is from 0 to left + 1. The smallest ones take one bit less.
      int width = Bits.log2(left + 1);
      int shortOnes = (2 << width) - (left + 2);
      int value = Bits.field(in, bit, width);
      if (value >= shortOnes) {
        value = Bits.field(in, bit, width + 1);
        value -= value >= 1 << width ? shortOnes : 0;
        bit++;
      }
      bit += width;
      shares[symbol++] = value - 1;
      left -= Math.abs(value - 1);
      for (int zeros = 3; value == 1 && zeros == 3 && symbol < symbols; bit += 2) {
        zeros = Bits.field(in, bit, 2);
        symbol += zeros;
      }
    }
    check(bit <= Byte.SIZE * to, INVALID);
    set(shares, accuracy);
    return (bit + Byte.SIZE - 1) / Byte.SIZE;
  }

  /** Sets the table from each symbol's number of states, where -1 is "less than one". */
  void set(int[] shares, int accuracy) {
    log = accuracy;
    int size = 1 << accuracy;
    int rare = size;
    int[] ranks = new int[shares.length];
    for (int symbol = 0; symbol < shares.length; symbol++) {
      ranks[symbol] = Math.abs(shares[symbol]);
      if (shares[symbol] < 0) {
        entries[--rare] = symbol;
      }
    }
    int step = size / 2 + size / 8 + 3;
    int state = 0;
    for (int symbol = 0; symbol < shares.length; symbol++) {
      for (int i = 0; i < shares[symbol]; i++) {
        entries[state] = symbol;
        do {
          state = (state + step) & (size - 1);
        } while (state >= rare);
      }
    }
    for (int i = 0; i < size; i++) {
      int rank = ranks[entries[i]]++;
      int width = accuracy - Bits.log2(rank);
      entries[i] |= ((rank << width) - size) << 16 | width << 8;
    }
  }
}
