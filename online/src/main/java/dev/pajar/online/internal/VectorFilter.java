package dev.pajar.online.internal;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The filter on the Vector API: 16 to 64 starts at a step. It is one small loop, because compiling
 * it is most of what the vector path costs a process.
 *
 * <p>This file is compiled on its own, and only {@link VectorModule} names it. It uses only what is
 * the same, and is an intrinsic, from Java 17 to 25.
 */
final class VectorFilter implements Filter {
  private static final VectorSpecies<Byte> SPECIES =
      ByteVector.SPECIES_PREFERRED.length() <= MAX_STEP
          ? ByteVector.SPECIES_PREFERRED
          : ByteVector.SPECIES_512;

  private static final int STEP = SPECIES.length();

  @Override
  public int skip(byte[] text, int from, int to, Probes probes) {
    int offset0 = probes.offset(0);
    int offset1 = probes.offset(1);
    int offset2 = probes.offset(2);
    int offset3 = probes.offset(3);
    ByteVector value0 = ByteVector.broadcast(SPECIES, probes.value(0));
    ByteVector value1 = ByteVector.broadcast(SPECIES, probes.value(1));
    ByteVector value2 = ByteVector.broadcast(SPECIES, probes.value(2));
    ByteVector value3 = ByteVector.broadcast(SPECIES, probes.value(3));
    boolean pairSuffices = probes.pairSuffices();
    for (int at = from; at < to; at += STEP) {
      VectorMask<Byte> pair =
          ByteVector.fromArray(SPECIES, text, at + offset0)
              .eq(value0)
              .and(ByteVector.fromArray(SPECIES, text, at + offset1).eq(value1));
      if (pairSuffices && !pair.anyTrue()) {
        continue;
      }
      VectorMask<Byte> all =
          pair.and(ByteVector.fromArray(SPECIES, text, at + offset2).eq(value2))
              .and(ByteVector.fromArray(SPECIES, text, at + offset3).eq(value3));
      if (all.anyTrue()) {
        return at + all.firstTrue();
      }
    }
    return to;
  }
}
