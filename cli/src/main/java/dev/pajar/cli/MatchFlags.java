package dev.pajar.cli;

import com.google.common.primitives.Ints;
import dev.pajar.Query;
import java.util.List;

/** The options that say how patterns match. */
final class MatchFlags {
  static final List<Flag> ALL =
      List.of(
          Flag.FIXED,
          Flag.IGNORE_CASE,
          Flag.SMART_CASE,
          Flag.WORDS,
          Flag.LINES,
          Flag.CRLF,
          Flag.REGEX,
          Flag.MISMATCHES,
          Flag.EDITS,
          Flag.EXACT,
          Flag.BEST,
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
    if (arguments.has(Flag.BEST) && arguments.has(Flag.INVERT)) {
      throw new IllegalArgumentException("--best does not combine with -v; leave one out");
    }
    Query query =
        Query.anyOf(patterns)
            .mismatches(errors(Flag.MISMATCHES, arguments))
            .edits(errors(Flag.EDITS, arguments));
    for (String places : arguments.values(Flag.EXACT)) {
      query = exact(query, places);
    }
    query = needsSpans(arguments) ? query : query.ends();
    query = arguments.has(Flag.SMART_CASE) ? query.smartCase() : query;
    query = arguments.has(Flag.WORDS) ? query.wholeWords() : query;
    query = arguments.has(Flag.LINES) ? query.wholeLines() : query;
    query = arguments.has(Flag.CRLF) ? query.crlf() : query;
    query = arguments.has(Flag.ONLY_MATCHING) ? query.leftmostLongest() : query;
    query = arguments.has(Flag.INVERT) ? query.invert() : query;
    query = arguments.has(Flag.TEXT_ONLY) ? query.andNot(Query.of(new byte[1])) : query;
    query = arguments.has(Flag.IGNORE_CASE) ? query.ignoreCase() : query;
    query = arguments.has(Flag.REGEX) ? query.regex() : query;
    query = arguments.has(Flag.IUPAC) ? query.iupac() : query;
    return arguments.has(Flag.BOTH_STRANDS) ? query.bothStrands() : query;
  }

  private static Query exact(Query query, String places) {
    int dash = places.indexOf('-');
    Integer from = Ints.tryParse(dash < 0 ? places : places.substring(0, dash));
    Integer to = Ints.tryParse(places.substring(dash + 1));
    if (from == null || to == null || from < 1 || to < from) {
      throw new IllegalArgumentException(
          "invalid places '"
              + places
              + "' for --exact; give the first and the last, from 1, such as 21-23");
    }
    return query.exact(from - 1, to);
  }

  /** Returns whether the output shows where matches start. Otherwise their ends will do. */
  private static boolean needsSpans(Arguments arguments) {
    return arguments.has(Flag.SPANS)
        || arguments.has(Flag.BED)
        || arguments.has(Flag.ONLY_MATCHING)
        || arguments.has(Flag.COLUMN)
        || !arguments.value(Flag.COLOUR, "never").equals("never");
  }

  /** Returns whether a match must be a whole word or a whole line. */
  static boolean isDelimited(Arguments arguments) {
    return arguments.has(Flag.WORDS) || arguments.has(Flag.LINES);
  }

  /** Returns whether a match may have errors. */
  static boolean allowsErrors(Arguments arguments) {
    return errors(Flag.MISMATCHES, arguments) > 0 || errors(Flag.EDITS, arguments) > 0;
  }

  /** Returns whether there is an expression, or there are edits. */
  static boolean hasExpressionOrEdits(Arguments arguments) {
    return arguments.has(Flag.REGEX) || errors(Flag.EDITS, arguments) > 0;
  }

  private static int errors(Flag flag, Arguments arguments) {
    return (int) arguments.number(flag, 0, Integer.MAX_VALUE, 0);
  }
}
