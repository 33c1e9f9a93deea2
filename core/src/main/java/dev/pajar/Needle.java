package dev.pajar;

import dev.pajar.internal.cursor.Cursors;
import dev.pajar.spi.Cursor;
import java.util.function.LongPredicate;
import java.util.function.LongToIntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Some of the matches of one pattern, on one strand. A query becomes a list of needles, no two of
 * which share a match, and every question is answered from that list.
 *
 * @param length the bytes of each match; or, if there is a ruler, a number that none is below
 * @param ruler gives the bytes of the match at a position, if matches may differ in length
 * @param exact if not null, the matches are just the occurrences of these bytes inside documents
 * @param known the number of matches, or {@link #UNCOUNTED}
 * @param positions gives a new cursor over the starts of the matches, in the joined text
 */
@SuppressWarnings("ArrayRecordComponent") // Needles are never compared.
record Needle(
    int pattern,
    boolean reverse,
    int length,
    @Nullable LongToIntFunction ruler,
    byte @Nullable [] exact,
    long known,
    Supplier<Cursor> positions) {
  static final long UNCOUNTED = -1;

  static Needle of(Corpus corpus, int pattern, boolean reverse, byte[] bytes) {
    return new Needle(
        pattern, reverse, bytes.length, null, bytes, UNCOUNTED, () -> corpus.locate(bytes));
  }

  Cursor locate() {
    return positions.get();
  }

  long count(Parallelism parallelism) {
    return known == UNCOUNTED ? Cursors.count(locate(), parallelism.newTeam()) : known;
  }

  /** Returns the bytes of the match that starts at a position. */
  int lengthAt(long position) {
    return ruler == null ? length : ruler.applyAsInt(position);
  }

  /** Returns the needle of those matches whose starts pass a test, which any thread may run. */
  Needle where(LongPredicate keeps) {
    return new Needle(
        pattern, reverse, length, ruler, null, UNCOUNTED, () -> Cursors.filter(locate(), keeps));
  }
}
