package dev.pajar.hybrid;

import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.internal.succinct.RangeMaximum;
import dev.pajar.spi.Sections;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;

/**
 * The sources of the copies, by their starts. Those that cover an occurrence start at or before it,
 * which is a predecessor search, and end at or after its end, which the range maxima find. Each
 * gives one secondary occurrence, as Kärkkäinen and Ukkonen showed.
 */
final class Sources {
  private static final String STARTS = "starts";
  private static final String ENDS = "ends";
  private static final String DISTANCES = "distances";

  private final EliasFano starts;
  private final RangeMaximum ends;
  private final PackedInts distances;

  Sources(Sections in) {
    starts = EliasFano.open(in, STARTS);
    ends = new RangeMaximum(in.group(ENDS));
    distances = PackedInts.open(in, DISTANCES);
  }

  static void write(CopyList copies, long textLength, Sections.Builder out) {
    int[] order = IntStream.range(0, copies.size()).toArray();
    IntArrays.stableSort(order, (a, b) -> Long.compare(copies.source(a), copies.source(b)));
    EliasFano.Builder starts = new EliasFano.Builder(order.length, textLength);
    PackedInts ends = PackedInts.allocate(order.length, textLength);
    PackedInts distances = PackedInts.allocate(order.length, textLength);
    for (int i = 0; i < order.length; i++) {
      long source = copies.source(order[i]);
      starts.add(source);
      ends.set(i, source + copies.length(order[i]));
      distances.set(i, copies.start(order[i]) - source);
    }
    starts.build().writeTo(out, STARTS);
    RangeMaximum.write(ends, textLength, out.putGroup(ENDS));
    distances.writeTo(out, DISTANCES);
  }

  /** Returns the last source that covers the text from {@code from} to {@code end}, or -1. */
  long lastCovering(long from, long end) {
    return ends.lastAtLeast(starts.predecessor(from), end);
  }

  /** Returns the last source, up to this one, that reaches {@code end}; or -1. */
  long lastReaching(long source, long end) {
    return ends.lastAtLeast(source, end);
  }

  /** Returns whether a source covers the text from {@code from} to {@code end}. */
  boolean covers(long source, long from, long end) {
    return end <= ends.get(source) && starts.get(source) <= from;
  }

  /** Returns how far after a source its copy is. */
  long distance(long source) {
    return distances.get(source);
  }
}
