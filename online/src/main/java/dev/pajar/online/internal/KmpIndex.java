package dev.pajar.online.internal;

import dev.pajar.internal.pattern.Automaton;

/** The provider {@code kmp}. */
public final class KmpIndex extends ScanningIndex {
  /** For {@link java.util.ServiceLoader}. */
  public KmpIndex() {
    super(
        "kmp", "Knuth-Morris-Pratt: no index; scans the text in linear time, whatever the pattern");
  }

  @Override
  Automaton compile(byte[] pattern) {
    return pattern.length <= KmpAutomaton.MAX_LENGTH ? KmpAutomaton.of(pattern) : Kmp.of(pattern);
  }
}
