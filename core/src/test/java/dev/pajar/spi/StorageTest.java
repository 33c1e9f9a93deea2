package dev.pajar.spi;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.Text;
import dev.pajar.internal.store.Pages;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated
class StorageTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 6, 30})
  void behavesAsOneLittleEndianBufferWhateverItsPages(int shift) {
    Random random = new Random(shift);
    for (int length : new int[] {8, 63, 64, 65, 200}) {
      Storage storage = allocate(length, shift);
      ByteBuffer model = ByteBuffer.allocate(length).order(LITTLE_ENDIAN);
      for (int step = 0; step < 300; step++) {
        assertSame(storage, model, random);
        writeToBoth(storage, model, random);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 4, 30})
  void anAccessOutOfBoundsThrowsAndWritesNothing(int shift) {
    Storage storage = allocate(32, shift);
    for (long beyond : new long[] {0, 8, 1L << 32, Long.MAX_VALUE - 32, -40}) {
      long end = 32 + beyond;
      for (Executable access :
          List.<Executable>of(
              () -> storage.getByte(end),
              () -> storage.getChar(end - 1),
              () -> storage.getInt(end - 3),
              () -> storage.getLong(end - 7),
              () -> storage.putByte(end, (byte) 1),
              () -> storage.putChar(end - 1, 'a'),
              () -> storage.putInt(end - 3, -1),
              () -> storage.putLong(end - 7, -1),
              () -> storage.read(end - 1, new byte[2], 0, 2),
              () -> storage.write(end - 1, new byte[] {1, 1}, 0, 2))) {
        assertThrows(IndexOutOfBoundsException.class, access);
      }
    }
    assertThrows(IndexOutOfBoundsException.class, () -> storage.write(0, new byte[] {1}, 0, 2));
    assertThat(storage.toByteArray()).containsOnly(0);
  }

  @Test
  void mayBeEmptyButNoShorter() {
    assertThat(Storage.allocate(0).toByteArray()).isEmpty();
    assertThrows(IndexOutOfBoundsException.class, () -> Storage.allocate(0).getByte(0));
    assertThrows(IllegalArgumentException.class, () -> Storage.allocate(-1));
  }

  @Test
  void startsOnACacheLine() {
    for (int length = 1; length < 100; length++) {
      assertThat(Pages.allocate(length).first().alignmentOffset(0, 64)).isZero();
    }
  }

  @Test
  void copiesAnArrayButSharesStorage() {
    byte[] bytes = new byte[(2 << 20) + 5];
    new Random(1).nextBytes(bytes);
    byte[] original = bytes.clone();
    Storage storage = Storage.of(Text.of(bytes));
    Arrays.fill(bytes, (byte) 0);
    assertThat(Arrays.mismatch(storage.toByteArray(), original)).isEqualTo(-1);
    assertThat(Storage.of(storage)).isSameAs(storage);
  }

  @Test
  void anInterruptCancelsACopy() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> Storage.copyOf(Text.of("a")));
    } finally {
      Thread.interrupted();
    }
  }

  private static Storage allocate(int length, int shift) {
    int before = Pages.useShift(shift);
    try {
      return Storage.allocate(length);
    } finally {
      Pages.useShift(before);
    }
  }

  private static void writeToBoth(Storage storage, ByteBuffer model, Random random) {
    int width = 1 << random.nextInt(5);
    int at = random.nextInt(model.capacity() - Math.min(width, Long.BYTES) + 1);
    long value = random.nextLong();
    switch (width) {
      case Byte.BYTES -> {
        storage.putByte(at, (byte) value);
        model.put(at, (byte) value);
      }
      case Character.BYTES -> {
        storage.putChar(at, (char) value);
        model.putChar(at, (char) value);
      }
      case Integer.BYTES -> {
        storage.putInt(at, (int) value);
        model.putInt(at, (int) value);
      }
      case Long.BYTES -> {
        storage.putLong(at, value);
        model.putLong(at, value);
      }
      default -> {
        int count = random.nextInt(model.capacity() - at + 1);
        byte[] bytes = new byte[count + 2];
        random.nextBytes(bytes);
        storage.write(at, bytes, 1, count);
        model.put(at, bytes, 1, count);
      }
    }
  }

  private static void assertSame(Storage storage, ByteBuffer model, Random random) {
    int length = model.capacity();
    assertThat(storage.toByteArray()).isEqualTo(model.array());
    int at = random.nextInt(length);
    assertEquals(model.get(at), storage.getByte(at));
    at = Math.min(at, length - Character.BYTES);
    assertEquals(model.getChar(at), storage.getChar(at));
    at = Math.min(at, length - Integer.BYTES);
    assertEquals(model.getInt(at), storage.getInt(at));
    at = Math.min(at, length - Long.BYTES);
    assertEquals(model.getLong(at), storage.getLong(at));
  }
}
