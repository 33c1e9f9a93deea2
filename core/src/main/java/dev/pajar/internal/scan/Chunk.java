package dev.pajar.internal.scan;

import dev.pajar.internal.concurrent.ReorderBuffer;
import dev.pajar.internal.pattern.Automaton;

/**
 * A part of a source, which lies in {@code bytes[0, length)}.
 *
 * @param ordinal how many documents its job has begun, this one included
 * @param offset where it starts in the source
 * @param isLast whether the source ends with it
 */
@SuppressWarnings("ArrayRecordComponent") // A view of a buffer, which is never compared.
public record Chunk(
    Source source,
    int ordinal,
    Source.Reader reader,
    ReorderBuffer.Slot slot,
    byte[] bytes,
    int length,
    long offset,
    boolean isLast) {
  /** Returns whether an automaton that has read all before this chunk finds anything in it. */
  boolean hasMatch(Automaton automaton) {
    return automaton.find(bytes, 0, length) != Automaton.NO_MATCH || (isLast && automaton.finish());
  }

  /** Returns how many matches such an automaton settles in it. */
  long count(Automaton automaton) {
    long count = automaton.count(bytes, 0, length);
    while (isLast && automaton.finish()) {
      count++;
    }
    return count;
  }
}
