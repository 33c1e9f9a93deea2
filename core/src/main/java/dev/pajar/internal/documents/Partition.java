package dev.pajar.internal.documents;

import dev.pajar.Text;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.store.StoredIndex;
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

  private final StoredIndex stored;
  private final EliasFano starts;

  private Partition(StoredIndex stored, EliasFano starts) {
    this.stored = stored;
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

  static Partition open(StoredIndex stored, Sections in, String name) {
    try {
      EliasFano starts = EliasFano.open(in, name);
      Damage.check(starts.size() > 0, DISORDER);
      return new Partition(stored, starts);
    } catch (RuntimeException e) {
      throw stored.blame(e);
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
      part = starts.predecessor(position);
    } catch (RuntimeException e) {
      throw stored.blame(e);
    }
    check(part >= 0 && part < size());
    return part;
  }

  /** Reports damage unless positions are in the order that a whole table gives them. */
  public void check(boolean inOrder) {
    if (!inOrder) {
      throw stored.blame(new IllegalStateException(DISORDER));
    }
  }

  /** Returns those occurrences, of {@code length} bytes each, that lie inside one part. */
  Cursor inside(Cursor occurrences, int length) {
    return Cursors.filter(occurrences, at -> at + length <= end(partOf(at)));
  }

  private long position(long index, int shift) {
    long position;
    try {
      position = starts.get(index) + shift;
    } catch (RuntimeException e) {
      throw stored.blame(e);
    }
    check(position >= 0 && position <= stored.length());
    return position;
  }
}
