package dev.pajar.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScalingTest {
  @Test
  void projectsByAmdahlsLaw() {
    Scaling scaling = new Scaling(32, 20, 8);
    assertThat(scaling.sequentialShare()).isEqualTo(0.25);
    assertThat(scaling.projection("x", 8).pajar()).isEqualTo(11);
    assertThat(scaling.projection("x", 8).what()).contains("projection");
  }

  @Test
  void noiseGivesNoImpossibleShare() {
    assertThat(new Scaling(10, 4, 0).sequentialShare()).isZero();
    assertThat(new Scaling(10, 11, 11).sequentialShare()).isOne();
  }
}
