package dev.pajar.internal.pattern;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.text.Utf8Decoder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.Consumer;

/**
 * Finds the spans of an expression in a line, in O(n m²/64) at worst for n characters and m
 * positions, and near O(n) for ordinary expressions. Immutable.
 *
 * <p>It simulates the Glushkov automaton as Pike's machine does: each active position is a thread,
 * tagged with the place where it entered, and of two threads that meet the older survives. Run from
 * the right, that gives every start its longest match in one pass. POSIX's matches, which are
 * leftmost, longest and do not overlap, are then read off from the left. Run from the left, it
 * gives every end.
 */
final class PikeVm {
  private static final int NONE = -1;

  private final int strand;
  private final boolean forward;
  private final Glushkov.Part whole;
  private final Masks masks;

  /** For each position, those that come after it in the direction of the run. */
  private final long[][] successors;

  // Where threads enter and accept, inside the line and at its edge.
  private final long[] entries;
  private final long[] entriesAtEdge;
  private final BitSet exits;
  private final BitSet exitsAtEdge;

  PikeVm(PatternSet patterns, int strand, boolean findsEnds) {
    this.strand = strand;
    forward = findsEnds;
    PositionAutomaton positions = new PositionAutomaton(patterns.options());
    Glushkov construction = new Glushkov(positions);
    whole = construction.build(patterns.expression(strand));
    masks = positions.masks();
    successors = new long[positions.size()][Bits.words(positions.size())];
    for (int from = 0; from < successors.length; from++) {
      BitSet follow = construction.follow(from);
      for (int to = follow.nextSetBit(0); to >= 0; to = follow.nextSetBit(to + 1)) {
        Bits.set(successors[forward ? from : to], forward ? to : from);
      }
    }
    entries = positions.words(forward ? whole.first : whole.last);
    entriesAtEdge = positions.words(forward ? whole.firstAtStart : whole.lastAtEnd);
    exits = forward ? whole.last : whole.first;
    exitsAtEdge = forward ? whole.lastAtEnd : whole.firstAtStart;
  }

  /** Gives a sink POSIX's matches that are not empty, or else each end, from left to right. */
  void find(DelimitedLine line, Consumer<Span> sink) {
    IntArrayList longest = new IntArrayList();
    Threads threads = new Threads();
    int first = forward ? 0 : line.length;
    int last = line.length - first;
    for (int at = first; ; ) {
      int origin = threads.oldestIn(at == last ? exitsAtEdge : exits);
      if (forward && (origin != NONE || matchesNothingAt(line, at)) && line.mayEndAt(at)) {
        sink.accept(new Span(strand, at, at, 0));
      } else if (!forward && origin != NONE && line.mayStartAt(at)) {
        longest.add(origin);
        longest.add(at);
      }
      if (at == last) {
        break;
      }
      int character = forward ? line.characterAt(at) : line.characterBefore(at);
      threads.step(character);
      if (forward ? line.mayStartAt(at) : line.mayEndAt(at)) {
        threads.enter(at == first ? entriesAtEdge : entries, at);
      }
      at += (forward ? 1 : -1) * Utf8Decoder.width(character);
    }
    for (int reached = 0; !longest.isEmpty(); ) {
      int start = longest.popInt();
      int end = longest.popInt();
      if (start >= reached) {
        sink.accept(new Span(strand, start, end, 0));
        reached = end;
      }
    }
  }

  private boolean matchesNothingAt(DelimitedLine line, int at) {
    return whole.isNullable(at == 0, at == line.length) && line.mayStartAt(at);
  }

  /** The active positions, oldest first. Each is in a long, below the place where it entered. */
  private final class Threads {
    private long[] active = new long[successors.length];
    private long[] previous = new long[successors.length];
    private int count;

    /** The positions that take the latest character, and that no thread has reached yet. */
    private final long[] open = new long[entries.length];

    void step(int character) {
      long[] stepping = active;
      int stepped = count;
      active = previous;
      previous = stepping;
      count = 0;
      System.arraycopy(masks.of(character), 0, open, 0, open.length);
      for (int i = 0; i < stepped; i++) {
        enter(successors[(int) stepping[i]], (int) (stepping[i] >>> Integer.SIZE));
      }
      Workers.checkInterrupt();
    }

    void enter(long[] positions, int origin) {
      for (int word = 0; word < open.length; word++) {
        for (long rest = positions[word] & open[word]; rest != 0; rest &= rest - 1) {
          int position = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
          active[count++] = ((long) origin << Integer.SIZE) | position;
        }
        open[word] &= ~positions[word];
      }
    }

    /** Returns where the oldest thread at one of some positions entered, or {@link #NONE}. */
    int oldestIn(BitSet positions) {
      for (int i = 0; i < count; i++) {
        if (positions.get((int) active[i])) {
          return (int) (active[i] >>> Integer.SIZE);
        }
      }
      return NONE;
    }
  }
}
