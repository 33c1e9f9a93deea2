package dev.pajar.online.internal;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.store.ListingEngine.Wanted;
import dev.pajar.spi.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a range of a text to an automaton, a chunk at a time, and reports the matches that lie
 * wholly inside it, ascending. Its memory is one chunk.
 *
 * <pre>
 *        chunkStart   + at      + filled                  end
 * ... fed ...|-- fed --|-- copied --|------ unread --------|
 * </pre>
 */
final class ScanCursor implements Cursor {
  /** Fits the first-level cache beside the automaton's tables. */
  static final int CHUNK_BYTES = 1 << 14;

  /** Shift-And scans this much in some 60 microseconds, too little to hand to a thread. */
  private static final int MIN_SPLIT_BYTES = 1 << 16;

  private final Text text;
  private final int patternLength;
  private final byte[] chunk;
  private final Automaton automaton;
  private @Nullable Wanted wanted;
  private long chunkStart;
  private int at;

  /** Whether the automaton has yet to say that the chunk has no match left. */
  private boolean inChunk;

  private int filled;
  private long end;

  /** Scans {@code [start, end)} with an automaton that has read nothing. */
  ScanCursor(Text text, long start, long end, Automaton automaton) {
    this.text = text;
    this.automaton = automaton;
    this.patternLength = automaton.span();
    this.chunk = new byte[(int) Math.min(CHUNK_BYTES, end - start)];
    this.chunkStart = start;
    this.end = end;
  }

  /** Makes this cursor jump, between chunks, over the documents that are not wanted. */
  ScanCursor only(@Nullable Wanted documents) {
    wanted = documents;
    return this;
  }

  /** Stops at the end of a chunk that had a match, so that a caller who wants one waits little. */
  @Override
  public int next(long[] into) {
    int count = 0;
    while (count < into.length && (inChunk || (count == 0 && refill()))) {
      int after = automaton.find(chunk, at, filled);
      if (after == Automaton.NO_MATCH) {
        inChunk = false;
      } else {
        at = after;
        into[count++] = chunkStart + after - automaton.back();
      }
    }
    return count;
  }

  /** Counts the matches that are left, without their positions. */
  long count() {
    long count = 0;
    while (inChunk || refill()) {
      count += automaton.count(chunk, at, filled);
      inChunk = false;
    }
    return count;
  }

  /**
   * Cuts the unread bytes in two. A match belongs to the half that holds its last byte, so the
   * second half starts m - 1 bytes before the cut.
   */
  @Override
  public @Nullable Cursor split() {
    long half = (end - chunkStart - filled) / 2;
    if (half < Math.max(MIN_SPLIT_BYTES, patternLength)) {
      return null;
    }
    long cut = end - half;
    Cursor second =
        new ScanCursor(text, cut - (patternLength - 1), end, automaton.fresh()).only(wanted);
    end = cut;
    return second;
  }

  /** Copies the next chunk, and returns whether there was one. */
  private boolean refill() {
    Workers.checkInterrupt();
    chunkStart += filled;
    long resume = wanted == null || chunkStart == end ? chunkStart : wanted.from(chunkStart);
    if (resume > chunkStart) {
      chunkStart = Math.min(resume, end);
      automaton.reset();
    }
    at = 0;
    filled = (int) Math.min(chunk.length, end - chunkStart);
    text.read(chunkStart, chunk, 0, filled);
    inChunk = filled > 0;
    return inChunk;
  }
}
