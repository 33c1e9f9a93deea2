package dev.pajar.internal.pattern;

import java.util.List;

/**
 * The syntax tree of a pattern, whose leaves are classes and anchors. The parser bounds its height,
 * so it is safe to recurse on.
 */
sealed interface Expression
    permits CharacterClass, Anchor, Expression.Compound, Expression.Repetition {
  /** Returns the number of leaves once repeats are written out, which is at least 1. */
  default long size() {
    return 1;
  }

  /** Returns whether it has an anchor that tells words from other characters. */
  default boolean watchesWords() {
    return false;
  }

  /** Returns whether it has a repeat with no end. */
  default boolean loops() {
    return false;
  }

  /** Returns how deep repeats nest. */
  default int repeatDepth() {
    return 0;
  }

  /** Has parts. */
  sealed interface Compound extends Expression {
    List<Expression> parts();

    @Override
    default long size() {
      long size = 0;
      for (Expression part : parts()) {
        size += part.size();
      }
      return Math.max(1, size);
    }

    @Override
    default boolean watchesWords() {
      for (Expression part : parts()) {
        if (part.watchesWords()) {
          return true;
        }
      }
      return false;
    }

    @Override
    default boolean loops() {
      for (Expression part : parts()) {
        if (part.loops()) {
          return true;
        }
      }
      return false;
    }

    @Override
    default int repeatDepth() {
      int depth = 0;
      for (Expression part : parts()) {
        depth = Math.max(depth, part.repeatDepth());
      }
      return depth;
    }
  }

  /** Each part in turn. With none, it is the empty string. */
  record Concatenation(List<Expression> parts) implements Compound {}

  /** Any one of the parts. */
  record Alternation(List<Expression> parts) implements Compound {}

  /** The body, from {@code min} to {@code max} times. */
  record Repetition(Expression body, int min, int max) implements Expression {
    static final int ENDLESS = Integer.MAX_VALUE;

    /** Returns how often the body is written out. If there is no end, the last copy loops. */
    int copies() {
      return max == ENDLESS ? Math.max(1, min) : max;
    }

    @Override
    public long size() {
      return body.size() * Math.max(1, copies());
    }

    @Override
    public boolean watchesWords() {
      return body.watchesWords();
    }

    @Override
    public boolean loops() {
      return max == ENDLESS || body.loops();
    }

    @Override
    public int repeatDepth() {
      return 1 + body.repeatDepth();
    }
  }
}
