package dev.pajar.fmindex.rindex;

import dev.pajar.fmindex.internal.Searches;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.succinct.Touch;
import dev.pajar.spi.Steps;

/**
 * Backward search in a move table. A step narrows the rows to those from the first that has the
 * symbol to the last, and moves both ends. Once the rows lie in one run, that is a single miss.
 */
final class MoveSearch implements Searches {
  private static final int LANES = 64;

  private final MoveTable lf;
  private final MoveHeads heads;
  private final MoveInterval all;

  MoveSearch(MoveTable lf, MoveHeads heads, long textLength) {
    this.lf = lf;
    this.heads = heads;
    all = new MoveInterval(0, textLength + 1, textLength, 0, 0, lf.endOf(lf.size() - 1));
  }

  MoveInterval all() {
    return all;
  }

  MoveInterval search(byte[] pattern) {
    long first = all.first;
    long last = all.last;
    long imageEnd = last;
    int steps = pattern.length;
    for (int i = pattern.length - 1; i >= 0; i--) {
      long from = narrowFirst(pattern[i], first, last);
      if (from == MoveHeads.NONE) {
        return MoveInterval.EMPTY;
      }
      long to = narrowLast(pattern[i], last);
      boolean followsLast = to == last;
      first = lf.move(from);
      last = moveLast(from, to, first);
      if (!followsLast) {
        imageEnd = last;
        steps = i;
      }
    }
    return new MoveInterval(
        lf.valueOf(first), lf.valueOf(last) + 1, lf.valueOf(imageEnd), steps, first, last);
  }

  MoveInterval prepend(byte symbol, MoveInterval rows) {
    long from = narrowFirst(symbol, rows.first, rows.last);
    return from == MoveHeads.NONE
        ? MoveInterval.EMPTY
        : move(rows, from, narrowLast(symbol, rows.last));
  }

  @Override
  public void extend(Steps.Range[] intervals, byte[] symbols, int count) {
    long[] froms = new long[Math.min(LANES, count)];
    long[] tos = new long[froms.length];
    for (int done = 0; done < count; done += LANES) {
      Workers.checkInterrupt();
      int busy = Math.min(LANES, count - done);
      for (int lane = 0; lane < busy; lane++) {
        MoveInterval rows = (MoveInterval) intervals[done + lane];
        byte symbol = symbols[done + lane];
        froms[lane] =
            rows.size() == 0 ? MoveHeads.NONE : narrowFirst(symbol, rows.first, rows.last);
        tos[lane] = froms[lane] == MoveHeads.NONE ? MoveHeads.NONE : narrowLast(symbol, rows.last);
      }
      touch(froms, tos, busy);
      for (int lane = 0; lane < busy; lane++) {
        intervals[done + lane] =
            froms[lane] == MoveHeads.NONE
                ? MoveInterval.EMPTY
                : move((MoveInterval) intervals[done + lane], froms[lane], tos[lane]);
      }
    }
  }

  @Override
  public long[] count(byte[][] patterns) {
    long[] counts = new long[patterns.length];
    int capacity = Math.min(LANES, patterns.length);
    long[] firsts = new long[capacity];
    long[] lasts = new long[capacity];
    int[] owners = new int[capacity];
    int[] left = new int[capacity];
    for (int next = 0, busy = 0; next < patterns.length || busy > 0; ) {
      Workers.checkInterrupt();
      for (; busy < capacity && next < patterns.length; busy++, next++) {
        firsts[busy] = all.first;
        lasts[busy] = all.last;
        owners[busy] = next;
        left[busy] = patterns[next].length;
      }
      int kept = 0;
      for (int lane = 0; lane < busy; lane++) {
        if (left[lane] == 0) {
          counts[owners[lane]] = lf.valueOf(lasts[lane]) + 1 - lf.valueOf(firsts[lane]);
          continue;
        }
        byte symbol = patterns[owners[lane]][left[lane] - 1];
        firsts[kept] = narrowFirst(symbol, firsts[lane], lasts[lane]);
        if (firsts[kept] != MoveHeads.NONE) {
          lasts[kept] = narrowLast(symbol, lasts[lane]);
          owners[kept] = owners[lane];
          left[kept++] = left[lane] - 1;
        }
      }
      busy = kept;
      touch(firsts, lasts, busy);
      moveAll(firsts, lasts, busy);
    }
    return counts;
  }

  private void touch(long[] froms, long[] tos, int count) {
    long sum = 0;
    for (int lane = 0; lane < count; lane++) {
      if (froms[lane] != MoveHeads.NONE) {
        sum += touch(lf.aim(froms[lane]));
        sum +=
            MoveTable.entryOf(froms[lane]) == MoveTable.entryOf(tos[lane])
                ? 0
                : touch(lf.aim(tos[lane]));
      }
    }
    Touch.keep(sum);
  }

  private long touch(long aim) {
    return lf.touch(aim) + heads.get(MoveTable.entryOf(aim));
  }

  private void moveAll(long[] firsts, long[] lasts, int count) {
    for (int lane = 0; lane < count; lane++) {
      long first = lf.move(firsts[lane]);
      lasts[lane] = moveLast(firsts[lane], lasts[lane], first);
      firsts[lane] = first;
    }
  }

  private MoveInterval move(MoveInterval rows, long from, long to) {
    long first = lf.move(from);
    long last = moveLast(from, to, first);
    long lo = lf.valueOf(first);
    long hi = lf.valueOf(last) + 1;
    return to == rows.last
        ? new MoveInterval(lo, hi, rows.imageEnd, rows.steps + 1, first, last)
        : new MoveInterval(lo, hi, hi - 1, 0, first, last);
  }

  /** Moves the last row, given where the first has gone. In one interval they stay as far apart. */
  private long moveLast(long from, long to, long movedFirst) {
    return MoveTable.entryOf(from) == MoveTable.entryOf(to)
        ? lf.advance(movedFirst, (int) (to - from))
        : lf.move(to);
  }

  private long narrowFirst(byte symbol, long first, long last) {
    if (heads.has(MoveTable.entryOf(first), symbol)) {
      return first;
    }
    long entry = heads.first(symbol, MoveTable.entryOf(first) + 1, MoveTable.entryOf(last));
    return entry == MoveHeads.NONE ? MoveHeads.NONE : MoveTable.startOf(entry);
  }

  private long narrowLast(byte symbol, long last) {
    long entry = MoveTable.entryOf(last);
    return heads.has(entry, symbol) ? last : lf.endOf(heads.last(symbol, entry));
  }
}
