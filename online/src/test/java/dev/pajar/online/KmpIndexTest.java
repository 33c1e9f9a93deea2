package dev.pajar.online;

import dev.pajar.PatternIndex;
import dev.pajar.contract.PatternIndexContract;

class KmpIndexTest extends PatternIndexContract {
  @Override
  protected PatternIndex algorithm() {
    return PatternIndex.named("kmp");
  }
}
