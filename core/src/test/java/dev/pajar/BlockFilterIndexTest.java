package dev.pajar;

import dev.pajar.contract.PatternIndexContract;

class BlockFilterIndexTest extends PatternIndexContract {
  @Override
  protected PatternIndex algorithm() {
    return new BlockFilterIndex();
  }
}
