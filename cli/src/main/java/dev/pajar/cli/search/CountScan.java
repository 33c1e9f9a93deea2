package dev.pajar.cli.search;

import dev.pajar.internal.pattern.Automaton;

/** Counts the matches of each pattern that one thread meets. */
final class CountScan extends Scan {
  private final long[] counts;

  CountScan(Matching matching, int chunkBytes, long[] counts) {
    super(matching, chunkBytes, /* wholeLines= */ false);
    this.counts = counts;
  }

  @Override
  void search(Chunk chunk) {
    if (counts.length == 1) {
      counts[0] += automaton.count(chunk.bytes(), 0, chunk.length());
    } else {
      int at = automaton.find(chunk.bytes(), 0, chunk.length());
      for (; at != Automaton.NO_MATCH; at = automaton.find(chunk.bytes(), at, chunk.length())) {
        counts[automaton.pattern()]++;
      }
    }
    while (chunk.isLast() && automaton.finish()) {
      counts[automaton.pattern()]++;
    }
  }
}
