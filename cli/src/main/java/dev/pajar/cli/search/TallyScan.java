package dev.pajar.cli.search;

import dev.pajar.cli.search.Target.Tally;
import dev.pajar.internal.pattern.Automaton;
import java.util.Arrays;
import java.util.function.Predicate;

/** Counts the matches of each source, and reports it at its end if a selection keeps it. */
final class TallyScan extends Scan {
  /** The counts of the source whose turn it is, for all threads. Only deliveries use it. */
  static final class Ledger {
    private final Selection selection;
    private final Predicate<Tally> sink;

    /** The matches of all the first patterns, and then those of each condition. */
    private final long[] counts;

    Ledger(Selection selection, Predicate<Tally> sink) {
      this.selection = new Selection(1, selection.all(), selection.none());
      this.sink = sink;
      counts = new long[1 + selection.all() + selection.none()];
    }

    private boolean add(long[] more) {
      Arrays.setAll(counts, i -> counts[i] + more[i]);
      return true;
    }

    private boolean close(String document) {
      long tally = selection.tally(counts);
      Arrays.fill(counts, 0);
      return tally == 0 || sink.test(new Tally(document, tally));
    }
  }

  private final Ledger ledger;
  private final int lastSelecting;

  TallyScan(Matching matching, int chunkBytes, Selection selection, Ledger ledger) {
    super(matching, chunkBytes, /* wholeLines= */ false);
    this.ledger = ledger;
    lastSelecting = selection.any() - 1;
  }

  @Override
  void search(Chunk chunk) {
    long[] counts = new long[ledger.counts.length];
    int at = automaton.find(chunk.bytes(), 0, chunk.length());
    for (; at != Automaton.NO_MATCH; at = automaton.find(chunk.bytes(), at, chunk.length())) {
      counts[Math.max(0, automaton.pattern() - lastSelecting)]++;
    }
    while (chunk.isLast() && automaton.finish()) {
      counts[Math.max(0, automaton.pattern() - lastSelecting)]++;
    }
    String name = chunk.source().name();
    boolean isLast = chunk.isLast();
    chunk.leg().deliver(0, () -> ledger.add(counts) && (!isLast || ledger.close(name)));
  }
}
