package dev.pajar.online.internal;

import dev.pajar.internal.text.Nucleotides;
import java.util.ArrayList;
import java.util.List;

/** Reports the matches of a pattern's reverse complement under the number of that pattern. */
public final class BothStrands implements Automaton {
  private final Automaton pairs;

  /** Wraps an automaton for the patterns that {@link #pairs} returned. */
  public BothStrands(Automaton pairs) {
    this.pairs = pairs;
  }

  /** Returns each pattern, followed by its reverse complement. */
  public static List<byte[]> pairs(List<byte[]> patterns) {
    List<byte[]> both = new ArrayList<>();
    for (byte[] pattern : patterns) {
      both.add(pattern);
      both.add(Nucleotides.reverseComplement(pattern));
    }
    return both;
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
