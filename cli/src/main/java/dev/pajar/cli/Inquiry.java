package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.Haystack;
import dev.pajar.Query;
import dev.pajar.input.Omission;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the searching commands share: a query, targets, a limit and a way to print. */
final class Inquiry {
  static final String SYNOPSIS = "[OPTION]... (PATTERN | -f FILE) [TARGET]...";
  static final List<Flag> FLAGS = flags();

  /** One of the methods of {@link Haystack} that stream results. */
  @FunctionalInterface
  interface Question<T> {
    boolean ask(Haystack haystack, Query query, Predicate<T> sink);
  }

  private final Patterns patterns;
  private final Query query;
  private final List<Targets.Target> targets;
  private final SequenceWatch sequences;
  private final Streams streams;
  private final long limit;
  private long printed;
  private boolean failed;

  // What the patterns may have missed, which is told after the results.
  private @Nullable String otherForm;
  private @Nullable String notUtf8;

  /** With {@code byLine}, a newline in PATTERN separates two patterns, as it does for grep. */
  Inquiry(Arguments arguments, Streams streams, boolean byLine) throws IOException {
    this.streams = streams;
    limit = arguments.number(Flag.LIMIT, 1, Long.MAX_VALUE, Long.MAX_VALUE);
    patterns = Patterns.of(arguments, streams, byLine);
    boolean areText = !arguments.has(Flag.HEX);
    Query planned =
        patterns.query().onPlan(new PlanReport(arguments.has(Flag.EXPLAIN), this::tellInTurn));
    query = areText ? planned.onOtherForm(this::noteOtherForm) : planned;
    Omission.Listener omissions =
        (reason, name) -> {
          if (reason != Omission.NOT_UTF8) {
            streams.tellOf(reason, name);
          } else if (areText && notUtf8 == null) {
            notUtf8 = name;
          }
        };
    sequences = new SequenceWatch(omissions);
    targets = Targets.of(patterns.targets(), query, sequences, this::report, arguments, streams);
  }

  Patterns patterns() {
    return patterns;
  }

  long limit() {
    return limit;
  }

  /** Prints the answers of each target in turn, up to the limit, and returns if there were any. */
  <T> boolean print(Question<T> question, Consumer<T> printer) throws IOException {
    Predicate<T> sink =
        result -> {
          printer.accept(result);
          return ++printed < limit;
        };
    visit((haystack, asked) -> question.ask(haystack, asked, sink));
    return printed > 0;
  }

  /** Visits each target in turn with the query, until a visit returns false. */
  void visit(BiPredicate<Haystack, Query> visit) throws IOException {
    boolean mayHint = patterns.hintForSequences(/* amongText= */ false) != null;
    BiPredicate<Haystack, Query> question =
        (haystack, asked) -> {
          if (mayHint) {
            sequences.look(haystack);
          }
          return visit.test(haystack, asked);
        };
    for (Targets.Target target : targets) {
      if (!target.open(query, question)) {
        break;
      }
      streams.out().flush();
    }
    // This makes the status 2, whatever the command returns.
    streams.failed().set(failed);
    if (mayHint && sequences.hasMetSequences()) {
      String hint = patterns.hintForSequences(/* amongText= */ !sequences.hasMetOnlySequences());
      if (hint != null) {
        streams.tell(hint);
      }
    }
    if (otherForm != null) {
      String accents =
          Normalizer.isNormalized(otherForm, Normalizer.Form.NFC) ? "composed" : "decomposed";
      streams.tell(
          "the text also has '%s' with %s accents, which the pattern does not match; find it with --hex %s"
              .formatted(otherForm, accents, HexFormat.of().formatHex(otherForm.getBytes(UTF_8))));
    }
    if (notUtf8 != null) {
      streams.tellOf(Omission.NOT_UTF8, notUtf8);
    }
  }

  /** Returns whether some input could not be read, so that the answer may be incomplete. */
  boolean failed() {
    return failed;
  }

  private void report(IOException failure) {
    failed = true;
    tellInTurn(Failures.describe(failure));
  }

  /** Writes a message after the results so far. */
  private void tellInTurn(String message) {
    streams.out().flush();
    streams.tell(message);
  }

  private void noteOtherForm(String form) {
    otherForm = otherForm == null ? form : otherForm;
  }

  private static List<Flag> flags() {
    List<Flag> flags = new ArrayList<>();
    Collections.addAll(flags, Flag.PATTERN_FILE, Flag.PATTERN, Flag.HEX);
    flags.addAll(MatchFlags.ALL);
    flags.add(Flag.TEXT_ONLY);
    Collections.addAll(flags, Flag.ALGORITHM, Flag.SET);
    flags.addAll(InputFlags.ALL);
    Collections.addAll(flags, Flag.THREADS, Flag.JSON, Flag.LIMIT, Flag.EXPLAIN);
    return List.copyOf(flags);
  }
}
