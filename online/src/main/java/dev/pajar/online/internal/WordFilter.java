package dev.pajar.online.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * The filter that needs no vectors: eight starts at a step, as the bytes of a {@code long}.
 *
 * <p>The word at a probe's offset, xor the probe's byte in every lane, has a zero lane for each
 * start at which the probe holds. Or-ing such words leaves the zeros at which all hold.
 */
final class WordFilter implements Filter {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  @Override
  public int skip(byte[] text, int from, int to, Probes probes) {
    return probes.pairSuffices()
        ? skipByTwo(text, from, to, probes)
        : skipByFour(text, from, to, probes);
  }

  private static int skipByTwo(byte[] text, int from, int to, Probes probes) {
    int offset0 = probes.offset(0);
    int offset1 = probes.offset(1);
    long value0 = broadcast(probes.value(0));
    long value1 = broadcast(probes.value(1));
    for (int at = from; at < to; at += Long.BYTES) {
      long hits = zeros((word(text, at + offset0) ^ value0) | (word(text, at + offset1) ^ value1));
      if (hits != 0) {
        return at + firstLane(hits);
      }
    }
    return to;
  }

  private static int skipByFour(byte[] text, int from, int to, Probes probes) {
    int offset0 = probes.offset(0);
    int offset1 = probes.offset(1);
    int offset2 = probes.offset(2);
    int offset3 = probes.offset(3);
    long value0 = broadcast(probes.value(0));
    long value1 = broadcast(probes.value(1));
    long value2 = broadcast(probes.value(2));
    long value3 = broadcast(probes.value(3));
    for (int at = from; at < to; at += Long.BYTES) {
      long hits =
          zeros(
              (word(text, at + offset0) ^ value0)
                  | (word(text, at + offset1) ^ value1)
                  | (word(text, at + offset2) ^ value2)
                  | (word(text, at + offset3) ^ value3));
      if (hits != 0) {
        return at + firstLane(hits);
      }
    }
    return to;
  }

  private static long word(byte[] text, int at) {
    return (long) WORDS.get(text, at);
  }

  private static long broadcast(byte value) {
    return Byte.toUnsignedLong(value) * LOW_BITS;
  }

  /** Marks the first zero lane, and none before it. Its borrow may mark later ones falsely. */
  private static long zeros(long lanes) {
    return (lanes - LOW_BITS) & ~lanes & HIGH_BITS;
  }

  private static int firstLane(long marks) {
    return Long.numberOfTrailingZeros(marks) >>> 3;
  }
}
