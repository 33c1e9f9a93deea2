package dev.pajar.formats;

import static java.lang.Long.rotateLeft;

/** XXH64 with a seed of zero, the checksum of a Zstandard frame. */
final class XxHash64 {
  private static final long PRIME1 = 0x9E37_79B1_85EB_CA87L;
  private static final long PRIME2 = 0xC2B2_AE3D_27D4_EB4FL;
  private static final long PRIME3 = 0x1656_67B1_9E37_79F9L;
  private static final long PRIME4 = 0x85EB_CA77_C2B2_AE63L;
  private static final long PRIME5 = 0x27D4_EB2F_1656_67C5L;
  private static final int STRIPE = 32;

  @SuppressWarnings("ConstantOverflow") // The arithmetic is modulo 2^64.
  private final long[] lanes = {PRIME1 + PRIME2, PRIME2, 0, -PRIME1};

  /** The bytes after the last whole stripe. */
  private final byte[] rest = new byte[STRIPE + Long.BYTES];

  private long length;

  void update(byte[] bytes, int from, int to) {
    int held = (int) (length % STRIPE);
    length += to - from;
    int at = from + Math.min(to - from, STRIPE - held);
    System.arraycopy(bytes, from, rest, held, at - from);
    if (held + at - from == STRIPE) {
      stripes(rest, 0, STRIPE);
      at = stripes(bytes, at, to);
      System.arraycopy(bytes, at, rest, 0, to - at);
    }
  }

  long digest() {
    long hash = PRIME5;
    if (length >= STRIPE) {
      hash =
          rotateLeft(lanes[0], 1)
              + rotateLeft(lanes[1], 7)
              + rotateLeft(lanes[2], 12)
              + rotateLeft(lanes[3], 18);
      for (long lane : lanes) {
        hash = (hash ^ round(0, lane)) * PRIME1 + PRIME4;
      }
    }
    hash += length;
    int held = (int) (length % STRIPE);
    int at = 0;
    for (; at + Long.BYTES <= held; at += Long.BYTES) {
      hash = rotateLeft(hash ^ round(0, Bits.word(rest, at)), 27) * PRIME1 + PRIME4;
    }
    if (at + Integer.BYTES <= held) {
      hash =
          rotateLeft(hash ^ ((Bits.word(rest, at) & 0xFFFF_FFFFL) * PRIME1), 23) * PRIME2 + PRIME3;
      at += Integer.BYTES;
    }
    for (; at < held; at++) {
      hash = rotateLeft(hash ^ ((rest[at] & 0xFF) * PRIME5), 11) * PRIME1;
    }
    hash = (hash ^ (hash >>> 33)) * PRIME2;
    hash = (hash ^ (hash >>> 29)) * PRIME3;
    return hash ^ (hash >>> 32);
  }

  /** Takes in the whole stripes, and returns where they end. */
  private int stripes(byte[] bytes, int from, int to) {
    int at = from;
    for (; to - at >= STRIPE; at += STRIPE) {
      lanes[0] = round(lanes[0], Bits.word(bytes, at));
      lanes[1] = round(lanes[1], Bits.word(bytes, at + 8));
      lanes[2] = round(lanes[2], Bits.word(bytes, at + 16));
      lanes[3] = round(lanes[3], Bits.word(bytes, at + 24));
    }
    return at;
  }

  private static long round(long lane, long word) {
    return rotateLeft(lane + word * PRIME2, 31) * PRIME1;
  }
}
