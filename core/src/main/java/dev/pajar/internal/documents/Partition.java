package dev.pajar.internal.documents;

import dev.pajar.Text;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.store.Guard;
import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Sections;
import java.util.List;

/**
 * An indexed text cut into parts, documents or lines, with one separator byte between neighbours.
 * Each query is one on an Elias-Fano sequence, and reports an impossible answer as damage.
 *
 * <p>The sequence holds the start of each part, and then where one more would start. So {@code
 * end(i) == start(i + 1) - 1} for every part, and that position counts as the part's own.
 */
public final class Partition {
  private static final String DISORDER = "a table of documents or lines is out of order";

  private final Guard guard;
  private final long textLength;
  private final EliasFano starts;

  private Partition(Guard guard, long textLength, EliasFano starts) {
    this.guard = guard;
    this.textLength = textLength;
    this.starts = starts;
  }

  /** Returns the sequence for parts as long as these texts. */
  static EliasFano startsOf(List<Text> texts) {
    long total = texts.size();
    for (Text text : texts) {
      total = Math.addExact(total, text.length());
    }
    EliasFano.Builder starts = new EliasFano.Builder(texts.size() + 1L, total);
    long start = 0;
    for (Text text : texts) {
      starts.add(start);
      start += text.length() + 1;
    }
    starts.add(start);
    return starts.build();
  }

  static Partition open(Guard guard, long textLength, Sections in, String name) {
    try {
      EliasFano starts = EliasFano.open(in, name);
      Damage.check(starts.size() > 0, DISORDER);
      return new Partition(guard, textLength, guard.settled(starts));
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }

  public long size() {
    return starts.size() - 1;
  }

  public long start(long part) {
    return position(part, 0);
  }

  /** Returns the position just past a part: that of its separator, or the end of the text. */
  public long end(long part) {
    return position(part + 1, -1);
  }

  public long partOf(long position) {
    long part;
    try {
      part = guard.settled(starts.predecessor(position));
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
    check(part >= 0 && part < size());
    return part;
  }

  /** Reports damage unless positions are in the order that a whole table gives them. */
  public void check(boolean inOrder) {
    if (!inOrder) {
      throw guard.blame(new IllegalStateException(DISORDER));
    }
  }

  /** Returns those occurrences, of {@code length} bytes each, that lie inside one part. */
  public Cursor inside(Cursor occurrences, int length) {
    return Cursors.filter(occurrences, at -> at + length <= end(partOf(at)));
  }

  private long position(long index, int shift) {
    long position;
    try {
      position = guard.settled(starts.get(index)) + shift;
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
    check(position >= 0 && position <= textLength);
    return position;
  }
}
