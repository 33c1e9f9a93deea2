package dev.pajar.internal.cursor;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.spi.Cursor;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The positions of many numbered cursors, each of which is made only when its turn comes. */
public final class Chain implements Cursor {
  private final IntFunction<Cursor> links;
  private int next;
  private int end;
  private Cursor current = Cursor.of();

  public Chain(int from, int to, IntFunction<Cursor> links) {
    this.links = links;
    next = from;
    end = to;
  }

  @Override
  public int next(long[] into) {
    int found = current.next(into);
    while (found == 0 && next < end) {
      Workers.checkInterrupt();
      current = links.apply(next++);
      found = current.next(into);
    }
    return found;
  }

  @Override
  public @Nullable Cursor split() {
    if (next == end) {
      return current.split();
    }
    int middle = (next + end) >>> 1;
    Cursor half = new Chain(middle, end, links);
    end = middle;
    return half;
  }
}
