package dev.pajar;

import dev.pajar.contract.PatternIndexContract;

class NaiveIndexTest extends PatternIndexContract {
  @Override
  protected PatternIndex algorithm() {
    return new NaiveIndex();
  }
}
