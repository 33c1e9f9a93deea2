package dev.pajar.suffixarray.internal;

import dev.pajar.internal.cursor.Chain;
import dev.pajar.internal.text.Borders;
import dev.pajar.spi.Costs;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The queries of a text that is too long for one suffix array, and so has one for each of a few
 * pieces. An occurrence that crosses a cut is found in the text around the first cut that it
 * crosses.
 */
final class PiecewiseEngine implements Engine {
  private final List<Engine> pieces;

  /** Where each piece starts, and then the length of the text. */
  private final long[] starts;

  PiecewiseEngine(List<Engine> pieces, long[] starts) {
    this.pieces = pieces;
    this.starts = starts;
  }

  @Override
  public long count(byte[] pattern) {
    long count = crossing(pattern).length;
    for (Engine piece : pieces) {
      count += piece.count(pattern);
    }
    return count;
  }

  @Override
  public long[] countAll(List<byte[]> patterns) {
    long[] counts = patterns.stream().mapToLong(pattern -> crossing(pattern).length).toArray();
    for (Engine piece : pieces) {
      long[] more = piece.countAll(patterns);
      Arrays.setAll(counts, i -> counts[i] + more[i]);
    }
    return counts;
  }

  @Override
  public Cursor locate(byte[] pattern) {
    return new Chain(
        0,
        pieces.size() + 1,
        piece ->
            piece == pieces.size()
                ? Cursor.of(crossing(pattern))
                : new Shifted(pieces.get(piece).locate(pattern), starts[piece]));
  }

  @Override
  public void extract(long from, byte[] into, int offset, int length) {
    for (int piece = 0; piece < pieces.size(); piece++) {
      long first = Math.max(from, starts[piece]);
      long end = Math.min(from + length, starts[piece + 1]);
      if (first < end) {
        pieces
            .get(piece)
            .extract(
                first - starts[piece], into, offset + (int) (first - from), (int) (end - first));
      }
    }
  }

  @Override
  public Optional<Costs> costs() {
    return pieces
        .get(0)
        .costs()
        .map(one -> new Costs(one.count() * pieces.size(), one.occurrence(), one.extractedByte()));
  }

  /**
   * Runs Knuth, Morris and Pratt's search over each cut, so a periodic pattern takes linear time.
   */
  private long[] crossing(byte[] pattern) {
    LongArrayList found = new LongArrayList();
    int[] borders = Borders.failureTable(pattern);
    byte[] chunk = new byte[Math.min(pattern.length, Slices.LENGTH)];
    for (int cut = 1; cut < pieces.size(); cut++) {
      long end = Math.min(starts[pieces.size()], starts[cut] + pattern.length - 1);
      int matched = 0;
      for (long at = Math.max(starts[cut - 1], starts[cut] - pattern.length + 1); at < end; ) {
        int count = (int) Math.min(chunk.length, end - at);
        extract(at, chunk, 0, count);
        for (int i = 0; i < count; i++) {
          matched = Borders.step(pattern, borders, matched, chunk[i]);
          at++;
          if (matched == pattern.length) {
            found.add(at - pattern.length);
            matched = borders[matched];
          }
        }
      }
    }
    return found.toLongArray();
  }

  private record Shifted(Cursor inPiece, long start) implements Cursor {
    @Override
    public int next(long[] into) {
      int count = inPiece.next(into);
      for (int i = 0; i < count; i++) {
        into[i] += start;
      }
      return count;
    }

    @Override
    public @Nullable Cursor split() {
      Cursor half = inPiece.split();
      return half == null ? null : new Shifted(half, start);
    }
  }
}
