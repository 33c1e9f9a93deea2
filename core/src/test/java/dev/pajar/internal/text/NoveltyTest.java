package dev.pajar.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.contract.Samples;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NoveltyTest {
  private final Random random = new Random(10);

  @Test
  void estimatesTheShareOfOneCopyOnAnyThreads() {
    for (int alphabet : new int[] {2, 4, 256}) {
      Text text = Text.of(Samples.uniform(random, 600_000, alphabet));
      for (int copies : new int[] {1, 2, 9}) {
        List<Text> texts = Collections.nCopies(copies, text);
        double share = Novelty.estimate(texts, Gear.WIDTH, Options.defaults().threads(1));
        assertThat(share).isCloseTo(1.0 / copies, within(0.03));
        assertThat(Novelty.estimate(texts, Gear.WIDTH, Options.defaults().threads(8)))
            .isEqualTo(share);
      }
    }
  }
}
