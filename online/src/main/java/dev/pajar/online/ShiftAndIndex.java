package dev.pajar.online;

import dev.pajar.PatternIndex;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;

/**
 * The provider {@code shift-and}: it keeps the text alone, and a query takes O(n ceil(m / 64)) at
 * worst.
 */
public final class ShiftAndIndex implements PatternIndex {
  /** For {@link java.util.ServiceLoader}. */
  public ShiftAndIndex() {}

  @Override
  public String name() {
    return "shift-and";
  }

  @Override
  public String description() {
    return "Shift-And: no index; scans the text bit-parallel, at one speed on any alphabet";
  }

  @Override
  public Engine open(Sections sections, int version) {
    return new ScanEngine(sections.storage("text"), ShiftAndIndex::compile);
  }

  static Automaton compile(byte[] pattern) {
    return pattern.length <= Long.SIZE ? ShiftAnd.of(pattern) : WideShiftAnd.of(pattern);
  }
}
