package dev.pajar.internal.pattern;

import dev.pajar.internal.pattern.Expression.Alternation;
import dev.pajar.internal.pattern.Expression.Anchor;
import dev.pajar.internal.pattern.Expression.Concatenation;
import dev.pajar.internal.pattern.Expression.Repetition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Glushkov's construction, in O(m²) bits for m positions: nullable, first and last for each part of
 * an expression, and follow for each position.
 *
 * <p>An anchor takes no position. Instead a part is nullable in some of four places: inside a line,
 * at its start, at its end, and in an empty line. Two characters of a match always meet inside a
 * line, so follow needs only that place; first has a second form for the start of a line, and last
 * for its end. Those forms are then joined to positions that take the newline.
 */
final class Glushkov {
  /** The longest match of an expression with a loop. */
  static final int ENDLESS = Integer.MAX_VALUE;

  private static final int INSIDE = 1;
  private static final int AT_START = 2;
  private static final int AT_END = 4;
  private static final int IN_EMPTY_LINE = 8;
  private static final int ANYWHERE = INSIDE | AT_START | AT_END | IN_EMPTY_LINE;

  private final PositionAutomaton positions;
  private final int base;

  /** These sets, and those of the parts, count positions from the base. */
  private final List<BitSet> follow = new ArrayList<>();

  Glushkov(PositionAutomaton positions) {
    this.positions = positions;
    this.base = positions.beginPattern();
  }

  /** Adds an expression as the next pattern, and returns the most characters in a match. */
  static int add(Expression expression, PositionAutomaton positions) {
    Glushkov construction = new Glushkov(positions);
    Part whole = construction.build(expression);
    construction.connect(whole);
    return whole.longest;
  }

  /** Returns the positions that may follow one, once the whole expression is built. */
  BitSet follow(int position) {
    return follow.get(position);
  }

  /** Adds the positions of an expression, with none for its anchors and empty matches. */
  Part build(Expression expression) {
    if (expression instanceof CharacterClass atom) {
      return Part.of(track(positions.add(atom)));
    }
    if (expression instanceof Anchor anchor) {
      return new Part(IN_EMPTY_LINE | (anchor == Anchor.LINE_START ? AT_START : AT_END));
    }
    if (expression instanceof Repetition repeat) {
      return repeat(repeat);
    }
    if (expression instanceof Alternation choice) {
      Part any = new Part(0);
      choice.parts().forEach(branch -> any.unite(build(branch)));
      return any;
    }
    List<Part> parts = new ArrayList<>();
    ((Concatenation) expression).parts().forEach(part -> parts.add(build(part)));
    return concatenate(parts, parts.size());
  }

  private Part repeat(Repetition repeat) {
    List<Part> copies = new ArrayList<>();
    for (int i = 0; i < repeat.copies(); i++) {
      copies.add(build(repeat.body()));
    }
    if (repeat.max() == Repetition.ENDLESS) {
      Part looping = copies.get(copies.size() - 1);
      link(looping.last, looping.first);
      looping.longest = ENDLESS;
    }
    return concatenate(copies, repeat.min());
  }

  /**
   * Joins parts, of which a match may stop after any from the first {@code required} on. It works
   * from the right, so that each position is linked once.
   */
  private Part concatenate(List<Part> parts, int required) {
    Part tail = new Part(ANYWHERE);
    for (int i = parts.size() - 1; i >= 0; i--) {
      Part head = parts.get(i);
      link(head.last, tail.first);
      head.append(tail);
      head.nullable |= i >= required ? ANYWHERE : 0;
      tail = head;
    }
    return tail;
  }

  private void link(BitSet from, BitSet to) {
    for (int position = from.nextSetBit(0);
        position >= 0;
        position = from.nextSetBit(position + 1)) {
      follow.get(position).or(to);
    }
  }

  private int track(int position) {
    follow.add(new BitSet());
    return position - base;
  }

  /** Adds the positions for empty matches and anchors, and hands over the sets. */
  private void connect(Part whole) {
    if (whole.isNullable(AT_END)) {
      // An empty match after a character ends where a match of that character does.
      int any = track(positions.add(CharacterClass.DOT));
      whole.first.set(any);
      whole.last.set(any, whole.isNullable(INSIDE));
      whole.lastAtEnd.set(any);
    }
    if (whole.isNullable(AT_START)) {
      positions.matchEmptyAtLineStart();
    }
    whole.firstAtStart.andNot(whole.first);
    whole.lastAtEnd.andNot(whole.last);
    boolean needsEmptyLine = whole.isNullable(IN_EMPTY_LINE) && !whole.isNullable(AT_START);
    if (needsEmptyLine || !whole.lastAtEnd.isEmpty()) {
      int lineEnd = track(positions.addNewline());
      whole.lastAtEnd.stream().forEach(position -> follow.get(position).set(lineEnd));
      whole.firstAtStart.set(lineEnd, needsEmptyLine);
      whole.last.set(lineEnd);
    }
    if (!whole.firstAtStart.isEmpty()) {
      int lineStart = track(positions.addNewline());
      follow.get(lineStart).or(whole.firstAtStart);
      whole.first.set(lineStart);
      positions.initial.set(base + lineStart);
    }
    whole.first.stream().forEach(position -> positions.first.set(base + position));
    whole.last.stream().forEach(position -> positions.last.set(base + position));
    for (int position = 0; position < follow.size(); position++) {
      positions.setFollow(base, position, follow.get(position));
    }
  }

  /** What the construction knows of a subexpression. */
  static final class Part {
    final BitSet first = new BitSet();
    final BitSet firstAtStart = new BitSet();
    final BitSet last = new BitSet();
    final BitSet lastAtEnd = new BitSet();
    int nullable;
    int longest;

    Part(int nullable) {
      this.nullable = nullable;
    }

    static Part of(int position) {
      Part part = new Part(0);
      part.first.set(position);
      part.firstAtStart.set(position);
      part.last.set(position);
      part.lastAtEnd.set(position);
      part.longest = 1;
      return part;
    }

    boolean isNullable(int place) {
      return (nullable & place) != 0;
    }

    /** Returns whether it matches the empty string at a place with these ends of a line. */
    boolean isNullable(boolean atStart, boolean atEnd) {
      int ifAtStart = atEnd ? IN_EMPTY_LINE : AT_START;
      return isNullable(atStart ? ifAtStart : atEnd ? AT_END : INSIDE);
    }

    void unite(Part other) {
      first.or(other.first);
      firstAtStart.or(other.firstAtStart);
      last.or(other.last);
      lastAtEnd.or(other.lastAtEnd);
      nullable |= other.nullable;
      longest = Math.max(longest, other.longest);
    }

    void append(Part tail) {
      if (isNullable(INSIDE)) {
        first.or(tail.first);
      }
      if (isNullable(AT_START)) {
        firstAtStart.or(tail.firstAtStart);
      }
      if (!tail.isNullable(INSIDE)) {
        last.clear();
      }
      if (!tail.isNullable(AT_END)) {
        lastAtEnd.clear();
      }
      last.or(tail.last);
      lastAtEnd.or(tail.lastAtEnd);
      nullable &= tail.nullable;
      longest = (int) Math.min(ENDLESS, (long) longest + tail.longest);
    }
  }
}
