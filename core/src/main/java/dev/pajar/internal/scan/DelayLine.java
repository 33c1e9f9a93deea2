package dev.pajar.internal.scan;

import dev.pajar.internal.pattern.Automaton;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.BitSet;

/**
 * Holds back the end of each chunk, for exact patterns that hold a newline. Such a match is settled
 * only after the line where it starts has ended, so the lines must lag behind the automaton.
 */
final class DelayLine {
  private final BitSet starts = new BitSet();
  private byte[] bytes = new byte[0];

  // The bytes that are held back.
  private int from;
  private int to;

  void clear() {
    to = from;
  }

  /** Returns the next bytes of which it knows every match that starts there. */
  Chunk delay(Chunk chunk, Automaton automaton) {
    int held = to - from;
    System.arraycopy(bytes, from, bytes, 0, held);
    to = held + chunk.length();
    bytes = ByteArrays.grow(bytes, to, held);
    System.arraycopy(chunk.bytes(), 0, bytes, held, chunk.length());
    from = chunk.isLast() ? to : Math.max(0, to - automaton.span());
    starts.clear();
    automaton.reset();
    automaton.forEach(bytes, to, chunk.isLast(), at -> starts.set(at - automaton.back()));
    return new Chunk(
        chunk.source(),
        chunk.ordinal(),
        chunk.reader(),
        chunk.slot(),
        bytes,
        from,
        chunk.offset() - held,
        chunk.isLast());
  }

  /** Returns the first start of a match in that chunk from an index on, or a negative number. */
  int nextStart(int index) {
    int start = starts.nextSetBit(index);
    return start < from ? start : -1;
  }
}
