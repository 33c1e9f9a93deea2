package dev.pajar.trigram;

import dev.pajar.online.Feed;
import dev.pajar.online.Finder;
import dev.pajar.spi.Candidates;
import dev.pajar.spi.Costs;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The queries of a trigram index. */
final class TrigramEngine implements Engine {
  /** Looking up the grams of a pattern in one segment, and reading the few blocks that it lacks. */
  private static final double SEGMENT_NANOS = 50_000;

  /** An occurrence shares the reading of its block with a few others. */
  private static final double OCCURRENCE_NANOS = 4000;

  private static final double BYTE_NANOS = 0.7;

  /** Neighbouring blocks are read together up to this length, which still fits the cache. */
  private static final int RUN_BYTES = 1 << 16;

  private final Blocks blocks;
  private final Postings postings;

  TrigramEngine(Sections in) {
    blocks = new Blocks(in);
    postings = new Postings(in);
  }

  @Override
  public Cursor locate(byte[] pattern) {
    if (pattern.length > blocks.length()) {
      return Cursor.of();
    }
    return new Occurrences(
        Finder.of(pattern),
        pattern.length,
        candidates(GramQuery.of(pattern), Math.max(RUN_BYTES, pattern.length)));
  }

  @Override
  public boolean countsByLocating() {
    return true;
  }

  @Override
  public void extract(long from, byte[] into, int offset, int length) {
    blocks.read(from, into, offset, length);
  }

  @Override
  public Optional<Candidates> candidates() {
    return Optional.of(literals -> candidates(GramQuery.of(literals), RUN_BYTES));
  }

  @Override
  public Optional<Costs> costs() {
    long segments = blocks.count() / Postings.SEGMENT_BLOCKS + 1;
    return Optional.of(new Costs(segments * SEGMENT_NANOS, OCCURRENCE_NANOS, BYTE_NANOS));
  }

  private CandidateBlocks candidates(GramQuery query, long runBytes) {
    return new CandidateBlocks(blocks, postings, query, runBytes, 0, blocks.count());
  }

  /**
   * Scans each run of candidates, and as much after it as an occurrence that starts there takes.
   */
  private final class Occurrences implements Cursor {
    private final Finder finder;
    private final int patternLength;
    private final CandidateBlocks runs;
    private final LongArrayList found = new LongArrayList();
    private int reported;
    private byte[] chunk = new byte[0];

    Occurrences(Finder finder, int patternLength, CandidateBlocks runs) {
      this.finder = finder;
      this.patternLength = patternLength;
      this.runs = runs;
    }

    @Override
    public int next(long[] into) {
      while (reported == found.size() && runs.hasNext()) {
        scan(runs.next());
      }
      int count = Math.min(into.length, found.size() - reported);
      found.getElements(reported, into, 0, count);
      reported += count;
      return count;
    }

    @Override
    public @Nullable Cursor split() {
      CandidateBlocks half = runs.split();
      return half == null ? null : new Occurrences(finder, patternLength, half);
    }

    private void scan(Candidates.Block run) {
      found.clear();
      reported = 0;
      Feed feed = finder.feed((pattern, position) -> found.add(run.from() + position));
      long end = Math.min(blocks.length(), run.to() + patternLength - 1);
      for (long at = run.from(); at < end; ) {
        int count = (int) Math.min(end - at, 2 * RUN_BYTES);
        chunk = ByteArrays.grow(chunk, count, 0);
        blocks.read(at, chunk, 0, count);
        feed.add(chunk, 0, count);
        at += count;
      }
      feed.finish();
    }
  }
}
