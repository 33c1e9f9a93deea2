package dev.pajar.internal.scan;

import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.pattern.PatternSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The automata of some patterns: one for text, and one for sequences if any is met. */
final class Automata {
  private final PatternSet patterns;
  private final Function<PatternSet, Automaton> compiler;
  private final Automaton forText;
  private @Nullable Automaton forSequences;

  /** Compiles at once, so that a mistake in the patterns precedes any result. */
  Automata(PatternSet patterns, Function<PatternSet, Automaton> compiler) {
    this.patterns = patterns;
    this.compiler = compiler;
    forText = compiler.apply(patterns);
  }

  /** Returns one thread's copies, which share their tables with these. */
  Automata fresh() {
    return new Automata(patterns, wanted -> shared(!wanted.equals(patterns)).fresh());
  }

  Automaton get(boolean isSequence) {
    if (isSequence && forSequences == null) {
      PatternSet upper = patterns.forSequences();
      forSequences = upper.equals(patterns) ? forText : compiler.apply(upper);
    }
    return isSequence && forSequences != null ? forSequences : forText;
  }

  private synchronized Automaton shared(boolean isSequence) {
    return get(isSequence);
  }
}
