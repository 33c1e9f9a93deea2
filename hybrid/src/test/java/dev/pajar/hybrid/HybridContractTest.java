package dev.pajar.hybrid;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.contract.PatternIndexContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;

class HybridContractTest {
  abstract static class Contract extends PatternIndexContract {
    private final Options options;

    Contract(String inner, int maxPattern, int maxChain, String parse) {
      options =
          Options.defaults()
              .set("inner", inner)
              .set("max-pattern", maxPattern)
              .set("max-chain", maxChain)
              .set("parse", parse);
    }

    @Override
    protected PatternIndex algorithm() {
      return PatternIndex.named("hybrid");
    }

    @Override
    protected Options options() {
      return options;
    }
  }

  @Nested
  class Fm extends Contract {
    Fm() {
      super("fm", 32, 256, "bounded");
    }
  }

  @Nested
  @Tag("slow")
  class SuffixArrayWithSmallM extends Contract {
    SuffixArrayWithSmallM() {
      super("suffix-array", 2, 256, "exact");
    }
  }

  @Nested
  @Tag("slow")
  class KmpWithLargeMAndShortChains extends Contract {
    KmpWithLargeMAndShortChains() {
      super("kmp", 128, 4, "bounded");
    }
  }
}
