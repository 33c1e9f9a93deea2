package dev.pajar.bench.peers;

import dev.pajar.Haystack;
import dev.pajar.LineView;
import dev.pajar.Query;
import java.util.ArrayList;
import java.util.List;

/**
 * A search for lines, in terms that each tool can be given.
 *
 * @param suffix what the names of the searched files end with, which may be empty
 * @param literals strings that every matching line holds
 */
record LineQuery(Kind kind, String pattern, String suffix, List<String> literals) {
  /** The number of lines that a query of the kind {@link Kind#FIRST_LINES} stops at. */
  static final int LIMIT = 20;

  enum Kind {
    LITERAL,
    FIRST_LINES,
    EXPRESSION,
    /** Counts the lines of each file that lack a literal. */
    COUNT_OTHERS
  }

  static LineQuery literal(String pattern) {
    return new LineQuery(Kind.LITERAL, pattern, "", List.of(pattern));
  }

  static LineQuery firstLines(String pattern, String suffix) {
    return new LineQuery(Kind.FIRST_LINES, pattern, suffix, List.of(pattern));
  }

  static LineQuery expression(String pattern, String... literals) {
    return new LineQuery(Kind.EXPRESSION, pattern, "", List.of(literals));
  }

  static LineQuery countOthers(String pattern) {
    return new LineQuery(Kind.COUNT_OTHERS, pattern, "", List.of());
  }

  boolean isSelectiveExpression() {
    return kind == Kind.EXPRESSION && !literals.isEmpty();
  }

  /** Returns the options of {@code pajar search}, and then the pattern. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    switch (kind) {
      case LITERAL -> {}
      case FIRST_LINES -> arguments.add("--limit=" + LIMIT);
      case EXPRESSION -> arguments.add("-E");
      case COUNT_OTHERS -> arguments.add("-cv");
    }
    if (!suffix.isEmpty()) {
      arguments.add("--include=*" + suffix);
    }
    arguments.add(pattern);
    return arguments;
  }

  Query toQuery() {
    Query query = kind == Kind.EXPRESSION ? Query.regex(pattern) : Query.of(pattern);
    query = kind == Kind.COUNT_OTHERS ? query.invert() : query;
    return suffix.isEmpty() ? query : query.within("*" + suffix);
  }

  /** Asks the library, and returns what the command would print. */
  List<String> ask(Haystack haystack) {
    List<String> lines = new ArrayList<>();
    if (kind == Kind.COUNT_OTHERS) {
      haystack.countLines(
          toQuery(), each -> lines.add(each.document().name() + ":" + each.count()));
    } else {
      LineView view = kind == Kind.FIRST_LINES ? LineView.whole().limit(LIMIT) : LineView.whole();
      haystack.lines(toQuery(), view, line -> lines.add(line.toString()));
    }
    return lines;
  }

  /** Returns the name of a row that times this query in some way. */
  String row(String how) {
    return how + " `" + String.join(" ", arguments()) + "`, ms";
  }
}
