package dev.pajar.internal.query;

import dev.pajar.internal.concurrent.ReorderBuffer;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.Partition;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes documents of an index end to end, on all threads. If they are much of it, the engine
 * decodes its whole text.
 */
public final class Export implements ReorderBuffer.Jobs<LongArrayList> {
  private static final int JOB_BYTES = 1 << 18;
  private static final int JOB_RANGES = 1 << 10;

  private final Places.Walker documents;
  private final BitSet wanted;
  private long next;
  private long end;
  private boolean hasEnded;

  private Export(Corpus corpus, BitSet wanted) {
    Partition parts = corpus.documents().parts();
    documents =
        Places.everywhere(corpus)
            .between(parts.start(wanted.nextSetBit(0)), parts.end(wanted.length() - 1L))
        .new Walker(corpus);
    this.wanted = wanted;
  }

  /** Writes the documents that have some numbers. */
  public static void write(Corpus corpus, Threads threads, BitSet wanted, OutputStream out)
      throws IOException {
    if (wanted.isEmpty()) {
      return;
    }
    long bytes = corpus.documents().bytesOf(wanted);
    StoredText text = StoredText.of(corpus, CostModel.of(corpus), bytes, threads);
    try {
      new ReorderBuffer<>(
              threads.newTeam(),
              new Export(corpus, wanted),
              () -> (ranges, slot) -> copy(text, ranges, slot, out),
              () -> {})
          .run();
    } catch (WriteFailure e) {
      throw e.cause;
    }
  }

  /** Returns the start and the length of each of some ranges. */
  @Override
  public @Nullable LongArrayList next() {
    LongArrayList ranges = new LongArrayList();
    for (long room = JOB_BYTES; room > 0 && ranges.size() < 2 * JOB_RANGES && hasBytes(); ) {
      long length = Math.min(room, end - next);
      ranges.add(next);
      ranges.add(length);
      next += length;
      room -= length;
    }
    return ranges.isEmpty() ? null : ranges;
  }

  @Override
  public boolean mayHaveMore() {
    return !hasEnded;
  }

  private boolean hasBytes() {
    while (next == end && !hasEnded) {
      hasEnded = !documents.next();
      if (!hasEnded && wanted.get((int) documents.document)) {
        next = documents.start;
        end = documents.end;
      }
    }
    return next < end;
  }

  private static void copy(
      StoredText text, LongArrayList ranges, ReorderBuffer.Slot slot, OutputStream out) {
    long[] from = new long[ranges.size() / 2];
    byte[][] pieces = new byte[from.length][];
    for (int i = 0; i < from.length; i++) {
      from[i] = ranges.getLong(2 * i);
      pieces[i] = new byte[(int) ranges.getLong(2 * i + 1)];
    }
    text.readAll(from, pieces);
    slot.deliver(
        JOB_BYTES,
        () -> {
          try {
            for (byte[] piece : pieces) {
              out.write(piece);
            }
            return true;
          } catch (IOException e) {
            throw new WriteFailure(e);
          }
        });
  }

  /** Tells a failure of the output from damage to the index, which is unchecked. */
  private static final class WriteFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final IOException cause;

    WriteFailure(IOException cause) {
      super(cause);
      this.cause = cause;
    }
  }
}
