package dev.pajar.internal.succinct;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.internal.store.Group;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SelectBitsTest {
  @Test
  void paddingIsNeverCounted() {
    for (int length : new int[] {0, 1, 63, 64, 65, 127, 128, 129}) {
      for (int ones = 0; ones <= length; ones++) {
        BitSet bits = new BitSet();
        bits.set(0, ones);
        check(bits, length);
        bits.flip(0, length);
        check(bits, length);
      }
    }
  }

  @Test
  void runsOfEveryLengthAgreeWithAScan() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int length = random.nextInt(20_000);
      int maxOnes = 1 << random.nextInt(12);
      int maxZeros = 1 << random.nextInt(12);
      BitSet bits = new BitSet();
      for (int at = random.nextInt(maxZeros); at < length; at += 1 + random.nextInt(maxZeros)) {
        int end = Math.min(length, at + 1 + random.nextInt(maxOnes));
        bits.set(at, end);
        at = end;
      }
      check(bits, length);
    }
  }

  @Test
  void gapsAroundTheLongestScanAreCrossedAtEveryAlignment() {
    for (int gap = 510; gap <= 514; gap++) {
      for (int start = 0; start < 64; start++) {
        BitSet bits = new BitSet();
        bits.set(start);
        bits.set(start + gap + 1, start + gap + 70);
        check(bits, start + gap + 70);
      }
    }
  }

  private static void check(BitSet bits, int length) {
    SelectBits.Builder builder = new SelectBits.Builder(length);
    bits.stream().forEach(builder::set);
    Group stored = new Group();
    builder.build().writeTo(stored);
    SelectBits vector = SelectBits.open(stored);
    long ones = 0;
    long zeros = 0;
    for (int at = 0; at < length; at++) {
      assertEquals(at, bits.get(at) ? vector.select1(ones++) : vector.select0(zeros++));
    }
    assertEquals(ones, vector.ones());
    assertEquals(zeros, vector.zeros());
    assertThrows(IndexOutOfBoundsException.class, () -> vector.select1(vector.ones()));
    assertThrows(IndexOutOfBoundsException.class, () -> vector.select0(vector.zeros()));
  }
}
