package dev.pajar.fmindex;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.contract.PatternIndexContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;

class FmIndexTest {
  abstract static class Contract extends PatternIndexContract {
    @Override
    protected PatternIndex algorithm() {
      return PatternIndex.named("fm");
    }
  }

  @Nested
  class Fast extends Contract {}

  @Nested
  class Compact extends Contract {
    @Override
    protected Options options() {
      return Options.defaults().set("layout", "compact");
    }
  }

  @Nested
  @Tag("slow")
  class EveryRowSampled extends Contract {
    @Override
    protected Options options() {
      return Options.defaults().set("layout", "compact").set("sa-sample", 1).set("isa-sample", 3);
    }
  }

  @Nested
  @Tag("slow")
  class UnrelatedDistances extends Contract {
    @Override
    protected Options options() {
      return Options.defaults().set("sa-sample", 7).set("isa-sample", 5);
    }
  }
}
