package dev.pajar.internal.succinct;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pajar.internal.store.Group;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangeMaximumTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 8, 9, 63, 64, 65, 511, 512, 513, 5000})
  void findsWhatAScanFinds(int size) {
    Random random = new Random(size);
    long max = 1L << 40;
    PackedInts values = PackedInts.allocate(size, max);
    for (int i = 0; i < size; i++) {
      values.set(i, max / (1 + random.nextInt(size)));
    }
    Group group = new Group();
    RangeMaximum.write(values, max, group);
    RangeMaximum maxima = new RangeMaximum(group);
    for (int from = -1; from < size; from++) {
      for (long x : new long[] {0, max / (1 + random.nextInt(20)), max, max + 1}) {
        int expected = from;
        while (expected >= 0 && values.get(expected) < x) {
          expected--;
        }
        assertEquals(expected, maxima.lastAtLeast(from, x));
      }
    }
  }
}
