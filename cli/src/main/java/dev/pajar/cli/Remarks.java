package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.Haystack;
import dev.pajar.Query;
import dev.pajar.input.Omission;
import java.io.IOException;
import java.text.Normalizer;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** What a search says on standard error, beside its results. Any thread may add to it. */
final class Remarks {
  private final Streams streams;
  private final boolean areText;
  private final PlanReport plans;
  private final SequenceWatch sequences = new SequenceWatch(this::omitted);
  private final Thread printer = Thread.currentThread();
  private boolean failed;

  // What the patterns may have missed, which is told after the results.
  private @Nullable String otherForm;
  private @Nullable String notUtf8;
  private @Nullable String hintAmongSequences;
  private @Nullable String hintAmongText;

  Remarks(Arguments arguments, Streams streams) {
    this.streams = streams;
    areText = !arguments.has(Flag.HEX);
    plans = new PlanReport(arguments.has(Flag.EXPLAIN), this::tellInTurn);
  }

  SequenceWatch sequences() {
    return sequences;
  }

  /** Returns the query of some patterns, which reports here. Only the first tells of its plans. */
  Query query(Patterns patterns) {
    Query query = patterns.earlier() == 0 ? patterns.query().onPlan(plans) : patterns.query();
    String hint = patterns.hintForSequences(/* amongText= */ false);
    if (hint != null) {
      noteHints(hint, patterns.hintForSequences(/* amongText= */ true));
    }
    return areText ? query.onOtherForm(this::noteOtherForm) : query;
  }

  /** Notes whether a haystack has sequences, if that matters. */
  synchronized void look(Haystack haystack) {
    if (hintAmongSequences != null) {
      sequences.look(haystack, hintAmongText != null);
    }
  }

  /** Reports input that cannot be read. */
  synchronized void report(IOException failure) {
    failed = true;
    tellInTurn(Failures.describe(failure));
  }

  /** Returns whether some input could not be read, so that the answer may be incomplete. */
  synchronized boolean failed() {
    return failed;
  }

  /** Says what comes after the results. */
  synchronized void finish() {
    // This makes the status 2, whatever the command returns.
    streams.failed().set(failed);
    String hint = sequences.hasMetOnlySequences() ? hintAmongSequences : hintAmongText;
    if (hint != null && sequences.hasMetSequences()) {
      streams.tell(hint);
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

  /** Writes a message after the results so far. Only one thread may touch those. */
  private void tellInTurn(String message) {
    if (Thread.currentThread().equals(printer)) {
      streams.out().flush();
    }
    streams.tell(message);
  }

  private synchronized void omitted(Omission reason, String name) {
    if (reason != Omission.NOT_UTF8) {
      streams.tellOf(reason, name);
    } else if (areText && notUtf8 == null) {
      notUtf8 = name;
    }
  }

  private synchronized void noteHints(String amongSequences, @Nullable String amongText) {
    hintAmongSequences = hintAmongSequences == null ? amongSequences : hintAmongSequences;
    hintAmongText = hintAmongText == null ? amongText : hintAmongText;
  }

  private synchronized void noteOtherForm(String form) {
    otherForm = otherForm == null ? form : otherForm;
  }
}
