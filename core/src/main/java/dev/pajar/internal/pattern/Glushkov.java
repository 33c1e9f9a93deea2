package dev.pajar.internal.pattern;

import static dev.pajar.internal.pattern.Anchor.OTHER;
import static dev.pajar.internal.pattern.Anchor.WORD;
import static dev.pajar.internal.pattern.Anchor.place;

import dev.pajar.internal.pattern.Expression.Alternation;
import dev.pajar.internal.pattern.Expression.Concatenation;
import dev.pajar.internal.pattern.Expression.Repetition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Glushkov's construction, in O(m²) bits at worst for m positions: nullable, first and last for
 * each part of an expression, and follow for each position.
 *
 * <p>An {@link Anchor} takes no position. Instead nullable, first and last have a form for each
 * kind of place, and two positions are linked through the forms of the place between them. For that
 * place to be known, an expression that watches words has two positions for a class: one for its
 * characters of words, and one for the others.
 */
final class Glushkov {
  /** The longest match of an expression with a loop. */
  static final int ENDLESS = Integer.MAX_VALUE;

  private static final int PLACES = Anchor.SIDES * Anchor.SIDES;
  private static final int ANYWHERE = (1 << PLACES) - 1;

  private final PositionAutomaton positions;
  private final boolean reversed;

  /** The sides that it tells apart. If it does not watch words, each character is another. */
  private final int sides;

  private final Part whole;

  /** Adds the positions of an expression, or of its mirror image, and links them to each other. */
  Glushkov(Expression expression, boolean reversed, PositionAutomaton positions) {
    this.positions = positions;
    this.reversed = reversed;
    sides = expression.watchesWords() ? WORD + 1 : OTHER + 1;
    positions.beginPattern();
    whole = build(expression);
  }

  /** Returns the most characters in a match. */
  int longest() {
    return whole.longest;
  }

  boolean watchesWords() {
    return sides > WORD;
  }

  boolean isNullable(int before, int after) {
    return whole.isNullable(place(before, after));
  }

  /** Returns the positions at which a match may begin after a side. */
  PositionSet firstAfter(int anySide) {
    int side = Math.min(anySide, sides - 1);
    return whole.first[place(side, OTHER)].union(whole.first[place(side, WORD)]);
  }

  /** Returns those at which it may end before one. */
  PositionSet lastBefore(int anySide) {
    int side = Math.min(anySide, sides - 1);
    return whole.last[place(OTHER, side)].union(whole.last[place(WORD, side)]);
  }

  private Part build(Expression expression) {
    if (expression instanceof CharacterClass characters) {
      return leaf(characters);
    }
    if (expression instanceof Anchor anchor) {
      int places = 0;
      for (int place = 0; place < PLACES; place++) {
        int before = place / Anchor.SIDES;
        int after = place % Anchor.SIDES;
        places |=
            (reversed ? anchor.holds(after, before) : anchor.holds(before, after)) ? 1 << place : 0;
      }
      return new Part(places);
    }
    if (expression instanceof Repetition repetition) {
      return repeat(repetition);
    }
    if (expression instanceof Alternation alternation) {
      Part any = new Part(0);
      for (Expression branch : alternation.parts()) {
        any.unite(build(branch));
      }
      return any;
    }
    List<Expression> factors = ((Concatenation) expression).parts();
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      parts.add(build(factors.get(reversed ? factors.size() - 1 - i : i)));
    }
    return concatenate(parts, parts.size());
  }

  private Part leaf(CharacterClass characters) {
    Part part = new Part(0);
    part.longest = 1;
    for (int own = OTHER; own < sides; own++) {
      CharacterClass some = watchesWords() ? characters.inWords(own == WORD) : characters;
      PositionSet position = some == null ? PositionSet.EMPTY : PositionSet.of(positions.add(some));
      for (int side = 0; side < sides; side++) {
        part.first[place(side, own)] = position;
        part.last[place(own, side)] = position;
      }
    }
    return part;
  }

  private Part repeat(Repetition repetition) {
    List<Part> copies = new ArrayList<>();
    for (int i = 0; i < repetition.copies(); i++) {
      copies.add(build(repetition.body()));
    }
    if (repetition.max() == Repetition.ENDLESS) {
      Part looping = copies.get(copies.size() - 1);
      link(looping, looping);
      looping.longest = ENDLESS;
    }
    return concatenate(copies, repetition.min());
  }

  /**
   * Joins parts, of which a match may stop after any from the first {@code required} on. It works
   * from the right, so that each position is linked once.
   */
  private Part concatenate(List<Part> parts, int required) {
    Part tail = new Part(ANYWHERE);
    for (int i = parts.size() - 1; i >= 0; i--) {
      Part head = parts.remove(i);
      link(head, tail);
      head.append(tail);
      head.nullable |= i >= required ? ANYWHERE : 0;
      tail = head;
    }
    return tail;
  }

  private void link(Part head, Part tail) {
    for (int before = OTHER; before < sides; before++) {
      for (int after = OTHER; after < sides; after++) {
        positions.link(head.last[place(before, after)], tail.first[place(before, after)]);
      }
    }
  }

  /** What the construction knows of a subexpression, for each kind of place. */
  private static final class Part {
    final PositionSet[] first = new PositionSet[PLACES];
    final PositionSet[] last = new PositionSet[PLACES];
    int nullable;
    int longest;

    Part(int nullable) {
      this.nullable = nullable;
      Arrays.fill(first, PositionSet.EMPTY);
      Arrays.fill(last, PositionSet.EMPTY);
    }

    boolean isNullable(int place) {
      return (nullable >> place & 1) != 0;
    }

    void unite(Part other) {
      for (int place = 0; place < PLACES; place++) {
        first[place] = first[place].union(other.first[place]);
        last[place] = last[place].union(other.last[place]);
      }
      nullable |= other.nullable;
      longest = Math.max(longest, other.longest);
    }

    void append(Part tail) {
      for (int place = 0; place < PLACES; place++) {
        first[place] = isNullable(place) ? first[place].union(tail.first[place]) : first[place];
        last[place] =
            tail.isNullable(place) ? last[place].union(tail.last[place]) : tail.last[place];
      }
      nullable &= tail.nullable;
      longest = (int) Math.min(ENDLESS, (long) longest + tail.longest);
    }
  }
}
