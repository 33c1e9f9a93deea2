package dev.pajar.internal.query;

import dev.pajar.internal.pattern.ClassSequence;
import dev.pajar.internal.pattern.PatternSet;

/** A pattern or its reverse complement, by its number in a set whose matches have fixed lengths. */
record Strand(PatternSet patterns, int number) {
  int pattern() {
    return patterns.patternOf(number);
  }

  boolean isReverse() {
    return patterns.isReverse(number);
  }

  byte[] bytes() {
    return patterns.strand(number);
  }

  /** Works out its classes, which a caller should keep while it needs them. */
  ClassSequence sequence() {
    return patterns.sequence(number);
  }

  /** Returns the mismatches that it allows, which are never more than its bytes. */
  int mismatches() {
    return Math.min(patterns.options().mismatches(), patterns.patterns().get(pattern()).length);
  }
}
