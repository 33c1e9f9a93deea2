package dev.pajar.internal.query;

import dev.pajar.Document;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.scan.Source;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The parts of an indexed document that may hold matches, which a scan reads as one text. Each is
 * whole lines, or else reaches further from its places than any match can, and then a newline is
 * read after it. So the scan finds just the document's matches, and only their places need mapping
 * back.
 */
final class Passages extends Source {
  /**
   * Shorter passages are extracted in batches, so that an engine can overlap their cache misses.
   */
  private static final int LONG_PASSAGE = 1 << 12;

  private static final int MAX_BATCH = 256;

  private final StoredText text;
  private final int number;
  private final long documentStart;

  // Where each passage starts and ends in the joined text, and starts in what is read.
  private final long[] starts;
  private final long[] ends;
  private final long[] offsets;

  /** A reader that may be stopped early starts with so many bytes, and then takes ever more. */
  private final int firstRead;

  private Passages(Builder from, long[] offsets) {
    super(offsets[offsets.length - 1]);
    this.offsets = offsets;
    text = from.text;
    number = from.number;
    documentStart = from.documentStart;
    starts = from.starts.toLongArray();
    ends = from.ends.toLongArray();
    firstRead = from.firstRead;
  }

  @Override
  public String name() {
    return document(number).name();
  }

  @Override
  protected Document document(int ordinal) {
    return text.corpus().documents().get(number);
  }

  @Override
  protected String origin() {
    return text.corpus().documents().source(number);
  }

  @Override
  protected boolean isSequence() {
    return text.corpus().sequences().holds(number);
  }

  @Override
  protected long offsetOf(long position) {
    int passage = passageAt(position);
    return starts[passage] - documentStart + position - offsets[passage];
  }

  @Override
  protected long lineNumber(long position, long counted) {
    if (offsetOf(position) == position) {
      return counted;
    }
    Partition lines = text.corpus().lines();
    return lines.partOf(documentStart + offsetOf(position)) - lines.partOf(documentStart) + 1;
  }

  @Override
  protected Reader open() {
    return new Reader() {
      private long most = firstRead;

      @Override
      public int read(long position, byte[] into, int offset, int count) {
        int read = Passages.this.read(position, into, offset, (int) Math.min(most, count));
        most += read;
        return read;
      }
    };
  }

  private int passageAt(long position) {
    int found = Arrays.binarySearch(offsets, 0, starts.length, position);
    return found >= 0 ? found : -found - 2;
  }

  private int read(long position, byte[] into, int offset, int count) {
    int passage = passageAt(position);
    long from = starts[passage] + position - offsets[passage];
    long left = ends[passage] - from;
    if (left >= Math.min(count, LONG_PASSAGE)) {
      int length = (int) Math.min(count, left);
      text.read(from, into, offset, length);
      return length;
    }
    return readShort(passage, position, into, offset, count);
  }

  /** Reads from a position on, up to the next long passage. */
  private int readShort(int first, long position, byte[] into, int offset, int count) {
    LongArrayList from = new LongArrayList();
    List<byte[]> pieces = new ArrayList<>();
    long at = position;
    for (int i = first;
        i < starts.length && at < position + count && pieces.size() < MAX_BATCH;
        i++) {
      long start = starts[i] + at - offsets[i];
      if (i > first && ends[i] - start >= LONG_PASSAGE) {
        break;
      }
      from.add(start);
      pieces.add(new byte[(int) Math.min(ends[i] - start, position + count - at)]);
      at = Math.min(offsets[i + 1], position + count);
    }
    text.readAll(from.toLongArray(), pieces.toArray(new byte[0][]));
    int read = (int) (at - position);
    Arrays.fill(into, offset, offset + read, (byte) '\n');
    for (int i = 0; i < pieces.size(); i++) {
      int place = (int) Math.max(0, offsets[first + i] - position);
      System.arraycopy(pieces.get(i), 0, into, offset + place, pieces.get(i).length);
    }
    return read;
  }

  /** Takes the passages of one document after another. */
  static final class Builder {
    private final StoredText text;
    private final int firstRead;
    private final LongArrayList starts = new LongArrayList();
    private final LongArrayList ends = new LongArrayList();

    /** The passages that may end inside a line. */
    private final BitSet cut = new BitSet();

    private int number;
    private long documentStart;

    Builder(StoredText text, int firstRead) {
      this.text = text;
      this.firstRead = firstRead;
    }

    void begin(long document, long start) {
      number = (int) document;
      documentStart = start;
      starts.clear();
      ends.clear();
      cut.clear();
    }

    /** Adds a passage that is not empty, and neither starts nor ends before the last. */
    void add(long start, long end, boolean isCut) {
      if (!ends.isEmpty() && start <= ends.topLong()) {
        ends.popLong();
      } else {
        starts.add(start);
      }
      cut.set(ends.size(), isCut);
      ends.add(end);
    }

    Passages build() {
      long[] offsets = new long[starts.size() + 1];
      for (int i = 0; i < starts.size(); i++) {
        offsets[i + 1] = offsets[i] + ends.getLong(i) - starts.getLong(i) + (cut.get(i) ? 1 : 0);
      }
      return new Passages(this, offsets);
    }
  }
}
