package dev.pajar.internal.query;

import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.scan.Sources;
import dev.pajar.internal.succinct.AtomicBitSet;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives a scan the {@link Passages} around some {@link Places}, a document at a time. */
final class StoredSources implements Sources {
  /** The margin that stands for whole lines. */
  static final long WHOLE_LINES = Long.MAX_VALUE / 2;

  /**
   * What is read around a place.
   *
   * @param before the lines before its own, and {@code after} those after
   * @param margin the most bytes on each side
   */
  record Reach(int before, int after, long margin) {}

  private final Corpus corpus;
  private final Places.Walker places;
  private final Reach reach;
  private final Passages.Builder passages;
  private final @Nullable AtomicBitSet read;
  private final @Nullable LongUnaryOperator listed;
  private boolean hasPlace;
  private long nextDocument;

  /**
   * Makes the sources.
   *
   * @param read the documents whose places count, or null for all
   * @param listed gives the first document from a number on that is wanted even with no places, or
   *     a negative number; null if none is
   */
  StoredSources(
      Corpus corpus,
      Places places,
      Reach reach,
      Passages.Builder passages,
      @Nullable AtomicBitSet read,
      @Nullable LongUnaryOperator listed) {
    this.corpus = corpus;
    this.places = places.new Walker(corpus);
    this.reach = reach;
    this.passages = passages;
    this.read = read;
    this.listed = listed;
    advance();
  }

  @Override
  public @Nullable Item next() {
    long document =
        listed != null ? listed.applyAsLong(nextDocument) : hasPlace ? places.document : -1;
    if (document < 0) {
      return null;
    }
    nextDocument = document + 1;
    passages.begin(document, places.documentStart);
    for (long linesEnd = -1; hasPlace && places.document == document; advance()) {
      if (places.end > linesEnd) {
        linesEnd = addPassage();
      }
    }
    return passages.build();
  }

  private void advance() {
    hasPlace = places.next();
    while (hasPlace && read != null && !read.holds(places.document)) {
      places.skipDocument();
      hasPlace = places.next();
    }
  }

  /**
   * Adds the passage of the current place, and returns up to where a later place would add nothing.
   */
  private long addPassage() {
    long from = Math.max(places.documentStart, places.start - reach.margin);
    long to = Math.min(places.documentEnd, places.end + reach.margin);
    boolean isAll = places.start == from && places.end == to;
    if (isAll || (reach.margin != WHOLE_LINES && !corpus.hasLines())) {
      passages.add(from, to, to < places.documentEnd);
      return places.end;
    }
    Partition lines = corpus.lines();
    long first = lines.partOf(places.start);
    long last = places.end == places.start + 1 ? first : lines.partOf(places.end - 1);
    long linesEnd = lines.end(last) + 1;
    long start = lines.start(Math.max(0, first - reach.before));
    long end =
        reach.after == 0 ? linesEnd : lines.end(Math.min(lines.size() - 1, last + reach.after)) + 1;
    lines.check(start <= places.start && places.end <= linesEnd && linesEnd <= end);
    passages.add(Math.max(from, start), Math.min(to, end), to < Math.min(end, places.documentEnd));
    return to < linesEnd ? places.end : linesEnd;
  }
}
