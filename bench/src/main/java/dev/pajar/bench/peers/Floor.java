package dev.pajar.bench.peers;

/**
 * The target for a row's ratio.
 *
 * @param isSpeed whether the ratio says how many times as fast as the peer pajar is, and must reach
 *     the limit; if not, it is pajar's cost over the peer's, and must not pass the limit
 * @param limit zero for a row that is reported with no target
 */
record Floor(boolean isSpeed, double limit) {
  static final Floor NONE = new Floor(true, 0);

  /** No target, for a ratio of costs. */
  static final Floor NO_COST_LIMIT = new Floor(false, 0);

  static Floor timesAsFast(double limit) {
    return new Floor(true, limit);
  }

  static Floor atMostOfPeer(double limit) {
    return new Floor(false, limit);
  }

  boolean isMetBy(double ratio) {
    return isSpeed ? ratio >= limit : ratio <= limit;
  }
}
