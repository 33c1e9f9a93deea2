package dev.pajar;

import dev.pajar.internal.results.Forecast;
import java.time.Duration;
import java.util.Optional;

/** How a question is about to be answered. See {@link Query#onPlan}. */
public final class Plan {
  private final Forecast forecast;

  Plan(Forecast forecast) {
    this.forecast = forecast;
  }

  /**
   * Returns roughly how long it takes if nothing stops it early, on the threads that it has. That
   * follows from counts and from the {@linkplain dev.pajar.spi.Costs costs} that the algorithm
   * states, so there is none for plain files, or for an algorithm that states none.
   */
  public Optional<Duration> estimate() {
    return Double.isNaN(forecast.nanos())
        ? Optional.empty()
        : Optional.of(Duration.ofNanos((long) forecast.nanos()));
  }

  /**
   * Returns the name of an algorithm whose index would answer several times as fast, if one is
   * known.
   */
  public Optional<String> quickerAlgorithm() {
    return Optional.ofNullable(forecast.quicker());
  }

  /** Returns one line for people, whose wording may change. */
  @Override
  public String toString() {
    return forecast.description().get();
  }
}
