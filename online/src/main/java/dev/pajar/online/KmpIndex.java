package dev.pajar.online;

import dev.pajar.PatternIndex;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;

/** The provider {@code kmp}: it keeps the text alone, and a query takes O(n + m) at worst. */
public final class KmpIndex implements PatternIndex {
  /** For {@link java.util.ServiceLoader}. */
  public KmpIndex() {}

  @Override
  public String name() {
    return "kmp";
  }

  @Override
  public String description() {
    return "Knuth-Morris-Pratt: no index; scans the text in linear time, whatever the pattern";
  }

  @Override
  public Engine open(Sections sections, int version) {
    return new ScanEngine(sections.storage("text"), Kmp::of);
  }
}
