package dev.pajar.spi;

/**
 * What the operations of an {@link Engine} cost, in nanoseconds on an ordinary core. They are
 * estimates that follow from the index alone, never from a clock, so a plan is the same in every
 * run. They choose a plan and give its estimate, and never change an answer.
 *
 * @param count counting a pattern of about 20 bytes, without what its occurrences add
 * @param occurrence locating one more occurrence
 * @param extractedByte extracting one more byte
 */
public record Costs(double count, double occurrence, double extractedByte) {
  /**
   * Checks the costs.
   *
   * @throws IllegalArgumentException unless each is positive and finite
   */
  public Costs {
    for (double cost : new double[] {count, occurrence, extractedByte}) {
      if (!(cost > 0 && Double.isFinite(cost))) {
        throw new IllegalArgumentException("invalid cost " + cost + "; give a positive number");
      }
    }
  }
}
