package dev.pajar.internal.pattern;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lends copies of an automaton to threads, so that a short search allocates no state and finds the
 * states of a lazy DFA ready.
 */
public final class AutomatonPool {
  private final Automaton prototype;
  private final AtomicReferenceArray<@Nullable Automaton> idle =
      new AtomicReferenceArray<>(Runtime.getRuntime().availableProcessors());

  public AutomatonPool(Automaton prototype) {
    this.prototype = prototype;
  }

  /** Returns an automaton that has read nothing. It need not be given back. */
  public Automaton take() {
    for (int i = 0; i < idle.length(); i++) {
      Automaton automaton = idle.get(i) == null ? null : idle.getAndSet(i, null);
      if (automaton != null) {
        return automaton;
      }
    }
    return prototype.fresh();
  }

  /** Takes back an automaton, which the caller no longer uses. */
  public void giveBack(Automaton automaton) {
    automaton.reset();
    for (int i = 0; i < idle.length(); i++) {
      if (idle.compareAndSet(i, null, automaton)) {
        return;
      }
    }
  }
}
