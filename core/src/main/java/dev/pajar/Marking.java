package dev.pajar;

import dev.pajar.internal.concurrent.Team;
import dev.pajar.internal.cursor.Drain;
import dev.pajar.internal.store.ListingEngine;
import dev.pajar.spi.Cursor;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Marks the parts in which a match starts, and stops once all that it asks about are marked. */
final class Marking implements ListingEngine.Wanted {
  private final Partition parts;
  private final @Nullable Marks among;
  private final long goal;
  private final Marks marks;

  /** Asks about the parts in {@code among}, or about all if that is null. */
  Marking(Partition parts, @Nullable Marks among) {
    this.parts = parts;
    this.among = among;
    this.goal = among == null ? parts.size() : among.count();
    this.marks = new Marks(parts.size());
  }

  Marks run(List<Needle> needles, Function<Needle, Cursor> matches, Parallelism parallelism) {
    try (Team team = parallelism.newTeam()) {
      Drain<Marking> drain = new Drain<>(team, () -> this);
      for (int i = 0; i < needles.size() && marks.count() < goal; i++) {
        drain.run(matches.apply(needles.get(i)), Marking::mark);
      }
      return marks;
    } catch (OutOfMemoryError e) {
      throw new InsufficientMemoryException(
          "the matches do not fit in the heap; raise Java's -Xmx", parts.size() / Byte.SIZE);
    }
  }

  @Override
  public long from(long position) {
    long first = parts.partOf(position);
    long part = nextAsked(first);
    while (part != Marks.NONE && marks.holds(part)) {
      part = nextAsked(part + 1);
    }
    if (part == Marks.NONE) {
      return Long.MAX_VALUE;
    }
    return part == first ? position : Math.max(position, parts.start(part));
  }

  private long nextAsked(long part) {
    if (among != null) {
      return among.next(part);
    }
    return part < parts.size() ? part : Marks.NONE;
  }

  private boolean mark(long[] batch, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long part = parts.partOf(batch[i]);
      if (among == null || among.holds(part)) {
        batch[kept++] = part;
      }
    }
    return marks.add(batch, kept) && marks.count() < goal;
  }
}
