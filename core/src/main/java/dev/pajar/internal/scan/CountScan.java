package dev.pajar.internal.scan;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts the matches of each pattern that one thread meets. If documents may yet be ruled out, it
 * reports the counts of each chunk instead.
 */
final class CountScan extends Scan<Int2IntMap> {
  private final long @Nullable [] counts;

  CountScan(Pass<Int2IntMap> pass, long @Nullable [] counts) {
    super(pass, /* wholeLines= */ false);
    this.counts = counts;
  }

  @Override
  void search(Chunk chunk) {
    long[] totals = counts;
    if (totals == null) {
      Int2IntOpenHashMap own = new Int2IntOpenHashMap(1);
      forEachPattern(chunk, pattern -> own.addTo(pattern, 1));
      chunk
          .slot()
          .deliver(own.size() * Long.BYTES, () -> own.isEmpty() || results.take(chunk, own));
    } else if (totals.length == 1) {
      totals[0] += chunk.count(automaton);
    } else {
      forEachPattern(chunk, pattern -> totals[pattern]++);
    }
  }

  private void forEachPattern(Chunk chunk, IntConsumer sink) {
    automaton.forEach(
        chunk.bytes(),
        chunk.length(),
        chunk.isLast(),
        at -> sink.accept(patterns.patternOf(automaton.pattern())));
  }
}
