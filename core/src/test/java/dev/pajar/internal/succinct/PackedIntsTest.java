package dev.pajar.internal.succinct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.store.Group;
import dev.pajar.spi.Storage;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PackedIntsTest {
  @Test
  void keepsTheLastValueSetAtEveryWidth() {
    Random random = new Random(1);
    for (int width = 0; width <= PackedInts.MAX_WIDTH; width++) {
      long max = (1L << width) - 1;
      for (int size : new int[] {0, 1, 63, 64, 65}) {
        long[] model = new long[size];
        PackedInts packed = PackedInts.allocate(size, max);
        for (int step = 0; step < 4 * size; step++) {
          int i = random.nextInt(size);
          model[i] = random.nextBoolean() ? max : random.nextLong() & max;
          packed.set(i, model[i]);
        }
        Group group = new Group();
        packed.writeTo(group, "array");
        assertThat(values(PackedInts.open(group, "array"))).isEqualTo(model);
      }
    }
  }

  @Test
  void takesTheFewestBitsUpToItsLimit() {
    assertThat(LongStream.of(0, 1, 2, 255, 256, 1L << 32).mapToInt(PackedInts::widthOf))
        .containsExactly(0, 1, 2, 8, 9, 33);
    assertThrows(IllegalArgumentException.class, () -> PackedInts.allocate(1, 1L << 57));
    assertThrows(IllegalArgumentException.class, () -> PackedInts.allocate(1, -1));
  }

  @Test
  void threadsFillRangesOf64SideBySide() {
    int size = 64 * 500;
    PackedInts packed = PackedInts.allocate(size, size - 1);
    Workers.forEach(
        4, 500, range -> LongStream.range(0, 64).forEach(i -> set(packed, 64 * range + i)));
    assertThat(values(packed)).isEqualTo(LongStream.range(0, size).toArray());
  }

  @Test
  void trustsNoStoredSizeOrWidth() {
    long[][] impossible = {{-1, 1}, {65, 1}, {1, -1}, {1, 58}, {(1L << 61) + 8, 8}};
    for (long[] stored : impossible) {
      Group group = new Group();
      group.put("array.size", stored[0]);
      group.put("array.width", stored[1]);
      group.put("array", Storage.allocate(16));
      assertThrows(IllegalStateException.class, () -> PackedInts.open(group, "array"));
    }
  }

  private static void set(PackedInts packed, long i) {
    packed.set(i, i);
  }

  private static long[] values(PackedInts packed) {
    return LongStream.range(0, packed.size()).map(packed::get).toArray();
  }
}
