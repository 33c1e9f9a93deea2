package dev.pajar.internal.collection;

import dev.pajar.internal.documents.Entries;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Numbers the live documents of some segments. If all those have {@link Entries}, that is by their
 * keys, and otherwise one segment after another. It keeps only the runs of documents that are
 * neighbours in both a segment and the collection, so making it takes a binary search for each run,
 * and reads few names.
 */
public final class Order {
  static final String TOO_MANY =
      "a collection holds at most 2,147,483,647 documents; divide them among several";

  // For each run: its segment, and its first document there and in the collection. A last entry
  // ends them.
  private final IntArrayList runSegments = new IntArrayList();
  private final IntArrayList locals = new IntArrayList();
  private final IntArrayList globals = IntArrayList.of(0);

  /** For each segment, its runs. */
  private final IntArrayList[] runsOf;

  private final List<Segment> segments;

  Order(List<Segment> segments) {
    if (!canNumber(segments)) {
      throw new IllegalArgumentException(TOO_MANY);
    }
    this.segments = segments;
    runsOf = new IntArrayList[segments.size()];
    List<Head> heads = new ArrayList<>();
    for (int i = 0; i < runsOf.length; i++) {
      runsOf[i] = new IntArrayList();
      Entries entries = segments.get(i).corpus().entries();
      if (entries != null) {
        heads.add(new Head(i, entries, 0, entries.key(0)));
      }
    }
    if (heads.size() == segments.size()) {
      merge(new PriorityQueue<>(heads));
    } else {
      for (int i = 0; i < runsOf.length; i++) {
        addLive(i, 0, (int) segments.get(i).corpus().size());
      }
    }
  }

  /** Returns whether an {@code int} can number the live documents of some segments. */
  static boolean canNumber(List<Segment> segments) {
    return segments.stream().mapToLong(Segment::liveDocuments).sum() <= Integer.MAX_VALUE;
  }

  /** The next entry of a segment. */
  private record Head(int segment, Entries entries, int entry, String key)
      implements Comparable<Head> {
    @Override
    public int compareTo(Head other) {
      int order = Entries.compare(key, other.key);
      return order != 0 ? order : Integer.compare(segment, other.segment);
    }
  }

  private void merge(PriorityQueue<Head> heads) {
    while (!heads.isEmpty()) {
      Head head = heads.remove();
      Entries entries = head.entries;
      int end =
          heads.isEmpty() ? entries.size() : entries.search(head.entry + 1, heads.element().key);
      addLive(head.segment, entries.first(head.entry), entries.first(end));
      if (end < entries.size()) {
        heads.add(new Head(head.segment, entries, end, entries.key(end)));
      }
    }
  }

  private void addLive(int segment, int from, int to) {
    BitSet deleted = segments.get(segment).deleted();
    for (int start = deleted.nextClearBit(from); start < to; ) {
      int next = deleted.nextSetBit(start);
      int end = next < 0 ? to : Math.min(to, next);
      runsOf[segment].add(runs());
      runSegments.add(segment);
      locals.add(start);
      globals.add(size() + end - start);
      start = deleted.nextClearBit(end);
    }
  }

  /** Returns the number of live documents. */
  public int size() {
    return globals.topInt();
  }

  public int runs() {
    return locals.size();
  }

  /** Returns the run of a document of the collection. */
  public int runOf(int number) {
    int found = Arrays.binarySearch(globals.elements(), 0, runs(), number);
    return found >= 0 ? found : -found - 2;
  }

  public Segment segment(int run) {
    return segments.get(runSegments.getInt(run));
  }

  /**
   * Returns the number in the collection of a run's first document, or after the last run the size.
   */
  public int first(int run) {
    return globals.getInt(run);
  }

  /** Returns the number in its segment of a document of a run. */
  public int local(int run, int number) {
    return locals.getInt(run) + number - globals.getInt(run);
  }

  /** Returns the number in the collection of a live document of a segment. */
  public int global(int segment, int local) {
    IntArrayList runs = runsOf[segment];
    int low = 0;
    for (int high = runs.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (locals.getInt(runs.getInt(middle)) <= local) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return globals.getInt(runs.getInt(low)) + local - locals.getInt(runs.getInt(low));
  }

  /**
   * Returns the number in a segment of its first document from one of the collection on, or -1 if
   * it has none.
   */
  public int ceiling(int segment, int number) {
    IntArrayList runs = runsOf[segment];
    int from = number >= size() ? runs() : runOf(number);
    int found = Arrays.binarySearch(runs.elements(), 0, runs.size(), from);
    if (found >= 0) {
      return local(from, number);
    }
    return -found - 1 < runs.size() ? locals.getInt(runs.getInt(-found - 1)) : -1;
  }

  /** Returns the number after that of a segment's last document, or 0 if it has none. */
  int end(int segment) {
    return runsOf[segment].isEmpty() ? 0 : globals.getInt(runsOf[segment].topInt() + 1);
  }
}
