package dev.pajar.trigram;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.contract.PatternIndexContract;
import org.junit.jupiter.api.Nested;

class TrigramContractTest {
  @Nested
  class Usual extends PatternIndexContract {
    @Override
    protected PatternIndex algorithm() {
      return PatternIndex.named("trigram");
    }
  }

  /** Nearly every line is cut, and the longer texts have several segments. */
  @Nested
  class TinyBlocks extends Usual {
    @Override
    protected Options options() {
      return Options.defaults().set("block", 24);
    }
  }
}
