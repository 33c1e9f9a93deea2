package dev.pajar.internal.pattern;

import dev.pajar.internal.concurrent.Budget;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.text.Utf8Decoder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Finds the matches of expressions in a line, in O(n m²/64) at worst for n characters and m
 * positions, and near O(n) for ordinary expressions. Immutable.
 *
 * <p>It simulates the Glushkov automaton as Pike's machine does: each active position is a thread,
 * tagged with the place where it entered, and of two threads that meet the older survives. Run from
 * the right on the expression's mirror image, that gives every start its longest match in one pass.
 * POSIX's matches are then read off from the left. Run from the left, it gives every end.
 */
final class PikeVm {
  private static final int NONE = -1;

  private final int firstStrand;
  private final boolean forward;
  private final PositionAutomaton positions;
  private final List<Glushkov> expressions = new ArrayList<>();
  private final boolean watchesWords;
  private final Masks masks;

  // Where threads enter and accept, by the side that lies beyond the match.
  private final PositionSet[] entries = new PositionSet[Anchor.SIDES];
  private final PositionSet[] exits = new PositionSet[Anchor.SIDES];

  /**
   * Compiles a range of strands, whose matches exclude each other. To find ends, it must be one.
   */
  PikeVm(PatternSet patterns, int firstStrand, int endStrand, boolean findsEnds) {
    this.firstStrand = firstStrand;
    forward = findsEnds;
    positions = new PositionAutomaton(patterns.options());
    Arrays.fill(entries, PositionSet.EMPTY);
    Arrays.fill(exits, PositionSet.EMPTY);
    for (int strand = firstStrand; strand < endStrand; strand++) {
      Glushkov glushkov = new Glushkov(patterns.delimited(strand), !forward, positions);
      expressions.add(glushkov);
      Arrays.setAll(entries, side -> entries[side].union(glushkov.firstAfter(side)));
      Arrays.setAll(exits, side -> exits[side].union(glushkov.lastBefore(side)));
    }
    watchesWords = expressions.stream().anyMatch(Glushkov::watchesWords);
    masks = positions.masks();
  }

  /** Gives a sink each end, or else POSIX's matches that are not empty, from left to right. */
  void find(DelimitedLine line, Consumer<Span> sink) {
    Threads threads = new Threads();
    Longest longest = new Longest();
    int last = forward ? line.length : 0;
    int behind = Anchor.EDGE;
    for (int at = line.length - last, previous = NONE; ; ) {
      int character = at == last ? '\n' : forward ? line.characterAt(at) : line.characterBefore(at);
      int ahead = at == last || (!forward && line.isStart(at)) ? Anchor.EDGE : sideOf(character);
      long thread = threads.oldestIn(exits[ahead]);
      if (forward && (thread != NONE || expressions.get(0).isNullable(behind, ahead))) {
        sink.accept(new Span(firstStrand, at, at, 0));
      } else if (thread != NONE) {
        longest.add(
            at,
            previous,
            (int) (thread >>> Integer.SIZE),
            firstStrand + positions.owners.getInt((int) thread));
      }
      if (at == last) {
        break;
      }
      threads.step(character);
      threads.enter(entries[behind], at);
      previous = at;
      at += (forward ? 1 : -1) * Utf8Decoder.width(character);
      behind = forward && line.isStart(at) ? Anchor.EDGE : sideOf(character);
    }
    longest.takeLeftmost(sink);
  }

  private int sideOf(int character) {
    return watchesWords && NamedClass.isWord(character) ? Anchor.WORD : Anchor.OTHER;
  }

  /** The longest match of each start, from the right. Neighbours with one end share an entry. */
  private static final class Longest {
    /** An entry is the strand, the end, and the last and the first of its starts. */
    private final IntArrayList stack = new IntArrayList();

    void add(int start, int nextStart, int end, int strand) {
      int size = stack.size();
      if (size > 0
          && stack.peekInt(0) == nextStart
          && stack.peekInt(2) == end
          && stack.peekInt(3) == strand) {
        stack.set(size - 1, start);
      } else {
        Budget.LINE.require(2L * Integer.BYTES * size, "the list of one line's matches");
        stack.addElements(size, new int[] {strand, end, start, start});
      }
    }

    void takeLeftmost(Consumer<Span> sink) {
      for (int reached = 0; !stack.isEmpty(); ) {
        int start = Math.max(reached, stack.popInt());
        int lastStart = stack.popInt();
        int end = stack.popInt();
        int strand = stack.popInt();
        if (start <= lastStart) {
          sink.accept(new Span(strand, start, end, 0));
          reached = end;
        }
      }
    }
  }

  /** The active positions, oldest first. Each is in a long, below the place where it entered. */
  private final class Threads {
    private LongArrayList active = new LongArrayList();
    private LongArrayList previous = new LongArrayList();

    /** The positions that take the latest character, and that no thread has reached yet. */
    private final long[] open = new long[Bits.words(positions.size())];

    void step(int character) {
      LongArrayList stepping = active;
      active = previous;
      previous = stepping;
      active.clear();
      System.arraycopy(masks.of(character), 0, open, 0, open.length);
      for (int i = 0; i < stepping.size(); i++) {
        long thread = stepping.getLong(i);
        enter(positions.follow((int) thread), (int) (thread >>> Integer.SIZE));
      }
      Workers.checkInterrupt();
    }

    void enter(PositionSet reached, int origin) {
      for (int word = reached.firstWord(); word < reached.endWord(); word++) {
        long bits = reached.word(word);
        for (long rest = bits & open[word]; rest != 0; rest &= rest - 1) {
          active.add(
              ((long) origin << Integer.SIZE)
                  + (long) word * Long.SIZE
                  + Long.numberOfTrailingZeros(rest));
        }
        open[word] &= ~bits;
      }
    }

    /** Returns the oldest thread at one of some positions, or {@link #NONE}. */
    long oldestIn(PositionSet wanted) {
      for (int i = 0; i < active.size(); i++) {
        if (wanted.contains((int) active.getLong(i))) {
          return active.getLong(i);
        }
      }
      return NONE;
    }
  }
}
