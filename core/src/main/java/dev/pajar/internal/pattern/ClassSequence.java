package dev.pajar.internal.pattern;

import dev.pajar.internal.pattern.Expression.Concatenation;
import dev.pajar.internal.pattern.Expression.Repetition;
import dev.pajar.internal.text.Utf8Decoder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pattern as a sequence of character classes, one for each position. It is never empty.
 *
 * @param exact the positions that allow no error, which nothing may change
 */
public record ClassSequence(List<CharacterClass> classes, BitSet exact) {
  /** Returns the classes of an expression, or null if it is more than a sequence of them. */
  static @Nullable ClassSequence of(Expression expression) {
    List<CharacterClass> classes = new ArrayList<>();
    return flatten(expression, classes) && !classes.isEmpty()
        ? new ClassSequence(classes, new BitSet(0))
        : null;
  }

  public int size() {
    return classes.size();
  }

  public CharacterClass get(int position) {
    return classes.get(position);
  }

  public ClassSequence slice(int from, int to) {
    return new ClassSequence(classes.subList(from, to), exact.get(from, to));
  }

  /**
   * Returns one of the parts of like size into which the pigeonhole filter cuts a pattern: with k
   * errors in p pieces, some piece has at most k / p.
   */
  public int pieceStart(int piece, int pieces) {
    return (int) ((long) size() * piece / pieces);
  }

  /**
   * Returns the end of the stretch of up to {@code length} positions, within a range, that accepts
   * the fewest characters; of equals, the last. The classes must be listed.
   */
  public int leastAmbiguousEnd(int from, int to, int length) {
    int end = to;
    int least = Integer.MAX_VALUE;
    for (int position = from, sum = 0; position < to; position++) {
      sum += get(position).spellings().size();
      sum -= position - length < from ? 0 : get(position - length).spellings().size();
      if (position + 1 - length >= from && sum <= least) {
        least = sum;
        end = position + 1;
      }
    }
    return end;
  }

  /** Returns whether a position is a byte that is not UTF-8, which may also lie in a character. */
  public boolean hasStrayBytes() {
    for (CharacterClass each : classes) {
      if (Utf8Decoder.isStray(each.literal())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the Hamming distance to the characters from an index on, or more than {@code most} if
   * it is more, if an exact position differs, or if the text or its line ends too soon.
   */
  public int distance(int[] text, int start, int most) {
    if (start < 0 || start > text.length - size()) {
      return most + 1;
    }
    int distance = 0;
    for (int i = 0; i < size() && distance <= most; i++) {
      if (!get(i).contains(text[start + i])) {
        distance = text[start + i] == '\n' || exact.get(i) ? most + 1 : distance + 1;
      }
    }
    return distance;
  }

  private static boolean flatten(Expression expression, List<CharacterClass> into) {
    if (expression instanceof CharacterClass one) {
      return into.add(one);
    }
    List<Expression> parts;
    if (expression instanceof Repetition repeated && repeated.min() == repeated.max()) {
      parts = Collections.nCopies(repeated.min(), repeated.body());
    } else if (expression instanceof Concatenation concatenation) {
      parts = concatenation.parts();
    } else {
      return false;
    }
    boolean plain = true;
    for (Expression part : parts) {
      plain = plain && flatten(part, into);
    }
    return plain;
  }
}
