package dev.pajar.lz77;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.spi.Storage;

/**
 * A nearly greedy parse of a text of any length, in linear time but for two binary searches a
 * phrase, and in the memory of the text and one window.
 *
 * <p>{@link RepeatFinder} finds the long repeats. A phrase that starts inside one is the rest of
 * it. For any other, the {@link SmallerValues} of a window of the {@link Residue} propose two
 * sources. These are mapped back and compared in the text itself, so the phrase is valid whatever
 * the residue joins, and runs on across seams and past the window for as long as it matches.
 */
final class BoundedParser {
  private final Storage text;
  private final Repeats repeats;
  private final Residue residue;
  private final Phrases phrases;
  private final int threads;

  /** The first repeat that ends after the next phrase's start, and so the piece before it. */
  private int repeat;

  private BoundedParser(Storage text, Repeats repeats, Options options, PhraseSink sink) {
    this.text = text;
    this.repeats = repeats;
    residue = new Residue(text, repeats);
    phrases = new Phrases(sink, options, text.length());
    threads = options.threads();
  }

  static void parse(Text text, Budget budget, Options options, PhraseSink sink) {
    Storage bytes = Storage.of(text);
    Repeats repeats = RepeatFinder.find(bytes, budget.spacing(), options);
    new BoundedParser(bytes, repeats, options, sink).parseWindows(budget.window());
  }

  /** Cuts what remains of the residue into the fewest windows, of equal length. */
  private void parseWindows(int maxWindow) {
    long from = copyRepeats();
    while (from < residue.length()) {
      long remaining = residue.length() - from;
      long windows = LongMath.divide(remaining, maxWindow, CEILING);
      from = parseWindow(from, LongMath.divide(remaining, windows, CEILING));
    }
  }

  /** Gives the phrases that start in a window, and returns the residue's offset after them. */
  private long parseWindow(long from, long length) {
    SmallerValues.requireHeap(length);
    SmallerValues smaller = new SmallerValues(residue.slice(from, length).toByteArray(), threads);
    long offset = from;
    while (offset < from + length) {
      int at = (int) (offset - from);
      copyLonger(sourceOf(smaller.previous(at), from), sourceOf(smaller.next(at), from));
      offset = copyRepeats();
    }
    return offset;
  }

  private long sourceOf(int smaller, long window) {
    return smaller == SmallerValues.NONE ? smaller : residue.positionOf(window + smaller);
  }

  private void copyLonger(long previous, long next) {
    long withPrevious = commonPrefix(previous);
    long withNext = commonPrefix(next);
    if (withNext > withPrevious) {
      phrases.copy(next, withNext);
    } else if (withPrevious > 0) {
      phrases.copy(previous, withPrevious);
    } else {
      phrases.literal(text.getByte(phrases.position()));
    }
  }

  private long commonPrefix(long source) {
    return source == SmallerValues.NONE
        ? 0
        : CommonExtension.forward(text, source, phrases.position());
  }

  /** Gives phrases while they start inside repeats, and returns the residue's offset after them. */
  private long copyRepeats() {
    for (; repeat < repeats.size() && repeats.start(repeat) <= phrases.position(); repeat++) {
      long at = phrases.position();
      if (at < repeats.end(repeat)) {
        phrases.copy(at - repeats.distance(repeat), repeats.end(repeat) - at);
      }
    }
    return residue.offsetOf(phrases.position(), repeat);
  }
}
