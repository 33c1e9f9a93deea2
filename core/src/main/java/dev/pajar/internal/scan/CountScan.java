package dev.pajar.internal.scan;

/** Counts the matches of each pattern that one thread meets, whatever their documents. */
final class CountScan extends Scan<long[]> {
  private final long[] counts;

  CountScan(Pass<long[]> pass, long[] counts) {
    super(pass, /* wholeLines= */ false);
    this.counts = counts;
  }

  @Override
  void search(Chunk chunk) {
    if (counts.length == 1) {
      counts[0] += chunk.count(automaton);
    } else {
      automaton.forEach(
          chunk.bytes(),
          chunk.length(),
          chunk.isLast(),
          at -> counts[patterns.patternOf(automaton.pattern())]++);
    }
  }
}
