package dev.pajar.internal.maximal;

import dev.pajar.internal.concurrent.Budget;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * The maximal matches of numbered strings, by string and then by start. None holds another, so the
 * ends of one string's ascend too.
 */
public final class Stretches {
  private static final int FIELDS = 3;

  /** For each: its string; its start above its end; its count. */
  private final LongArrayList fields = new LongArrayList();

  public int size() {
    return fields.size() / FIELDS;
  }

  public int string(int i) {
    return (int) fields.getLong(FIELDS * i);
  }

  public int start(int i) {
    return (int) (fields.getLong(FIELDS * i + 1) >>> Integer.SIZE);
  }

  public int end(int i) {
    return (int) fields.getLong(FIELDS * i + 1);
  }

  public long count(int i) {
    return fields.getLong(FIELDS * i + 2);
  }

  /** Adds one that comes after all the others. */
  public void add(int string, int start, int end, long count) {
    Budget.ORDERED_MATCHES.require(
        (long) Long.BYTES * fields.size(), "the list of maximal matches");
    fields.add(string);
    fields.add(((long) start << Integer.SIZE) | end);
    fields.add(count);
  }

  void removeLast() {
    fields.size(fields.size() - FIELDS);
  }

  void addAll(Stretches later) {
    for (int i = 0; i < later.size(); i++) {
      add(later.string(i), later.start(i), later.end(i), later.count(i));
    }
  }

  /** Returns these as they lie in the reverses of their strings. */
  public Stretches mirrored(byte[][] strings) {
    Stretches mirrored = new Stretches();
    for (int first = 0, next = 0; first < size(); first = next) {
      while (next < size() && string(next) == string(first)) {
        next++;
      }
      int length = strings[string(first)].length;
      for (int i = next - 1; i >= first; i--) {
        mirrored.add(string(i), length - end(i), length - start(i), count(i));
      }
    }
    return mirrored;
  }

  /**
   * Returns the maximal matches in two texts together, given those in each. A stretch that is
   * maximal in both together is so in each text that has it, which makes its count a sum.
   */
  public Stretches union(Stretches other) {
    if (size() == 0 || other.size() == 0) {
      return size() == 0 ? other : this;
    }
    Stretches both = new Stretches();
    for (int mine = 0, theirs = 0; mine < size() || theirs < other.size(); ) {
      boolean isMine = theirs == other.size() || (mine < size() && precedes(mine, other, theirs));
      both.absorb(isMine ? this : other, isMine ? mine++ : theirs++);
    }
    return both;
  }

  /** Of two with the same start, the longer comes first. */
  private boolean precedes(int i, Stretches other, int j) {
    if (string(i) != other.string(j)) {
      return string(i) < other.string(j);
    }
    return start(i) != other.start(j) ? start(i) < other.start(j) : end(i) >= other.end(j);
  }

  private void absorb(Stretches from, int i) {
    int last = size() - 1;
    if (last < 0 || string(last) != from.string(i) || end(last) < from.end(i)) {
      add(from.string(i), from.start(i), from.end(i), from.count(i));
    } else if (start(last) == from.start(i) && end(last) == from.end(i)) {
      fields.set(FIELDS * last + 2, count(last) + from.count(i));
    }
  }
}
