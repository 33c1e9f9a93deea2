package dev.pajar.internal.succinct;

/**
 * Java has no prefetch, but a loop of nothing but independent loads has many cache misses in flight
 * at once. The compiler drops a load that nothing uses, so such a loop hands its sum to this class.
 */
public final class Touch {
  private Touch() {}

  /** Uses a value, at the cost of a branch that is all but never taken. */
  public static void keep(long sum) {
    if (sum == Integer.MIN_VALUE) {
      Thread.onSpinWait();
    }
  }
}
