package dev.pajar.formats;

import static dev.pajar.formats.Bits.check;

import java.io.IOException;

/**
 * The sequences of a Zstandard block (RFC 8878, 3.1.1.3.2). Each copies some literals, and then a
 * match from earlier output. Its three numbers are each a code from an {@link FseTable}, and extra
 * bits.
 */
final class ZstdSequences {
  private static final int[] LITERAL_SHARES = {
    4, 3, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 2, 1, 1, 1, 1, 1,
    -1, -1, -1, -1
  };
  private static final int[] MATCH_SHARES = {
    1, 4, 3, 2, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
    1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1, -1, -1
  };
  private static final int[] OFFSET_SHARES = {
    1, 1, 1, 1, 1, 1, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1
  };

  /** For each code: its least length, above eight bits that count its extra bits. */
  private static final int[] LITERAL_LENGTHS =
      lengths(0, 16, 1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);

  private static final int[] MATCH_LENGTHS =
      lengths(3, 32, 1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);

  private static final int PREDEFINED = 0;
  private static final int ONE_SYMBOL = 1;
  private static final int DESCRIBED = 2;
  private static final int REPEATS = 3;
  private static final String INVALID = "a block's sequences are invalid";

  private final FseTable literalTable = new FseTable(9, LITERAL_LENGTHS.length);
  private final FseTable offsetTable = new FseTable(8, Integer.SIZE);
  private final FseTable matchTable = new FseTable(9, MATCH_LENGTHS.length);

  /** The offsets last used, the latest first. */
  private final int[] recent = new int[REPEATS];

  private static int[] lengths(int least, int exact, int... extraBits) {
    int[] codes = new int[exact + extraBits.length];
    int length = least;
    for (int code = 0; code < codes.length; code++) {
      int width = code < exact ? 0 : extraBits[code - exact];
      codes[code] = length << 8 | width;
      length += 1 << width;
    }
    return codes;
  }

  void startFrame() {
    literalTable.log = -1;
    offsetTable.log = -1;
    matchTable.log = -1;
    recent[0] = 1;
    recent[1] = 4;
    recent[2] = 8;
  }

  /** Decodes the section from {@code from} to {@code to}, and writes the block to the window. */
  void run(byte[] in, int from, int to, ZstdLiterals literals, ZstdWindow out) throws IOException {
    int at = from;
    int count = in[at++] & 0xFF;
    if (count == 0xFF) {
      count = 0x7F00 + Bits.field(in, Byte.SIZE * at, Short.SIZE);
      at += 2;
    } else if (count >= 0x80) {
      count = (count - 0x80) << 8 | (in[at++] & 0xFF);
    }
    int used = 0;
    if (count == 0) {
      check(at == to, INVALID);
    } else {
      int modes = in[at++] & 0xFF;
      check(at < to && modes % 4 == 0, INVALID);
      at = choose(literalTable, modes >> 6, LITERAL_SHARES, 6, in, at, to);
      at = choose(offsetTable, modes >> 4 & 3, OFFSET_SHARES, 5, in, at, to);
      at = choose(matchTable, modes >> 2 & 3, MATCH_SHARES, 6, in, at, to);
      used = execute(in, at, to, count, literals, out);
    }
    out.append(literals.bytes, used, literals.count - used);
  }

  private static int choose(
      FseTable table, int mode, int[] shares, int log, byte[] in, int at, int to)
      throws IOException {
    switch (mode) {
      case PREDEFINED -> table.set(shares, log);
      case ONE_SYMBOL -> {
        table.setOnly(in[at] & 0xFF);
        return at + 1;
      }
      case DESCRIBED -> {
        return table.read(in, at, to);
      }
      default -> check(table.log >= 0, INVALID);
    }
    return at;
  }

  /** Returns how many literals the sequences took. */
  private int execute(byte[] in, int from, int to, int count, ZstdLiterals literals, ZstdWindow out)
      throws IOException {
    int floor = Byte.SIZE * from;
    int bit = Bits.top(in, from, to) - literalTable.log;
    int literalState = Bits.field(in, bit, literalTable.log);
    bit -= offsetTable.log;
    int offsetState = Bits.field(in, bit, offsetTable.log);
    bit -= matchTable.log;
    int matchState = Bits.field(in, bit, matchTable.log);
    int used = 0;
    for (int left = count; left > 0; left--) {
      int literalEntry = literalTable.entries[literalState];
      int offsetEntry = offsetTable.entries[offsetState];
      int matchEntry = matchTable.entries[matchState];

      int offsetWidth = FseTable.symbol(offsetEntry);
      bit -= offsetWidth;
      int offsetValue = (1 << offsetWidth) + Bits.field(in, bit, offsetWidth);
      int match = MATCH_LENGTHS[FseTable.symbol(matchEntry)];
      bit -= match & 0xFF;
      int matchLength = (match >>> 8) + Bits.field(in, bit, match & 0xFF);
      int literal = LITERAL_LENGTHS[FseTable.symbol(literalEntry)];
      bit -= literal & 0xFF;
      int literalLength = (literal >>> 8) + Bits.field(in, bit, literal & 0xFF);
      check(bit >= floor && offsetValue > 0 && used + literalLength <= literals.count, INVALID);

      out.append(literals.bytes, used, literalLength);
      used += literalLength;
      out.repeat(offset(offsetValue, literalLength), matchLength);

      if (left > 1) {
        bit -= FseTable.width(literalEntry);
        literalState = FseTable.next(literalEntry, in, bit);
        bit -= FseTable.width(matchEntry);
        matchState = FseTable.next(matchEntry, in, bit);
        bit -= FseTable.width(offsetEntry);
        offsetState = FseTable.next(offsetEntry, in, bit);
      }
    }
    check(bit == floor, INVALID);
    return used;
  }

  /** Values 1 to 3 name a recent offset. With no literals the latest is useless, so they shift. */
  private int offset(int value, int literalLength) {
    int rank = REPEATS;
    int offset = value - REPEATS;
    if (value <= REPEATS) {
      rank = literalLength == 0 ? value : value - 1;
      offset = rank == REPEATS ? recent[0] - 1 : recent[rank];
    }
    if (rank > 1) {
      recent[2] = recent[1];
    }
    if (rank > 0) {
      recent[1] = recent[0];
      recent[0] = offset;
    }
    return offset;
  }
}
