package dev.pajar.online;

import dev.pajar.PatternIndex;
import dev.pajar.contract.PatternIndexContract;

class ShiftAndIndexTest extends PatternIndexContract {
  @Override
  protected PatternIndex algorithm() {
    return PatternIndex.named("shift-and");
  }
}
