package dev.pajar.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void algorithmsThatAllHangTakeExactlyTheTime() {
    for (long seconds : new long[] {1, 3, 60, 1_000_000}) {
      Duration left = Duration.ofSeconds(seconds);
      for (int waiting = 11; waiting > 0; waiting--) {
        Duration share = Budget.share(left, waiting);
        assertThat(share).isBetween(Duration.ZERO, left);
        assertThat(share.isZero() && seconds >= 60).as("one is starved").isFalse();
        left = left.minus(share);
      }
      assertThat(left).isZero();
    }
  }

  @Test
  void aShortTimeGoesToAFew() {
    assertThat(Budget.share(Duration.ofSeconds(3), 11)).hasSeconds(1);
  }
}
