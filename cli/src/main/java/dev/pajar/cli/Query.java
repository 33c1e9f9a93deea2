package dev.pajar.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** What the searching commands share: patterns, targets, a limit and a way to print. */
final class Query {
  static final String SYNOPSIS = "[OPTION]... (PATTERN | -f FILE) TARGET...";

  static final List<Flag> FLAGS =
      List.of(
          Flag.PATTERN_FILE,
          Flag.IGNORE_CASE,
          Flag.REGEX,
          Flag.MISMATCHES,
          Flag.EDITS,
          Flag.ALGORITHM,
          Flag.SET,
          Flag.FORMAT,
          Flag.THREADS,
          Flag.JSON,
          Flag.LIMIT);

  /** One of the methods of {@link Target} that report results. */
  @FunctionalInterface
  interface Question<T> {
    boolean ask(Target target, Predicate<T> sink) throws IOException;
  }

  private final List<byte[]> patterns = new ArrayList<>();
  private final Matching matching;
  private final List<Target> targets;
  private final Output out;
  private final long limit;
  private long printed;

  /** With {@code byLine}, a newline in PATTERN separates two patterns, as it does for grep. */
  Query(Arguments arguments, Streams streams, boolean byLine) throws IOException {
    out = streams.out();
    limit = arguments.number(Flag.LIMIT, 1, Long.MAX_VALUE, Long.MAX_VALUE);
    List<String> names;
    if (arguments.has(Flag.PATTERN_FILE)) {
      names = arguments.operands(Integer.MAX_VALUE, "TARGET");
      for (String file : arguments.values(Flag.PATTERN_FILE)) {
        if (file.equals(Input.STANDARD) && names.contains(file)) {
          throw new IllegalArgumentException(
              "standard input cannot hold both the patterns and the text; put one in a file");
        }
        patterns.addAll(PatternFile.read(Input.of(file, streams), streams));
      }
    } else {
      List<String> operands = arguments.operands(Integer.MAX_VALUE, "PATTERN", "TARGET");
      addPatterns(operands.get(0), byLine);
      names = operands.subList(1, operands.size());
    }
    matching = Matching.of(patterns, arguments);
    targets = Targets.of(names, matching, arguments, streams);
  }

  Matching matching() {
    return matching;
  }

  long[] count() throws IOException {
    long[] totals = new long[patterns.size()];
    for (Target target : targets) {
      target.count(totals);
    }
    return totals;
  }

  /** Prints the answers of each target in turn, up to the limit, and returns if there were any. */
  <T> boolean print(Question<T> question, Consumer<T> printer) throws IOException {
    Predicate<T> sink =
        result -> {
          printer.accept(result);
          return ++printed < limit;
        };
    for (Target target : targets) {
      if (!question.ask(target, sink)) {
        break;
      }
      out.flush();
    }
    return printed > 0;
  }

  private void addPatterns(String argument, boolean byLine) {
    for (String pattern : byLine ? argument.split("\n", -1) : new String[] {argument}) {
      if (pattern.isEmpty()) {
        String what = argument.isEmpty() ? "the pattern" : "a line of the pattern";
        throw new IllegalArgumentException(what + " is empty; give at least one byte");
      }
      patterns.add(SystemText.encode(pattern));
    }
  }
}
