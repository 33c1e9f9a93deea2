package dev.pajar;

import dev.pajar.contract.PatternIndexContract;

class SteppingIndexTest extends PatternIndexContract {
  @Override
  protected PatternIndex algorithm() {
    return new SteppingIndex();
  }
}
