package dev.pajar.internal.pattern;

import org.jspecify.annotations.Nullable;

/** Reports the matches of a pattern's reverse complement under the number of that pattern. */
final class BothStrands implements Automaton {
  private final Automaton pairs;

  /** Wraps an automaton in which each pattern is followed by its reverse complement. */
  BothStrands(Automaton pairs) {
    this.pairs = pairs;
  }

  @Override
  public int find(byte[] chunk, int from, int to) {
    return pairs.find(chunk, from, to);
  }

  @Override
  public int back() {
    return pairs.back();
  }

  @Override
  public int length() {
    return pairs.length();
  }

  @Override
  public boolean reverse() {
    return pairs.pattern() % 2 == 1;
  }

  @Override
  public int pattern() {
    return pairs.pattern() / 2;
  }

  @Override
  public int errors() {
    return pairs.errors();
  }

  @Override
  public byte @Nullable [] heldBytes() {
    return pairs.heldBytes();
  }

  @Override
  public boolean finish() {
    return pairs.finish();
  }

  @Override
  public long count(byte[] chunk, int from, int to) {
    return pairs.count(chunk, from, to);
  }

  @Override
  public int span() {
    return pairs.span();
  }

  @Override
  public void reset() {
    pairs.reset();
  }

  @Override
  public BothStrands fresh() {
    return new BothStrands(pairs.fresh());
  }
}
