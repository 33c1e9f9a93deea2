package dev.pajar.suffixarray.internal;

import dev.pajar.internal.concurrent.Workers;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Numbers the distinct LMS substrings of a text of n bytes, on any number of threads. It holds up
 * to n / 24 of them, in the first n / 3 entries of the suffix array.
 *
 * <pre>
 * | start and length, by number | hash table; a slot is: number + 1, key's high half, low half |
 * </pre>
 *
 * <p>The key of a substring of up to eight bytes is the substring itself, padded with 0xFF. Neither
 * end of an LMS substring can be 0xFF, since an S suffix starts there. So the padding is
 * unambiguous, and keys that begin with 0xFF are free to stand for the hashes of longer substrings.
 */
final class SubstringTable {
  private static final int FULL = -1;
  private static final int SYMBOLS_PER_SUBSTRING = 24;
  private static final int RECORD_INTS = 2;
  private static final int SLOT_INTS = 3;
  private static final int FREE = 0;
  private static final int BEING_WRITTEN = -1;
  private static final long HASHED = 0xFFL << 56;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** The table starts small enough for the second-level cache, and grows only when it must. */
  private static final int FIRST_CAPACITY = 1 << 15;

  /** Chance hardly gives a search this long in a half-empty table. It keeps the time linear. */
  private static final int MAX_PROBES = 128;

  private static final VarHandle INT = MethodHandles.arrayElementVarHandle(int[].class);
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final byte[] text;
  private final int[] sa;
  private final int maxCapacity;
  private final int firstSlot;
  private final AtomicInteger drawn = new AtomicInteger();
  private int capacity;
  private int slots;

  /** The text must have at least eight bytes. */
  SubstringTable(byte[] text, int[] sa) {
    this.text = text;
    this.sa = sa;
    maxCapacity = text.length / SYMBOLS_PER_SUBSTRING;
    firstSlot = maxCapacity * RECORD_INTS;
    resize(FIRST_CAPACITY);
  }

  int size() {
    return Math.min(drawn.get(), capacity);
  }

  /** Makes more room and keeps the numbers, or returns false. No other thread may be adding. */
  boolean grow() {
    if (capacity == maxCapacity) {
      return false;
    }
    int size = size();
    resize(3 * capacity);
    for (int number = 0; number < size; number++) {
      Workers.checkInterrupt();
      long key = key(start(number), length(number));
      if (add(key, home(key), start(number), length(number)) == FULL) {
        return false;
      }
    }
    return true;
  }

  private void resize(int wanted) {
    capacity = Math.min(wanted, maxCapacity);
    slots = 2 * capacity;
    drawn.set(0);
    Arrays.fill(sa, firstSlot, firstSlot + slots * SLOT_INTS, FREE);
  }

  private long key(int start, int length) {
    long key = word(start, length);
    if (length <= Long.BYTES) {
      return key;
    }
    for (int left = length - Long.BYTES; left > 0; left -= Long.BYTES) {
      key = mix(key) + word(start + length - left, left);
    }
    return HASHED | (mix(key) >>> Byte.SIZE);
  }

  private static long mix(long key) {
    return (key ^ (key >>> 32)) * GOLDEN_RATIO;
  }

  /** Returns the first eight bytes of a range that is not empty, padded with 0xFF. */
  private long word(int start, int length) {
    long padding = Long.MAX_VALUE >>> (Math.min(length, Long.BYTES) * Byte.SIZE - 1);
    int from = Math.min(start, text.length - Long.BYTES);
    return ((long) WORD.get(text, from) << ((start - from) * Byte.SIZE)) | padding;
  }

  /** Returns the slot where the search for a key begins. */
  private int home(long key) {
    return firstSlot + (int) (((mix(key) >>> 32) * slots) >>> 32) * SLOT_INTS;
  }

  /** Returns the number of a substring, which it gets now if it is new, or FULL. */
  private int add(long key, int home, int start, int length) {
    int slot = home;
    for (int probes = 0; probes < MAX_PROBES; ) {
      int state = (int) INT.getAcquire(sa, slot);
      if (state > FREE) {
        if (keyAt(slot) == key && (length <= Long.BYTES || matches(state - 1, start, length))) {
          return state - 1;
        }
        slot = slot == firstSlot + (slots - 1) * SLOT_INTS ? firstSlot : slot + SLOT_INTS;
        probes++;
      } else if (INT.compareAndSet(sa, slot, FREE, BEING_WRITTEN)) {
        return fill(slot, key, start, length);
      } else {
        LockSupport.parkNanos(1); // Its writer needs a few stores more, and perhaps this core.
      }
    }
    return FULL;
  }

  private int fill(int slot, long key, int start, int length) {
    int number = drawn.getAndIncrement();
    if (number >= capacity) {
      INT.setRelease(sa, slot, FREE);
      return FULL;
    }
    sa[number * RECORD_INTS] = start;
    sa[number * RECORD_INTS + 1] = length;
    sa[slot + 1] = (int) (key >>> 32);
    sa[slot + 2] = (int) key;
    INT.setRelease(sa, slot, number + 1);
    return number;
  }

  private long keyAt(int slot) {
    return ((long) sa[slot + 1] << 32) | Integer.toUnsignedLong(sa[slot + 2]);
  }

  private boolean matches(int number, int start, int length) {
    int known = start(number);
    return Arrays.equals(text, known, known + length(number), text, start, start + length);
  }

  int start(int number) {
    return sa[number * RECORD_INTS];
  }

  int length(int number) {
    return sa[number * RECORD_INTS + 1];
  }

  /** Returns eight bytes of a padded substring, from {@code depth} on. */
  long wordAt(int number, int depth) {
    int left = length(number) - depth;
    return left > 0 ? word(start(number) + depth, left) : -1;
  }

  /** One thread's way into the table, many substrings at a time so that their misses overlap. */
  final class Batch {
    private final long[] keys;
    private final int[] homes;
    private final int[] states;
    private final int[] missed;

    Batch(int size) {
      keys = new long[size];
      homes = new int[size];
      states = new int[size];
      missed = new int[size];
    }

    /**
     * Writes the number of the substring from {@code starts[i]} to {@code starts[i + 1]} to {@code
     * sa[target + i]}, for each i below {@code count}. Returns false if the table is full.
     */
    boolean number(int[] starts, int count, int target) {
      computeKeys(starts, count);
      readStates(count);
      VarHandle.acquireFence(); // A slot that was seen filled has its key.
      int misses = takeHits(count, target);
      for (int miss = 0; miss < misses; miss++) {
        int i = missed[miss];
        sa[target + i] = add(keys[i], homes[i], starts[i], starts[i + 1] - starts[i] + 1);
        if (sa[target + i] == FULL) {
          return false;
        }
      }
      return true;
    }

    private void computeKeys(int[] starts, int count) {
      int longOnes = 0;
      for (int i = 0; i < count; i++) {
        int length = starts[i + 1] - starts[i] + 1;
        keys[i] = word(starts[i], length);
        missed[longOnes] = i;
        // Keeps the substrings that are longer than a key, with no branch.
        longOnes += (Long.BYTES - length) >>> 31;
      }
      for (int j = 0; j < longOnes; j++) {
        int i = missed[j];
        keys[i] = key(starts[i], starts[i + 1] - starts[i] + 1);
      }
      for (int i = 0; i < count; i++) {
        homes[i] = home(keys[i]);
      }
    }

    private void readStates(int count) {
      for (int i = 0; i < count; i++) {
        states[i] = sa[homes[i]];
      }
    }

    /** Most substrings are short and in their home slot. Lists the others, with no branch. */
    private int takeHits(int count, int target) {
      int misses = 0;
      for (int i = 0; i < count; i++) {
        int number = states[i] - 1;
        long difference = keyAt(homes[i]) ^ keys[i];
        long hashed = (~keys[i] >>> 56) - 1;
        sa[target + i] = number;
        missed[misses] = i;
        misses += (int) ((difference | -difference | hashed | number) >>> 63); // Any negative.
      }
      return misses;
    }
  }
}
