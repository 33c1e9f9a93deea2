package dev.pajar.online.internal;

import dev.pajar.internal.pattern.Automaton;

/** The provider {@code shift-and}. */
public final class ShiftAndIndex extends ScanningIndex {
  /** For {@link java.util.ServiceLoader}. */
  public ShiftAndIndex() {
    super(
        "shift-and",
        "Shift-And: no index; scans the text bit-parallel, at one speed on any alphabet");
  }

  @Override
  Automaton compile(byte[] pattern) {
    return pattern.length <= Long.SIZE ? ShiftAnd.of(pattern) : WideShiftAnd.of(pattern);
  }
}
