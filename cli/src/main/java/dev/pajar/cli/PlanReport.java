package dev.pajar.cli;

import dev.pajar.Plan;
import java.util.Optional;
import java.util.function.Consumer;

/** Tells of every plan with {@code --explain}, and otherwise of the first that will take long. */
final class PlanReport implements Consumer<Plan> {
  /**
   * A plan is announced from the first of these on if another algorithm would be quick, and else
   * from the second.
   */
  private static final long SLOW_MILLIS = 3_000;

  private static final long VERY_SLOW_MILLIS = 10_000;

  private final Consumer<String> user;
  private final boolean explains;
  private boolean hasWarned;

  PlanReport(boolean explains, Consumer<String> user) {
    this.explains = explains;
    this.user = user;
  }

  @Override
  public void accept(Plan plan) {
    long millis = plan.estimate().isPresent() ? plan.estimate().get().toMillis() : -1;
    Optional<String> quicker = plan.quickerAlgorithm();
    boolean isSlow = millis >= (quicker.isPresent() ? SLOW_MILLIS : VERY_SLOW_MILLIS);
    if (explains || (isSlow && !hasWarned)) {
      hasWarned = true;

      String advice =
          isSlow && quicker.isPresent()
              ? "; an index built with -a " + quicker.get() + " would be quick"
              : "";
      user.accept("plan: " + plan + (millis < 0 ? "" : "; " + describe(millis)) + advice);
    }
  }

  private static String describe(long millis) {
    if (millis >= SLOW_MILLIS) {
      return "about " + Math.round(millis / 1000.0) + " s";
    }
    return millis == 0 ? "under 1 ms" : "about " + millis + " ms";
  }
}
