package dev.pajar.online;

import dev.pajar.PatternIndex;
import dev.pajar.contract.PatternIndexContract;
import org.junit.jupiter.api.Nested;

class ProvidersTest {
  abstract static class Contract extends PatternIndexContract {
    private final String name;

    Contract(String name) {
      this.name = name;
    }

    @Override
    protected PatternIndex algorithm() {
      return PatternIndex.named(name);
    }
  }

  @Nested
  class Scan extends Contract {
    Scan() {
      super("scan");
    }
  }

  @Nested
  class Kmp extends Contract {
    Kmp() {
      super("kmp");
    }
  }

  @Nested
  class ShiftAnd extends Contract {
    ShiftAnd() {
      super("shift-and");
    }
  }

  @Nested
  class Naive extends Contract {
    Naive() {
      super("naive");
    }
  }

  @Nested
  class Horspool extends Contract {
    Horspool() {
      super("horspool");
    }
  }

  @Nested
  class KarpRabin extends Contract {
    KarpRabin() {
      super("karp-rabin");
    }
  }

  @Nested
  class Bndm extends Contract {
    Bndm() {
      super("bndm");
    }
  }
}
