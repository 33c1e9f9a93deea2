package dev.pajar.bwt.internal;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.internal.concurrent.Workers;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The prefix-free parse of Boucher, Gagie, Kuhnle, Langmead, Manzini and Mun. A trigger is a window
 * of eight bytes whose hash is small. A phrase runs from one trigger to the end of the next, so
 * neighbours overlap, and a repeat is cut in the same places wherever it lies.
 *
 * <p>No suffix of a phrase that is longer than a window is a proper prefix of another, which would
 * then have a trigger inside. So two suffixes of the text differ within their first phrases, or
 * else compare as the sequences of phrases after those do. The last phrase ends with the text.
 */
final class PrefixFreeParse {
  static final int WINDOW = Long.BYTES;

  /** One window in so many is a trigger. Fewer lengthen the dictionary, and more the parse. */
  private static final int SPACING = 48;

  private static final long MULTIPLIER = 0x9E37_79B9_7F4A_7C15L;
  private static final long THRESHOLD = Long.MIN_VALUE + Long.divideUnsigned(-1, SPACING);
  private static final int CHUNK_BYTES = 1 << 18;

  // What the later phases hold for a byte of the dictionary, a phrase, and an occurrence of one.
  private static final double DICTIONARY_BYTES = 5.9;
  private static final int PHRASE_BYTES = 24;
  private static final int OCCURRENCE_BYTES = 24;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** The distinct phrases end to end, in the order in which they first occur. */
  byte[] bytes = new byte[1 << 10];

  /** Where each phrase starts, and then where the last one ends. */
  final IntArrayList starts = IntArrayList.of(0);

  /** The text, as numbers of phrases. */
  final IntArrayList parse = new IntArrayList();

  /** Open addressing: the high half of a phrase's hash, above one more than its number. */
  private long[] table = new long[1 << 10];

  private PrefixFreeParse() {}

  /**
   * Parses a text that is not empty. It gives up, and returns null, once the dictionary has more
   * than so many bytes or the construction would take more than some memory.
   */
  static @Nullable PrefixFreeParse of(Text text, long mostBytes, long memory, Profiler profiler) {
    Phase phase = profiler.start("parsing", text.length());
    PrefixFreeParse parsed = new PrefixFreeParse();
    byte[] buffer = new byte[0];
    int held = 0;
    for (long at = 0; at < text.length(); ) {
      Workers.checkInterrupt();
      int count = (int) Math.min(CHUNK_BYTES, text.length() - at);
      // A chunk adds less than a window's worth of bytes for each of its own.
      long most = (long) parsed.size() + held + (WINDOW + 1L) * count;
      if (parsed.size() + held > mostBytes
          || parsed.peakBytes() + (long) (DICTIONARY_BYTES * held) > memory
          || Math.max(most, (long) parsed.parse.size() + count) > Memory.MAX_ARRAY_LENGTH) {
        return null;
      }
      buffer = ByteArrays.grow(buffer, held + count, held);
      text.read(at, buffer, held, count);
      int open = parsed.cut(buffer, held, held + count);
      held += count - open;
      System.arraycopy(buffer, open, buffer, 0, open == 0 ? 0 : held);
      at += count;
      phase.advance(count);
    }
    parsed.parse.add(parsed.append(buffer, 0, held));
    parsed.table = new long[0];
    return parsed.size() > mostBytes ? null : parsed;
  }

  static long wordAt(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
  }

  int phrases() {
    return starts.size() - 1;
  }

  /** Returns the bytes of all the distinct phrases. */
  int size() {
    return starts.getInt(phrases());
  }

  /** Returns the most that a construction from this parse holds. */
  long peakBytes() {
    return (long) (DICTIONARY_BYTES * size())
        + (long) PHRASE_BYTES * phrases()
        + (long) OCCURRENCE_BYTES * parse.size();
  }

  /** Takes the phrases that end after {@code from}, and returns where the open one starts. */
  private int cut(byte[] buffer, int from, int to) {
    int start = 0;
    for (int at = nextTrigger(buffer, Math.max(1, from - WINDOW + 1), to - WINDOW);
        at <= to - WINDOW;
        at = nextTrigger(buffer, at + 1, to - WINDOW)) {
      parse.add(numberOf(buffer, start, at + WINDOW));
      start = at;
    }
    return start;
  }

  /** A run of one byte has no trigger, or it would be a phrase for each of its bytes. */
  private static int nextTrigger(byte[] buffer, int from, int last) {
    for (int at = from; at <= last; at++) {
      long window = wordAt(buffer, at);
      if (window * MULTIPLIER < THRESHOLD && window != Long.rotateLeft(window, Byte.SIZE)) {
        return at;
      }
    }
    return Integer.MAX_VALUE;
  }

  private int numberOf(byte[] buffer, int from, int to) {
    // In a repeat, the phrases come as they first did.
    int likely = parse.isEmpty() ? 0 : parse.topInt() + 1;
    if (likely < phrases() && holds(likely, buffer, from, to)) {
      return likely;
    }
    long hash = wordAt(buffer, to - WINDOW);
    for (int at = from; at < to - WINDOW; at += Long.BYTES) {
      hash = Long.rotateLeft(hash * MULTIPLIER, Integer.SIZE) + wordAt(buffer, at);
    }
    int tag = (int) (HashCommon.murmurHash3(hash + to - from) >>> Integer.SIZE);
    int slot = tag & (table.length - 1);
    for (; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
      int phrase = (int) table[slot] - 1;
      if ((int) (table[slot] >>> Integer.SIZE) == tag && holds(phrase, buffer, from, to)) {
        return phrase;
      }
    }
    int phrase = append(buffer, from, to);
    table[slot] = ((long) tag << Integer.SIZE) | (phrase + 1);
    if (phrases() > table.length / 2) {
      growTable();
    }
    return phrase;
  }

  private boolean holds(int phrase, byte[] buffer, int from, int to) {
    return Arrays.equals(bytes, starts.getInt(phrase), starts.getInt(phrase + 1), buffer, from, to);
  }

  private int append(byte[] buffer, int from, int to) {
    int end = size() + to - from;
    bytes = ByteArrays.grow(bytes, end, size());
    System.arraycopy(buffer, from, bytes, size(), to - from);
    starts.add(end);
    return phrases() - 1;
  }

  private void growTable() {
    long[] larger = new long[2 * table.length];
    for (long entry : table) {
      int slot = (int) (entry >>> Integer.SIZE) & (larger.length - 1);
      while (entry != 0 && larger[slot] != 0) {
        slot = (slot + 1) & (larger.length - 1);
      }
      larger[slot] |= entry;
    }
    table = larger;
  }
}
