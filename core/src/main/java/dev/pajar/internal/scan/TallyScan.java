package dev.pajar.internal.scan;

import dev.pajar.DocumentCount;

/** Counts the matches of each source, and reports it at its end if it has any. */
final class TallyScan extends Scan<DocumentCount> {
  TallyScan(Pass<DocumentCount> pass) {
    super(pass, /* wholeLines= */ false);
  }

  @Override
  void search(Chunk chunk) {
    long count = chunk.count(automaton);
    chunk
        .slot()
        .deliver(
            0,
            () -> {
              DocumentCount sum = results.tally(chunk, count);
              return !chunk.isLast() || sum.count() == 0 || results.take(sum);
            });
  }
}
