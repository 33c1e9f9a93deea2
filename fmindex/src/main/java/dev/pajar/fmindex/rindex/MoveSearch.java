package dev.pajar.fmindex.rindex;

import dev.pajar.fmindex.internal.Searches;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.internal.succinct.Touch;
import dev.pajar.spi.Steps;
import java.util.Arrays;

/**
 * Backward search in a move table. A step narrows the rows to those from the first that has the
 * symbol to the last, and moves both ends. Once the rows lie in one run, that is a single miss.
 */
final class MoveSearch implements Searches {
  static final int SYMBOLS = 256;
  private static final int LANES = 64;

  private final MoveTable lf;
  private final MoveHeads heads;
  private final MoveInterval all;

  /** For each symbol, the pointers to the first and the last row that start with it. */
  private final long[] firstRows = new long[SYMBOLS];

  private final long[] lastRows = new long[SYMBOLS];

  MoveSearch(MoveTable lf, MoveHeads heads, PackedInts ends, long textLength) {
    this.lf = lf;
    this.heads = heads;
    all = new MoveInterval(0, textLength + 1, textLength, 0, 0, lf.endOf(lf.size() - 1));
    Arrays.setAll(firstRows, symbol -> ends.get(2L * symbol));
    Arrays.setAll(lastRows, symbol -> ends.get(2L * symbol + 1));
  }

  /**
   * Returns the first and the last row of each symbol. If it is absent, the first is the greater.
   */
  static PackedInts findEnds(MoveTable lf, MoveHeads heads) {
    PackedInts ends = PackedInts.allocate(2 * SYMBOLS, MoveTable.startOf(lf.size()));
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      long first = heads.first((byte) symbol, 0, lf.size() - 1);
      ends.set(2L * symbol, first == MoveHeads.NONE ? 1 : lf.move(MoveTable.startOf(first)));
      if (first != MoveHeads.NONE) {
        ends.set(2L * symbol + 1, lf.move(lf.endOf(heads.last((byte) symbol, lf.size() - 1))));
      }
    }
    return ends;
  }

  MoveInterval all() {
    return all;
  }

  MoveInterval search(byte[] pattern) {
    int steps = pattern.length - 1;
    long first = firstRows[pattern[steps] & 0xFF];
    long last = lastRows[pattern[steps] & 0xFF];
    long imageEnd = last;
    if (first > last) {
      return MoveInterval.EMPTY;
    }
    for (int i = pattern.length - 2; i >= 0; i--) {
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
    return new Counting(patterns).run();
  }

  private void touch(long[] froms, long[] tos, int count) {
    long sum = 0;
    for (int lane = 0; lane < count; lane++) {
      if (froms[lane] != MoveHeads.NONE) {
        sum += lf.touch(lf.aim(froms[lane]));
        sum +=
            MoveTable.entryOf(froms[lane]) == MoveTable.entryOf(tos[lane])
                ? 0
                : lf.touch(lf.aim(tos[lane]));
      }
    }
    Touch.keep(sum);
  }

  /** A row's symbol is the first of the row that it moves to, so no head needs to be read. */
  private boolean has(long pointer, byte symbol) {
    return outside(lf.aim(pointer), symbol) >= 0;
  }

  /** Returns a negative number unless a row starts with a symbol. */
  private long outside(long row, byte symbol) {
    return (row - firstRows[symbol & 0xFF]) | (lastRows[symbol & 0xFF] - row);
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
    if (has(first, symbol)) {
      return first;
    }
    long entry = heads.first(symbol, MoveTable.entryOf(first) + 1, MoveTable.entryOf(last));
    return entry == MoveHeads.NONE ? MoveHeads.NONE : MoveTable.startOf(entry);
  }

  private long narrowLast(byte symbol, long last) {
    return has(last, symbol) ? last : lf.endOf(heads.last(symbol, MoveTable.entryOf(last)));
  }

  /** Counts in lanes. Each stage of a step is a loop of its own, so that its misses overlap. */
  private final class Counting {
    private final byte[][] patterns;
    private final long[] counts;
    private final int capacity;

    // The first and the last row of lane i, and their aims, are at 2i and 2i + 1.
    private final long[] ends;
    private final long[] aims;
    private final byte[] symbols;
    private final int[] owners;
    private final int[] left;
    private final int[] mismatched;
    private int started;

    Counting(byte[][] patterns) {
      this.patterns = patterns;
      counts = new long[patterns.length];
      capacity = Math.min(LANES, patterns.length);
      ends = new long[2 * capacity];
      aims = new long[2 * capacity];
      mismatched = new int[2 * capacity];
      symbols = new byte[capacity];
      owners = new int[capacity];
      left = new int[capacity];
    }

    long[] run() {
      for (int busy = 0; started < patterns.length || busy > 0; ) {
        Workers.checkInterrupt();
        busy = retire(refill(busy));
        narrow(aimAll(2 * busy));
        landAll(2 * busy);
      }
      return counts;
    }

    private int refill(int busy) {
      int lane = busy;
      for (; lane < capacity && started < patterns.length; started++) {
        left[lane] = patterns[started].length - 1;
        int symbol = patterns[started][left[lane]] & 0xFF;
        ends[2 * lane] = firstRows[symbol];
        ends[2 * lane + 1] = lastRows[symbol];
        owners[lane] = started;
        lane += firstRows[symbol] <= lastRows[symbol] ? 1 : 0;
      }
      return lane;
    }

    private int retire(int busy) {
      int kept = 0;
      for (int lane = 0; lane < busy; lane++) {
        if (left[lane] == 0) {
          counts[owners[lane]] = lf.valueOf(ends[2 * lane + 1]) + 1 - lf.valueOf(ends[2 * lane]);
        } else if (left[lane] > 0) {
          ends[2 * kept] = ends[2 * lane];
          ends[2 * kept + 1] = ends[2 * lane + 1];
          symbols[kept] = patterns[owners[lane]][left[lane] - 1];
          owners[kept] = owners[lane];
          left[kept++] = left[lane] - 1;
        }
      }
      return kept;
    }

    /** Lists, with no branch, the ends that have another symbol, and returns how many. */
    private int aimAll(int count) {
      int listed = 0;
      for (int end = 0; end < count; end++) {
        aims[end] = lf.aim(ends[end]);
        mismatched[listed] = end;
        listed += (int) (outside(aims[end], symbols[end >> 1]) >>> (Long.SIZE - 1));
      }
      return listed;
    }

    /** A lane in which no row has the symbol gets a negative number of bytes left. */
    private void narrow(int count) {
      long sum = 0;
      for (int i = 0; i < count; i++) {
        sum += heads.get(MoveTable.entryOf(ends[mismatched[i]]));
      }
      Touch.keep(sum);
      for (int i = 0; i < count; i++) {
        int end = mismatched[i];
        long entry = MoveTable.entryOf(ends[end]);
        if (end % 2 == 0) {
          entry = heads.first(symbols[end >> 1], entry + 1, MoveTable.entryOf(ends[end + 1]));
          left[end >> 1] = entry == MoveHeads.NONE ? -1 : left[end >> 1];
        } else if (left[end >> 1] >= 0) {
          entry = heads.last(symbols[end >> 1], entry);
        }
        ends[end] = MoveTable.startOf(Math.max(0, entry));
      }
      for (int i = 0; i < count; i++) {
        aims[mismatched[i]] = lf.aim(ends[mismatched[i]]);
      }
      for (int i = 0; i < count; i++) {
        int end = mismatched[i];
        ends[end] = end % 2 == 0 ? ends[end] : lf.endOf(MoveTable.entryOf(ends[end]));
      }
    }

    private void landAll(int count) {
      long sum = 0;
      for (int end = 0; end < count; end++) {
        sum += lf.touch(aims[end]);
      }
      Touch.keep(sum);
      for (int end = 0; end < count; end++) {
        ends[end] = lf.land(aims[end], ends[end]);
      }
    }
  }
}
