package dev.pajar.online.internal;

import dev.pajar.internal.pattern.Automaton;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.List;

/**
 * Several automata of one exact pattern each, as one. Each reads every chunk, and their matches are
 * merged in the order in which they are settled, then by pattern.
 */
final class Union implements Automaton {
  /** After a reset the members read only so far ahead, as a caller may reset after every line. */
  private static final int FIRST_WINDOW_BYTES = 1 << 11;

  private final List<Automaton> members;

  /**
   * For each member with a match in this chunk: where it resumes, and in the low half its number.
   */
  private final LongHeapPriorityQueue pending = new LongHeapPriorityQueue();

  private int windowBytes = FIRST_WINDOW_BYTES;
  private int windowEnd;
  private boolean inWindow;
  private int current;

  private Union(List<Automaton> members) {
    this.members = members;
  }

  static Automaton of(List<Automaton> members) {
    return members.size() == 1 ? members.get(0) : new Union(members);
  }

  @Override
  public int find(byte[] chunk, int from, int to) {
    for (int at = from; ; at = windowEnd) {
      if (inWindow) {
        advance(current, chunk, at, windowEnd);
      } else {
        windowEnd = at + Math.min(windowBytes, to - at);
        windowBytes = (int) Math.min(Integer.MAX_VALUE, 2L * windowBytes);
        for (int member = 0; member < members.size(); member++) {
          advance(member, chunk, at, windowEnd);
        }
      }
      inWindow = !pending.isEmpty();
      if (inWindow) {
        long first = pending.dequeueLong();
        current = (int) first;
        return (int) (first >>> Integer.SIZE);
      }
      if (windowEnd == to) {
        return NO_MATCH;
      }
    }
  }

  private void advance(int member, byte[] chunk, int from, int to) {
    int resume = members.get(member).find(chunk, from, to);
    if (resume != NO_MATCH) {
      pending.enqueue(((long) resume << Integer.SIZE) | member);
    }
  }

  @Override
  public int back() {
    return members.get(current).back();
  }

  @Override
  public int pattern() {
    return current;
  }

  @Override
  public int span() {
    int longest = 0;
    for (Automaton member : members) {

      longest = Math.max(longest, member.span());
    }
    return longest;
  }

  @Override
  public void reset() {
    members.forEach(Automaton::reset);
    pending.clear();
    inWindow = false;
    windowBytes = FIRST_WINDOW_BYTES;
    current = 0;
  }

  @Override
  public Union fresh() {
    List<Automaton> copies = new ArrayList<>();
    members.forEach(member -> copies.add(member.fresh()));
    return new Union(copies);
  }
}
