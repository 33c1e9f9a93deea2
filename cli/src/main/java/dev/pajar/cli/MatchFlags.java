package dev.pajar.cli;

import dev.pajar.Query;
import java.util.List;

/** The options that say how patterns match. */
final class MatchFlags {
  static final List<Flag> ALL =
      List.of(
          Flag.FIXED,
          Flag.IGNORE_CASE,
          Flag.REGEX,
          Flag.MISMATCHES,
          Flag.EDITS,
          Flag.IUPAC,
          Flag.BOTH_STRANDS);

  private MatchFlags() {}

  /** Checks the options, and returns the query for some patterns. */
  static Query query(List<byte[]> patterns, Arguments arguments) {
    if (arguments.has(Flag.REGEX) && arguments.has(Flag.FIXED)) {
      throw new IllegalArgumentException(
          "-F takes patterns as they are, and -E as expressions; give only one of the two");
    }
    if (arguments.has(Flag.REGEX)
        && (arguments.has(Flag.IUPAC) || arguments.has(Flag.BOTH_STRANDS))) {
      throw new IllegalArgumentException(
          "-E does not combine with --iupac or --both-strands; write a class such as [AG] as its IUPAC code");
    }
    Query query =
        Query.anyOf(patterns)
            .ends()
            .mismatches(errors(Flag.MISMATCHES, arguments))
            .edits(errors(Flag.EDITS, arguments));
    query = arguments.has(Flag.IGNORE_CASE) ? query.ignoreCase() : query;
    query = arguments.has(Flag.REGEX) ? query.regex() : query;
    query = arguments.has(Flag.IUPAC) ? query.iupac() : query;
    return arguments.has(Flag.BOTH_STRANDS) ? query.bothStrands() : query;
  }

  /** Returns whether there is an expression, or there are edits. */
  static boolean hasExpressionOrEdits(Arguments arguments) {
    return arguments.has(Flag.REGEX) || errors(Flag.EDITS, arguments) > 0;
  }

  private static int errors(Flag flag, Arguments arguments) {
    return (int) arguments.number(flag, 0, Integer.MAX_VALUE, 0);
  }
}
