package dev.pajar.hybrid;

import dev.pajar.lz77.PhraseSink;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.stream.IntStream;

/**
 * The phrases of a parse that are worth keeping as copies, in text order. Shorter ones merge into
 * the literal runs between them. No copy overlaps its own source.
 */
final class CopyList implements PhraseSink {
  /** A copy's tables take about as much space as this many bytes of kernel. */
  private static final int COST_IN_KERNEL_BYTES = 48;

  private final LongArrayList starts = new LongArrayList();
  private final LongArrayList sources = new LongArrayList();
  private final LongArrayList lengths = new LongArrayList();
  private final int edge;
  private long parsed;

  CopyList(int maxPattern) {
    edge = maxPattern - 1;
  }

  @Override
  public void literal(byte value) {
    parsed++;
  }

  /**
   * A phrase that overlaps its source is periodic, and becomes copies of doubling length. So its
   * occurrences form a shallow tree, which threads can share, and not a chain.
   */
  @Override
  public void copy(long source, long length) {
    long end = parsed + length;
    while (parsed < end) {
      long piece = Math.min(end - parsed, parsed - source);
      if (piece >= 2L * edge + COST_IN_KERNEL_BYTES) {
        starts.add(parsed);
        sources.add(source);
        lengths.add(piece);
      }
      parsed += piece;
    }
  }

  /** Returns how many bytes of each end of a copy the kernel keeps. */
  int edge() {
    return edge;
  }

  int size() {
    return starts.size();
  }

  long start(int copy) {
    return starts.getLong(copy);
  }

  long source(int copy) {
    return sources.getLong(copy);
  }

  long length(int copy) {
    return lengths.getLong(copy);
  }

  /** Returns how many bytes of a copy the kernel leaves out. */
  long middle(int copy) {
    return length(copy) - 2L * edge;
  }

  /** Returns how many bytes of all the copies the kernel leaves out. */
  long cutBytes() {
    return IntStream.range(0, size()).mapToLong(this::middle).sum();
  }

  /** Moves a copy to an earlier place in the list. */
  void move(int from, int to) {
    starts.set(to, start(from));
    sources.set(to, source(from));
    lengths.set(to, length(from));
  }

  void truncate(int size) {
    starts.size(size);
    sources.size(size);
    lengths.size(size);
  }
}
