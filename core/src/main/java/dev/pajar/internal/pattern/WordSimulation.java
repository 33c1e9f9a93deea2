package dev.pajar.internal.pattern;

/**
 * Simulates a position automaton of up to 64 positions in one word, in O(1) for each character and
 * each jump that it takes.
 *
 * <p>One step is {@code state = (follow(state) | first) & mask[character]}. Of follow, the edges to
 * the next position are a shift, as in Shift-And, and those of a position to itself are a mask. The
 * others are jumps, looked up only when the character can take one. While no position is active,
 * the bytes that begin no match are skipped eight at a time.
 */
final class WordSimulation implements Simulation {
  private static final int SKIP_BYTES = 8;

  /** A shorter skip does not repay the two mispredicted branches around it. */
  private static final int USEFUL_SKIP = 24;

  private static final int MAX_STRETCH = 1 << 12;

  private final Tables tables;
  private long state;

  /** How many bytes to step through between skips. It doubles while they do not pay. */
  private int stretch = SKIP_BYTES;

  WordSimulation(PositionAutomaton positions, PositionAutomaton.Edges edges) {
    this(new Tables(positions, edges));
  }

  private WordSimulation(Tables tables) {
    this.tables = tables;
    this.state = tables.initial;
  }

  @Override
  public boolean step(int character) {
    state = tables.advance(state, tables.masks.of(character)[0], tables.jumpers);
    return (state & tables.last) != 0;
  }

  @Override
  public int run(byte[] chunk, int from, int to) {
    int at = from;
    do {
      if (state == 0) {
        int skipped = skip(chunk, at, to) - at;
        stretch = skipped >= USEFUL_SKIP ? SKIP_BYTES : Math.min(MAX_STRETCH, 2 * stretch);
        at += skipped;
      }
      at = stepThrough(chunk, at, at + Math.min(stretch, to - at));
    } while (at < to && chunk[at] >= 0 && (state & tables.last) == 0);
    return at;
  }

  private int skip(byte[] chunk, int from, int to) {
    byte[] stops = tables.stops;
    int at = from;
    for (; at <= to - SKIP_BYTES; at += SKIP_BYTES) {
      int any = 0;
      for (int i = 0; i < SKIP_BYTES; i++) {
        any |= stops[Byte.toUnsignedInt(chunk[at + i])];
      }
      if (any != 0) {
        break;
      }
    }
    return at;
  }

  private int stepThrough(byte[] chunk, int from, int to) {
    Tables local = tables;
    long active = state;
    for (int at = from; at < to; at++) {
      int character = chunk[at];
      if (character < 0) {
        state = active;
        return at;
      }
      active = local.advance(active, local.ascii[character], local.jumpersTo[character]);
      if ((active & local.last) != 0) {
        state = active;
        return at + 1;
      }
    }
    state = active;
    return to;
  }

  @Override
  public int nextAccepting(int from) {
    return Bits.next(state & tables.last, from);
  }

  @Override
  public void reset() {
    state = tables.initial;
  }

  @Override
  public WordSimulation fresh() {
    return new WordSimulation(tables);
  }

  private static final class Tables {
    final Masks masks;
    final long[] ascii;
    final long first;
    final long last;
    final long shifts;
    final long loops;
    final long initial;
    final long[] jumps = new long[Long.SIZE];

    /** The positions that have a jump. */
    final long jumpers;

    /** For each ASCII character, the positions with a jump to one that takes it. */
    final long[] jumpersTo = new long[Masks.ASCII];

    /** For each byte, 1 if it may begin a match or is not ASCII. */
    final byte[] stops = new byte[1 << Byte.SIZE];

    Tables(PositionAutomaton positions, PositionAutomaton.Edges edges) {
      masks = positions.masks();
      ascii = masks.asciiWords();
      first = positions.words(positions.first)[0];
      last = positions.words(positions.last)[0];
      shifts = positions.words(edges.shifts())[0];
      loops = positions.words(edges.loops())[0];
      initial = positions.words(positions.initial)[0];
      long sources = 0;
      for (var jump : edges.jumps().entrySet()) {
        int source = jump.getKey();
        long[] targets = {0};
        jump.getValue().addTo(targets);
        jumps[source] = targets[0];
        sources |= 1L << source;
        for (int character = 0; character < Masks.ASCII; character++) {
          jumpersTo[character] |= (ascii[character] & targets[0]) == 0 ? 0 : 1L << source;
        }
      }
      jumpers = sources;
      for (int value = 0; value < stops.length; value++) {
        stops[value] = (byte) (value >= Masks.ASCII || (ascii[value] & first) != 0 ? 1 : 0);
      }
    }

    /** The mask is applied to each term, because that shortens the chain from state to state. */
    long advance(long active, long mask, long mayJump) {
      long next = ((active << 1) & (shifts & mask)) | ((active & (loops & mask)) | (first & mask));
      for (long rest = active & mayJump; rest != 0; rest &= rest - 1) {
        next |= jumps[Long.numberOfTrailingZeros(rest)] & mask;
      }
      return next;
    }
  }
}
