package dev.pajar.trigram;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.spi.Candidates;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The blocks in a range that a {@link GramQuery} keeps, as runs of neighbours. It looks a segment
 * up on reaching it.
 */
final class CandidateBlocks implements Iterator<Candidates.Block> {
  /** Splitting leaves each side at least so many blocks. */
  private static final int MIN_SHARE = 16;

  private final Blocks blocks;
  private final Postings postings;
  private final GramQuery query;
  private final long runBytes;
  private final long[] kept = new long[Postings.SEGMENT_WORDS];
  private long segment = -1;
  private long next;
  private long end;

  /**
   * Takes the blocks from {@code next} up to {@code end}. A run ends once it has {@code runBytes}.
   */
  CandidateBlocks(
      Blocks blocks, Postings postings, GramQuery query, long runBytes, long next, long end) {
    this.blocks = blocks;
    this.postings = postings;
    this.query = query;
    this.runBytes = runBytes;
    this.next = next;
    this.end = end;
  }

  @Override
  public boolean hasNext() {
    while (next < end) {
      long rest = from(next);
      if (rest != 0) {
        next += Long.numberOfTrailingZeros(rest);
        break;
      }
      next = (next | (Long.SIZE - 1)) + 1;
    }
    return next < end;
  }

  @Override
  public Candidates.Block next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    long from = blocks.start(next);
    long to;
    do {
      to = blocks.start(++next);
    } while (next < end && to - from < runBytes && (from(next) & 1) != 0);
    return new Candidates.Block(from, to);
  }

  /** Gives away the later half of the blocks that are left, or returns null if they are few. */
  @Nullable CandidateBlocks split() {
    if (end - next < 2 * MIN_SHARE) {
      return null;
    }
    long oldEnd = end;
    end = (next + end) >>> 1;
    return new CandidateBlocks(blocks, postings, query, runBytes, end, oldEnd);
  }

  /** Returns the bit of a block, lowest, and those of the blocks after it in its word. */
  private long from(long block) {
    if (block / Postings.SEGMENT_BLOCKS != segment) {
      Workers.checkInterrupt();
      segment = block / Postings.SEGMENT_BLOCKS;
      Arrays.fill(kept, -1L);
      query.retain(postings, segment, kept);
    }
    return kept[(int) (block % Postings.SEGMENT_BLOCKS) / Long.SIZE] >>> block;
  }
}
