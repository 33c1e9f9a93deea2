package dev.pajar;

import dev.pajar.internal.concurrent.Workers;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * An extracted block of the text, in which shapes are tried at 64 starts at once. A shape of m
 * places and k mismatches takes at most m log k word operations for each 64 characters.
 *
 * <p>Each place has a bitmap of the characters that it rejects. The mismatches of 64 starts are
 * added in a counter whose bit b is in word b. It starts so high that mismatch k + 1 overflows it.
 */
final class Block {
  private final Excerpt excerpt;
  private final long from;
  private final long to;

  /** The newlines, and all past the last character. */
  private final long[] barriers;

  private final Map<Shape.Place, long[]> rejections = new HashMap<>();

  /** Extracts what the matches that start in a range need, if they have at most so many places. */
  Block(Corpus corpus, long from, long to, int longest) {
    this.from = from;
    this.to = to;
    excerpt = Excerpt.of(corpus, from - Excerpt.MARGIN, to + Excerpt.reach(longest));
    barriers = new long[excerpt.size() / Long.SIZE + 2];
    for (int i = 0; i < barriers.length * Long.SIZE; i++) {
      if (i >= excerpt.size() || excerpt.character(i) == Census.NEWLINE) {
        barriers[i / Long.SIZE] |= 1L << i;
      }
    }
  }

  /** Returns the starts of a shape's matches. */
  long[] matches(Shape shape) {
    LongStream.Builder found = LongStream.builder();
    long[][] bitmaps = new long[shape.size()][];
    long[] counter = new long[Integer.SIZE - Integer.numberOfLeadingZeros(shape.mismatches())];
    int last = excerpt.size() - shape.size();
    for (int first = 0; first <= last && excerpt.position(first) < to; first += Long.SIZE) {
      for (long bits = survivors(shape, first, bitmaps, counter); bits != 0; bits &= bits - 1) {
        long position = excerpt.position(first + Long.numberOfTrailingZeros(bits));
        if (position >= from && position < to) {
          found.add(position);
        }
      }
    }
    return found.build().toArray();
  }

  private long survivors(Shape shape, int first, long[][] bitmaps, long[] counter) {
    Workers.checkInterrupt();
    for (int bit = 0; bit < counter.length; bit++) {
      counter[bit] = (shape.mismatches() >>> bit & 1) == 0 ? -1L : 0;
    }
    long alive = -1L;
    for (int place = 0; place < bitmaps.length && alive != 0; place++) {
      if (bitmaps[place] == null) {
        bitmaps[place] = rejections.computeIfAbsent(shape.places().get(place), this::rejectedBy);
      }
      long carry = wordAt(bitmaps[place], first + place);
      for (int bit = 0; bit < counter.length; bit++) {
        long next = counter[bit] & carry;
        counter[bit] ^= carry;
        carry = next;
      }
      alive &= ~(carry | wordAt(barriers, first + place));
    }
    return alive;
  }

  private long[] rejectedBy(Shape.Place place) {
    long[] bitmap = new long[barriers.length];
    for (int i = 0; i < excerpt.size(); i++) {
      bitmap[i / Long.SIZE] |= (place.accepts(excerpt.character(i)) ? 0L : 1L) << i;
    }
    return bitmap;
  }

  /** Returns the 64 bits from an index on. Two shifts make one of 64 when the index is aligned. */
  private static long wordAt(long[] bitmap, int index) {
    int word = index / Long.SIZE;
    return (bitmap[word] >>> index) | ((bitmap[word + 1] << 1) << ~index);
  }
}
