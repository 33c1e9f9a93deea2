package dev.pajar.internal.pattern;

import static dev.pajar.internal.pattern.Anchor.EDGE;
import static dev.pajar.internal.pattern.Anchor.OTHER;
import static dev.pajar.internal.pattern.Anchor.WORD;

/**
 * Makes a {@link Glushkov} automaton one that searches. Its anchors become positions that take the
 * characters around a match, the newline among them, so that a simulation needs no other test.
 *
 * <p>An expression that watches words is thus reported a character late, and with a carriage return
 * allowed it may be reported falsely. A {@link LineMatcher} settles both.
 */
final class Surroundings {
  private final Glushkov glushkov;
  private final PositionAutomaton positions;
  private final boolean allowsReturn;

  private Surroundings(Glushkov glushkov, PositionAutomaton positions, boolean allowsReturn) {
    this.glushkov = glushkov;
    this.positions = positions;
    this.allowsReturn = allowsReturn;
  }

  /** Adds an expression as the next pattern, and returns the most characters in a match. */
  static int add(Expression expression, boolean allowsReturn, PositionAutomaton positions) {
    Glushkov glushkov = new Glushkov(expression, /* reversed= */ false, positions);
    Surroundings surroundings = new Surroundings(glushkov, positions, allowsReturn);
    if (glushkov.watchesWords()) {
      surroundings.addAllSides();
    } else {
      surroundings.addEdges();
    }
    return glushkov.longest();
  }

  private void addEdges() {
    PositionSet first = glushkov.firstAfter(OTHER);
    PositionSet last = glushkov.lastBefore(OTHER);
    PositionSet firstAtStart = glushkov.firstAfter(EDGE).minus(first);
    PositionSet lastAtEnd = glushkov.lastBefore(EDGE).minus(last);
    if (glushkov.isNullable(OTHER, EDGE)) {
      // An empty match after a character ends where a match of that character does.
      PositionSet any = add(CharacterClass.DOT);
      first = first.union(any);
      last = glushkov.isNullable(OTHER, OTHER) ? last.union(any) : last;
      lastAtEnd = lastAtEnd.union(any).minus(last);
    }
    if (glushkov.isNullable(EDGE, OTHER)) {
      positions.matchEmptyAtLineStart();
    }
    boolean needsEmptyLine = glushkov.isNullable(EDGE, EDGE) && !glushkov.isNullable(EDGE, OTHER);
    if (needsEmptyLine || !lastAtEnd.isEmpty()) {
      PositionSet lineEnd = addAfter(EDGE, lastAtEnd);
      firstAtStart = needsEmptyLine ? firstAtStart.union(lineEnd) : firstAtStart;
    }
    if (!firstAtStart.isEmpty()) {
      addBefore(EDGE, firstAtStart);
    }
    positions.markFirst(first);
    positions.markLast(last);
  }

  private void addAllSides() {
    PositionSet[] after = new PositionSet[Anchor.SIDES];
    for (int side = 0; side < after.length; side++) {
      after[side] = addAfter(side, glushkov.lastBefore(side));
    }
    for (int side = 0; side < after.length; side++) {
      PositionSet next = glushkov.firstAfter(side);
      for (int other = 0; other < after.length; other++) {
        next = glushkov.isNullable(side, other) ? next.union(after[other]) : next;
      }
      addBefore(side, next);
    }
  }

  /** Adds what takes a side before some positions. A line also starts after a byte-order mark. */
  private void addBefore(int side, PositionSet next) {
    PositionSet before = add(side);
    positions.markFirst(before);
    if (side == EDGE) {
      positions.initial.set(before.next(0));
      PositionSet mark = add(CharacterClass.literal(DelimitedLine.BYTE_ORDER_MARK, false));
      positions.link(before, mark);
      positions.link(mark, next);
    }
    positions.link(before, next);
  }

  /** Adds what takes a side after some positions and ends the match, and returns its first ones. */
  private PositionSet addAfter(int side, PositionSet previous) {
    PositionSet after = add(side);
    positions.markLast(after);
    if (side == EDGE && allowsReturn) {
      PositionSet carriageReturn = add(CharacterClass.literal('\r', false));
      positions.link(carriageReturn, after);
      after = after.union(carriageReturn);
    }
    positions.link(previous, after);
    return after;
  }

  private PositionSet add(int side) {
    return side == EDGE
        ? PositionSet.of(positions.addNewline())
        : add(side == WORD ? CharacterClass.WORD : CharacterClass.NOT_WORD);
  }

  private PositionSet add(CharacterClass characters) {
    return PositionSet.of(positions.add(characters));
  }
}
