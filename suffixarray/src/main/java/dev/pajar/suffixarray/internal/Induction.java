package dev.pajar.suffixarray.internal;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import dev.pajar.internal.concurrent.Workers;

/**
 * One pass of induced sorting, in linear time: it scans the suffix array, and each suffix that it
 * meets puts the suffix one position before it in the next free slot of that one's bucket.
 *
 * <p>An entry is a text position, with the sign bit set if the suffix before it is of type S. So
 * positive entries induce in the L pass, negative ones in the S pass, and only those touch the
 * text. Zero is an empty slot or the whole text; neither induces.
 *
 * <p>The scan goes by blocks, in four steps with no branch that is hard to predict: collect the
 * entries that induce, gather their symbols, take their slots, and write them there. Only the slots
 * must be taken in order. Other threads run the first two steps ahead of the scan, and the last
 * behind it, but for the few suffixes that land so near that the scan may soon need them.
 */
final class Induction {
  /** The bit of an entry that says that the suffix before it is of type S. */
  private static final int AFTER_S = Integer.MIN_VALUE;

  /** The bits of an entry that hold the position. */
  static final int POSITION = Integer.MAX_VALUE;

  /** On English, 256 is a quarter faster than 1024 or 4096. */
  private static final int BLOCK = 256;

  /** Enough work, some tens of microseconds, to hide the handing over of a turn. */
  private static final int BLOCKS_PER_TURN = 64;

  /** Taking slots is about a fifth of a pass and runs alone, so more threads would only wait. */
  private static final int MAX_THREADS = 8;

  private final Symbols text;
  private final int[] sa;
  private final Buckets buckets;

  /** The direction of the scan and of the cursors: 1 in the L pass, and -1 in the S pass. */
  private final int step;

  private Induction(Symbols text, int[] sa, Buckets buckets, int step) {
    this.text = text;
    this.sa = sa;
    this.buckets = buckets;
    this.step = step;
  }

  /**
   * Before: the LMS suffixes are at the tails of their buckets, and all else is zero. After: the L
   * suffixes are at the heads too.
   */
  static void induceL(Symbols text, int[] sa, Buckets buckets, int threads) {
    buckets.toHeads();
    Induction pass = new Induction(text, sa, buckets, 1);
    pass.place(text.length() - 1); // The end marker induces the last suffix.
    pass.scan(threads);
  }

  /**
   * Before: the L suffixes that follow an S suffix are in place, and no other entry is negative.
   * After: the S suffixes fill the tails of the buckets, and the positive ones among them are LMS.
   */
  static void induceS(Symbols text, int[] sa, Buckets buckets, int threads) {
    buckets.toTails();
    new Induction(text, sa, buckets, -1).scan(threads);
  }

  private void scan(int threads) {
    int blocks = IntMath.divide(text.length(), BLOCK, CEILING);
    int useful = Math.min(MAX_THREADS, Slices.count(text.length()));
    int workers = Math.min(Math.min(threads, useful), Runtime.getRuntime().availableProcessors());
    if (workers == 1) {
      scanAlone(blocks);
    } else {
      Turns.run(
          workers,
          IntMath.divide(blocks, BLOCKS_PER_TURN, CEILING),
          () -> new Stretch(blocks, Turns.window(workers)));
    }
  }

  private void scanAlone(int blocks) {
    Block block = new Block();
    for (int number = 0; number < blocks; number++) {
      Workers.checkInterrupt();
      block.read(number);
      block.place(number + 1);
      block.write();
    }
  }

  private void place(int position) {
    int symbol = text.at(position);
    sa[buckets.take(symbol, step)] = entry(position, symbol);
  }

  /** Returns 1 if an entry induces in this pass, and 0 if not. */
  private int induces(int entry) {
    return (entry * -step) >>> 31;
  }

  /** Returns the entry for a suffix of the type that this pass places. */
  private int entry(int position, int symbol) {
    int hasPrevious = -position >> 31; // All ones, which is -1, unless the position is 0.
    int previous = text.at(position + hasPrevious);
    int tie = step >>> 31; // A suffix has the type of the next one if their symbols are equal.
    return position | ((previous - symbol - tie) & hasPrevious & AFTER_S);
  }

  /** The slots {@code [from, to)}, and the suffixes that they induce, in the order of the scan. */
  private final class Block {
    private final int[] entries = new int[Math.min(BLOCK, text.length())];
    private final int[] symbols = new int[entries.length];
    private final int[] slots = symbols; // Each symbol gives way to its slot.
    private int from;
    private int to;
    private int count;
    private int unwritten;

    /** Reads the block that the scan meets after {@code number} others. */
    void read(int number) {
      int scanned = number * BLOCK;
      int length = Math.min(BLOCK, text.length() - scanned);
      from = step > 0 ? scanned : text.length() - scanned - length;
      to = from + length;
      count = step > 0 ? collectPositive() : collectNegative();
      text.gather(entries, count, symbols);
      addTypes();
    }

    private int collectPositive() {
      int found = 0;
      for (int i = from; i < to; i++) {
        int entry = sa[i];
        entries[found] = entry - 1;
        found += -entry >>> 31;
      }
      return found;
    }

    private int collectNegative() {
      int found = 0;
      for (int i = to - 1; i >= from; i--) {
        int entry = sa[i];
        entries[found] = (entry & POSITION) - 1;
        found += entry >>> 31;
      }
      return found;
    }

    /** Apart from the gathering, whose short loop keeps more misses under way. */
    private void addTypes() {
      for (int i = 0; i < count; i++) {
        entries[i] = entry(entries[i], symbols[i]);
      }
    }

    /** A pass never overwrites an entry that induces, so their number shows any change. */
    boolean isStale() {
      int found = 0;
      for (int i = from; i < to; i++) {
        found += induces(sa[i]);
      }
      return found != count;
    }

    /**
     * Places the suffixes. Those that land after so many blocks of the scan wait for {@link
     * #write}. One that lands in this very block may induce before the others.
     */
    void place(long nearBlocks) {
      int near = (int) Math.min(text.length(), nearBlocks * BLOCK);
      int placed = takeSlots(step > 0 ? near : text.length() - near - 1);
      if (placed < count) {
        finishOneByOne(placed);
      }
    }

    /**
     * Writing apart, so that no cursor is read behind a store whose address is still unknown, makes
     * even one thread 6% faster on DNA and on English.
     */
    void write() {
      for (int i = 0; i < unwritten; i++) {
        sa[slots[i]] = entries[i];
      }
    }

    /** Takes slots up to the first that lies in this block, and fills those before a horizon. */
    private int takeSlots(int horizon) {
      int edge = step > 0 ? to : from - 1;
      int far = 0;
      int i = 0;
      for (; i < count; i++) {
        int symbol = symbols[i];
        int slot = buckets.cursor(symbol);
        if ((slot - horizon) * step >= 0) {
          slots[far] = slot;
          entries[far++] = entries[i];
        } else if ((slot - edge) * step >= 0) {
          sa[slot] = entries[i];
        } else {
          break;
        }
        buckets.moveCursor(symbol, slot + step);
      }
      unwritten = far;
      return i;
    }

    private void finishOneByOne(int placed) {
      int seen = 0;
      int i = step > 0 ? from : to - 1;
      for (; seen < placed; i += step) {
        seen += induces(sa[i]);
      }
      for (; i >= from && i < to; i += step) {
        if (induces(sa[i]) != 0) {
          Induction.this.place((sa[i] & POSITION) - 1);
        }
      }
    }
  }

  /** The blocks that one thread reads while the others place theirs. */
  private final class Stretch implements Turns.Player {
    private final Block[] blocks = new Block[BLOCKS_PER_TURN];
    private final int total;
    private final int window;

    Stretch(int total, int window) {
      this.window = window;
      this.total = total;
      for (int i = 0; i < blocks.length; i++) {
        blocks[i] = new Block();
      }
    }

    @Override
    public void prepare(int turn) {
      int first = turn * BLOCKS_PER_TURN;
      for (int i = 0; i < blocks.length && first + i < total; i++) {
        blocks[i].read(first + i);
      }
    }

    @Override
    public void play(int turn) {
      int first = turn * BLOCKS_PER_TURN;
      for (int i = 0; i < blocks.length && first + i < total; i++) {
        if (blocks[i].isStale()) {
          blocks[i].read(first + i);
        }
        blocks[i].place((long) (turn + window) * BLOCKS_PER_TURN);
      }
    }

    @Override
    public void finish(int turn) {
      for (int i = 0; i < blocks.length && turn * BLOCKS_PER_TURN + i < total; i++) {
        blocks[i].write();
      }
    }
  }
}
