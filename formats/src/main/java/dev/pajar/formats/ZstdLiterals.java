package dev.pajar.formats;

import static dev.pajar.formats.Bits.check;

import java.io.IOException;
import java.util.Arrays;

/** The literals of a Zstandard block: stored, one byte repeated, or Huffman-coded. */
final class ZstdLiterals {
  private static final int RAW = 0;
  private static final int REPEATED = 1;
  private static final int WITH_TREE = 2;
  private static final int MAX_CODE_BITS = 11;
  private static final int MAX_WEIGHTS = 255;
  private static final int FIRST_DIRECT_HEADER = 128;
  private static final int JUMP_TABLE_BYTES = 6;
  private static final String INVALID = "a block's literals are invalid";

  final byte[] bytes = new byte[ZstdFrames.MAX_BLOCK_BYTES + Bits.MARGIN];
  int count;

  /** For the next {@code codeBits} bits of a stream: the code's length, above its symbol. */
  private final char[] codes = new char[1 << MAX_CODE_BITS];

  private final FseTable weightTable = new FseTable(6, MAX_CODE_BITS + 1);
  private int codeBits;

  void startFrame() {
    codeBits = 0;
  }

  /** Decodes the section that starts at {@code from}, and returns where it ends. */
  int read(byte[] in, int from, int to) throws IOException {
    int bit = Byte.SIZE * from;
    int type = Bits.field(in, bit, 2);
    int form = Bits.field(in, bit + 2, 2);
    if (type == RAW || type == REPEATED) {
      int header = form % 2 == 0 ? 1 : form / 2 + 2;
      count = header == 1 ? Bits.field(in, bit + 3, 5) : Bits.field(in, bit + 4, 8 * header - 4);
      int end = from + header + (type == RAW ? count : 1);
      check(count <= ZstdFrames.MAX_BLOCK_BYTES && end <= to, INVALID);
      if (type == RAW) {
        System.arraycopy(in, from + header, bytes, 0, count);
      } else {
        Arrays.fill(bytes, 0, count, in[from + header]);
      }
      return end;
    }
    int header = Math.max(3, form + 2);
    int width = 4 * header - 2;
    count = Bits.field(in, bit + 4, width);
    int end = from + header + Bits.field(in, bit + 4 + width, width);
    check(count <= ZstdFrames.MAX_BLOCK_BYTES && end <= to, INVALID);
    int streams = type == WITH_TREE ? readTree(in, from + header, end) : from + header;
    check(codeBits > 0, INVALID);
    if (form == 0) {
      finish(in, streams, Bits.top(in, streams, end), 0, count);
    } else {
      decodeFour(in, streams, end);
    }
    return end;
  }

  private int readTree(byte[] in, int from, int to) throws IOException {
    int header = in[from] & 0xFF;
    int[] weights = new int[MAX_WEIGHTS + 1];
    boolean direct = header >= FIRST_DIRECT_HEADER;
    int given = header - FIRST_DIRECT_HEADER + 1;
    int end = from + 1 + (direct ? (given + 1) / 2 : header);
    check(end <= to, INVALID);
    if (direct) {
      for (int i = 0; i < given; i++) {
        weights[i] = Bits.field(in, Byte.SIZE * (from + 1) + 4 * (i ^ 1), 4);
      }
    } else {
      given = readWeights(in, from + 1, end, weights);
    }
    setCodes(weights, given);
    return end;
  }

  /** Two states take turns until the stream runs out. Returns the number of weights. */
  private int readWeights(byte[] in, int from, int to, int[] weights) throws IOException {
    int start = weightTable.read(in, from, to);
    int log = weightTable.log;
    int bit = Bits.top(in, start, to) - 2 * log;
    check(bit >= Byte.SIZE * start, INVALID);
    int[] states = {Bits.field(in, bit + log, log), Bits.field(in, bit, log)};
    for (int i = 0; i < MAX_WEIGHTS; i++) {
      int entry = weightTable.entries[states[i % 2]];
      weights[i] = FseTable.symbol(entry);
      if (bit < Byte.SIZE * start) {
        return i + 1;
      }
      bit -= FseTable.width(entry);
      states[i % 2] = FseTable.next(entry, in, bit);
    }
    throw new IOException(INVALID);
  }

  /** A symbol of weight w takes 2^(w-1) entries. The last weight is what fills the table. */
  private void setCodes(int[] weights, int given) throws IOException {
    int taken = 0;
    for (int i = 0; i < given; i++) {
      taken += 1 << weights[i] >> 1;
    }
    codeBits = Bits.log2(taken) + 1;
    int rest = (1 << codeBits) - taken;
    check(taken > 0 && codeBits <= MAX_CODE_BITS && Integer.bitCount(rest) == 1, INVALID);
    weights[given] = Bits.log2(rest) + 1;
    int at = 0;
    for (int weight = 1; weight <= codeBits; weight++) {
      for (int symbol = 0; symbol <= given; symbol++) {
        if (weights[symbol] == weight) {
          int end = at + (1 << weight >> 1);
          Arrays.fill(codes, at, end, (char) ((codeBits + 1 - weight) << 8 | symbol));
          at = end;
        }
      }
    }
  }

  /** Each stream holds a quarter. They are decoded in step, so that their loads overlap. */
  private void decodeFour(byte[] in, int from, int to) throws IOException {
    int start0 = from + JUMP_TABLE_BYTES;
    int start1 = start0 + Bits.field(in, Byte.SIZE * from, Short.SIZE);
    int start2 = start1 + Bits.field(in, Byte.SIZE * (from + 2), Short.SIZE);
    int start3 = start2 + Bits.field(in, Byte.SIZE * (from + 4), Short.SIZE);
    int quarter = (count + 3) / 4;
    int last = count - 3 * quarter;
    check(start3 < to && last >= 0, INVALID);
    int bit0 = Bits.top(in, start0, start1);
    int bit1 = Bits.top(in, start1, start2);
    int bit2 = Bits.top(in, start2, start3);
    int bit3 = Bits.top(in, start3, to);
    int floor = Byte.SIZE * start0;
    int i = 0;
    for (;
        i < last && ((bit0 - floor) | (bit1 - floor) | (bit2 - floor) | (bit3 - floor)) >= 0;
        i++) {
      bit0 = decode(in, bit0, i);
      bit1 = decode(in, bit1, quarter + i);
      bit2 = decode(in, bit2, 2 * quarter + i);
      bit3 = decode(in, bit3, 3 * quarter + i);
    }
    finish(in, start0, bit0, i, quarter);
    finish(in, start1, bit1, quarter + i, 2 * quarter);
    finish(in, start2, bit2, 2 * quarter + i, 3 * quarter);
    finish(in, start3, bit3, 3 * quarter + i, count);
  }

  /** Decodes the rest of a stream, which has to come out even. */
  private void finish(byte[] in, int start, int top, int from, int to) throws IOException {
    int bit = top;
    int at = from;
    while (at < to && bit >= Byte.SIZE * start) {
      bit = decode(in, bit, at++);
    }
    check(at == to && bit == Byte.SIZE * start, INVALID);
  }

  private int decode(byte[] in, int bit, int at) {
    int code = codes[Bits.field(in, bit - codeBits, codeBits)];
    bytes[at] = (byte) code;
    return bit - (code >>> 8);
  }
}
