package dev.pajar.internal.pattern;

import dev.pajar.internal.text.Utf8Decoder;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/**
 * Feeds a {@link Simulation} the characters of a text, and turns its active last positions into
 * matches. Runs of ASCII go to it directly, and other bytes through the decoder.
 *
 * <p>A match of {@code $} is seen when the simulation takes the newline, and ends before it; a last
 * line that lacks a newline is given one. An empty match at the start of a line waits for the
 * line's first byte, because after a final newline there is no line.
 */
final class CharacterAutomaton implements Automaton {
  /**
   * What is known of the patterns.
   *
   * @param owners the pattern of each position
   * @param emptyMatchers the patterns that match at the start of every line
   * @param lengths for each pattern, how many characters before its end a match is reported
   * @param reach the greatest of those lengths
   */
  record Patterns(IntList owners, IntList emptyMatchers, IntList lengths, int reach, int span) {}

  private final Patterns patterns;
  private final Simulation simulation;
  private final Utf8Decoder decoder = new Utf8Decoder();
  private final WideCharacters wide;

  /** The patterns that have been reported at {@link #reportedEnd}, so that no end comes twice. */
  private final IntSet reported = new IntOpenHashSet();

  private long reportedEnd;

  /** The bytes that the simulation has read, plus one for each text, so that it never repeats. */
  private long offset = 1;

  /** Where the matches that are being reported end. */
  private long end;

  private boolean atLineStart = true;
  private int nextEmptyMatcher;
  private int nextPosition = Bits.NONE;
  private int pattern;

  /** The last position that the match reached, or none if it is at the start of a line. */
  private int position;

  CharacterAutomaton(Patterns patterns, Simulation simulation) {
    this.patterns = patterns;
    this.simulation = simulation;
    this.wide = new WideCharacters(patterns.reach());
  }

  @Override
  public int find(byte[] chunk, int from, int to) {
    boolean watchesLines = !patterns.emptyMatchers().isEmpty();
    int at = from;
    while (!nextMatch()) {
      if (decoder.isReady()) {
        step(decoder.take());
      } else if (at == to) {
        return NO_MATCH;
      } else if (watchesLines && nextEmptyMatch()) {
        break;
      } else if (watchesLines || chunk[at] < 0 || decoder.held() > 0) {
        at += decoder.offer(chunk[at]) ? 1 : 0;
      } else {
        int stop = simulation.run(chunk, at, to);
        advanced(stop - at, chunk[stop - 1] == '\n', true);
        at = stop;
      }
    }
    return at;
  }

  @Override
  public boolean finish() {
    while (!nextMatch()) {
      if (decoder.held() > 0) {
        step(decoder.take());
      } else if (atLineStart) {
        return false;
      } else {
        step('\n');
        offset--;
      }
    }
    return true;
  }

  private void step(int character) {
    int width = Utf8Decoder.width(character);
    if (width > 1) {
      wide.add(offset, width);
    }
    advanced(width, character == '\n', simulation.step(character));
  }

  private void advanced(int bytes, boolean endsLine, boolean mayAccept) {
    offset += bytes;
    end = endsLine ? offset - 1 : offset;
    atLineStart = endsLine;
    nextEmptyMatcher = 0;
    nextPosition = mayAccept ? simulation.nextAccepting(0) : Bits.NONE;
  }

  private boolean nextMatch() {
    while (nextPosition != Bits.NONE) {
      position = nextPosition;
      pattern = patterns.owners().getInt(position);
      nextPosition = simulation.nextAccepting(nextPosition + 1);
      if (isNew()) {
        return true;
      }
    }
    return false;
  }

  private boolean nextEmptyMatch() {
    if (!atLineStart || nextEmptyMatcher == patterns.emptyMatchers().size()) {
      return false;
    }
    pattern = patterns.emptyMatchers().getInt(nextEmptyMatcher++);
    position = Bits.NONE;
    end = offset;
    return isNew();
  }

  /** Only an expression, or edits at the start of a line, can give a pattern one end twice. */
  private boolean isNew() {
    if (patterns.reach() > 0 || patterns.lengths().size() == 1) {
      boolean isNew = patterns.reach() > 0 || reportedEnd != end;
      reportedEnd = end;
      return isNew;
    }
    if (reportedEnd != end) {
      reported.clear();
      reportedEnd = end;
    }
    return reported.add(pattern);
  }

  @Override
  public int back() {
    return decoder.held() + (int) (offset - end) + length();
  }

  @Override
  public int length() {
    return wide.bytesOfLast(patterns.lengths().getInt(pattern), end);
  }

  @Override
  public int pattern() {
    return pattern;
  }

  @Override
  public int errors() {
    return simulation.errors(
        position == Bits.NONE ? patterns.owners().lastIndexOf(pattern) : position);
  }

  @Override
  public int span() {
    return patterns.span();
  }

  @Override
  public void reset() {
    simulation.reset();
    decoder.reset();
    advanced(1, true, false);
  }

  @Override
  public CharacterAutomaton fresh() {
    return new CharacterAutomaton(patterns, simulation.fresh());
  }
}
