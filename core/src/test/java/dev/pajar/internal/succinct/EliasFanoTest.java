package dev.pajar.internal.succinct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.internal.store.Group;
import dev.pajar.internal.store.Pages;
import dev.pajar.spi.Storage;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class EliasFanoTest {
  @Test
  void extremesAgreeWithAScan() {
    for (long max : new long[] {0, 1, 63, 64, 65, 1L << 31, 1L << 40, Long.MAX_VALUE}) {
      check(new long[0], max);
      check(new long[] {0}, max);
      check(new long[] {max}, max);
      check(new long[] {0, 0, max / 2, max, max}, max);
    }
  }

  @Test
  void clusteredValuesAgreeWithAScan() {
    Random random = new Random(2);
    for (int round = 0; round < 200; round++) {
      long[] values = clustered(random);
      check(values, values[values.length - 1] + random.nextInt(3) * 500L);
    }
  }

  @Test
  void tinyPagesChangeNothing() {
    int before = Pages.useShift(3);
    try {
      long[] values = clustered(new Random(3));
      check(values, values[values.length - 1]);
    } finally {
      Pages.useShift(before);
    }
  }

  @Test
  void aMillionEqualValuesStandBetweenFarOnes() {
    long[] values = new long[1_000_002];
    Arrays.fill(values, 1L << 33);
    values[0] = 5;
    values[1_000_001] = 1L << 40;
    EliasFano sequence = EliasFano.open(store(values, 1L << 40), "values");
    for (int i = 1; i <= 1_000_000; i += 37) {
      assertEquals(1L << 33, sequence.get(i));
      assertEquals(0, sequence.predecessor((1L << 33) - i));
      assertEquals(1_000_000, sequence.predecessor((1L << 33) + i - 1));
    }
    assertEquals(1, sequence.rank(1L << 33));
    assertEquals(1L << 40, sequence.get(1_000_001));
  }

  @Test
  void bitsThatAreLostEndTheScanAtOnce() {
    long[] values = new long[10_000];
    Arrays.setAll(values, i -> 10L * i);
    Group stored = store(values, 100_000);
    EliasFano sequence = EliasFano.open(stored, "values");
    Storage bits = stored.group("values").storage("bits");
    byte[] rubbish = new byte[(int) bits.length()];
    bits.write(0, rubbish, 0, rubbish.length);
    assertThrows(IllegalStateException.class, () -> sequence.get(7));
    Arrays.fill(rubbish, (byte) -1);
    bits.write(0, rubbish, 0, rubbish.length);
    assertThrows(IllegalStateException.class, () -> sequence.predecessor(70));
  }

  @Test
  void theBuilderRefusesWhatItWasNotSizedFor() {
    EliasFano.Builder builder = new EliasFano.Builder(2, 10);
    builder.add(5);
    assertThrows(IllegalArgumentException.class, () -> builder.add(4));
    assertThrows(IllegalArgumentException.class, () -> builder.add(11));
    assertThrows(IllegalStateException.class, builder::build);
    builder.add(10);
    assertThrows(IllegalStateException.class, () -> builder.add(10));
    assertEquals(10, builder.build().get(1));
  }

  /** Returns small gaps, repeats included, and now and then a far larger one. */
  private static long[] clustered(Random random) {
    long[] values = new long[1 + random.nextInt(800)];
    long small = 1L << random.nextInt(10);
    long large = 1L << random.nextInt(45);
    int period = 1 << random.nextInt(10);
    long value = 0;
    for (int i = 0; i < values.length; i++) {
      value += random.nextLong(random.nextInt(period) == 0 ? large : small);
      values[i] = value;
    }
    return values;
  }

  private static Group store(long[] values, long max) {
    EliasFano.Builder builder = new EliasFano.Builder(values.length, max);
    Arrays.stream(values).forEach(builder::add);
    Group stored = new Group();
    builder.build().writeTo(stored, "values");
    return stored;
  }

  private static void check(long[] values, long max) {
    EliasFano sequence = EliasFano.open(store(values, max), "values");
    assertEquals(values.length, sequence.size());
    for (int i = 0; i < values.length; i++) {
      long value = values[i];
      assertEquals(value, sequence.get(i));
      search(sequence, values, value - 1, value, value + 1, value / 2);
    }
    search(sequence, values, Long.MIN_VALUE, -1, 0, max, max + 1, Long.MAX_VALUE);
    checkBatches(sequence, values);
  }

  private static void checkBatches(EliasFano sequence, long[] values) {
    long[] found = new long[values.length];
    sequence.getAll(LongStream.range(0, values.length).toArray(), values.length, found);
    assertArrayEquals(values, found);
    long[] keys =
        Arrays.stream(values)
            .flatMap(value -> LongStream.of(value - 1, value, value + 1, value / 2))
            .filter(key -> key >= values[0] && key <= values[values.length - 1])
            .toArray();
    long[] indexes = new long[keys.length];
    long[] floors = new long[keys.length];
    sequence.predecessorAll(keys, keys.length, indexes, floors);
    assertArrayEquals(Arrays.stream(keys).map(sequence::predecessor).toArray(), indexes);
    assertArrayEquals(Arrays.stream(indexes).map(i -> values[(int) i]).toArray(), floors);
  }

  private static void search(EliasFano sequence, long[] values, long... keys) {
    for (long key : keys) {
      int below = 0;
      int atMost = 0;
      for (long value : values) {
        below += value < key ? 1 : 0;
        atMost += value <= key ? 1 : 0;
      }
      assertEquals(below, sequence.rank(key));
      assertEquals(atMost - 1, sequence.predecessor(key));
    }
  }
}
