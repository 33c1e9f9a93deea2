package dev.pajar.internal.query;

import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.pattern.ReverseAutomaton;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Races several {@link AutomatonWalk}s for each alternative of a search, and keeps the best of
 * each.
 */
final class Walks {
  /**
   * The walks may spend this share of the cost that they hope to cut, and a walk this share with no
   * gain.
   */
  private static final double BUDGET_SHARE = 1.0 / 4;

  private static final double PATIENCE_SHARE = 1.0 / 32;

  /** About what a string takes, with its node and its range. */
  private static final int STRING_BYTES = 160;

  private final List<List<AutomatonWalk>> branches = new ArrayList<>();
  private final long maxStrings;

  private Walks(long maxStrings) {
    this.maxStrings = maxStrings;
  }

  /** Starts the walks of the forms of some patterns, or returns null if one cannot be walked. */
  static @Nullable Walks of(
      Corpus corpus, List<PatternSet> forms, CostModel model, double candidateNanos) {
    Walks walks = new Walks(model.memory() / STRING_BYTES);
    for (PatternSet patterns : forms) {
      List<List<ReverseAutomaton.State>> starts = ReverseAutomaton.of(patterns);
      if (starts == null) {
        return null;
      }
      for (List<ReverseAutomaton.State> branch : starts) {
        List<AutomatonWalk> rivals = new ArrayList<>();
        for (ReverseAutomaton.State start : branch) {
          rivals.add(new AutomatonWalk(corpus, model, candidateNanos, start));
        }
        walks.branches.add(rivals);
      }
    }
    return walks;
  }

  /**
   * Walks on, for no more than a budget in all, while that may beat a rival plan. It returns the
   * cost of the seeds.
   */
  double advance(double budget, double rivalNanos) {
    for (boolean moved = true; moved; ) {
      double spent = 0;
      long strings = 0;
      for (List<AutomatonWalk> branch : branches) {
        for (AutomatonWalk walk : branch) {
          spent += walk.spent();
          strings += walk.strings();
        }
      }
      moved =
          spent < Math.min(budget, BUDGET_SHARE * Math.min(rivalNanos, nanos()))
              && strings < maxStrings
              && advanceEach(rivalNanos);
    }
    return nanos();
  }

  Seeds seeds() {
    List<Seeds> each = new ArrayList<>();
    for (List<AutomatonWalk> branch : branches) {
      each.add(best(branch).seeds());
    }
    return Seeds.union(each);
  }

  private boolean advanceEach(double rivalNanos) {
    boolean moved = false;
    for (List<AutomatonWalk> branch : branches) {
      double patience = PATIENCE_SHARE * Math.min(rivalNanos, best(branch).nanos());
      for (AutomatonWalk walk : branch) {
        if (walk.isPromising(patience)) {
          walk.advance();
          moved = true;
        }
      }
    }
    return moved;
  }

  private double nanos() {
    double nanos = 0;
    for (List<AutomatonWalk> branch : branches) {
      nanos += best(branch).nanos();
    }
    return nanos;
  }

  private static AutomatonWalk best(List<AutomatonWalk> rivals) {
    AutomatonWalk best = rivals.get(0);
    for (AutomatonWalk walk : rivals) {
      best = walk.nanos() < best.nanos() ? walk : best;
    }
    return best;
  }
}
