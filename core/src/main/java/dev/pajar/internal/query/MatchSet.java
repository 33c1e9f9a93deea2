package dev.pajar.internal.query;

import dev.pajar.Match;
import dev.pajar.Occurrence;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.results.MatchContent;
import dev.pajar.internal.schemes.Hits;
import dev.pajar.internal.text.Utf8Decoder;
import dev.pajar.spi.Cursor;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Some of the matches of one strand. A search becomes a list of these sets, no two of which share a
 * match, and an index answers every question from that list.
 *
 * @param length the bytes of each match; or, if they may differ, its characters. If it is 0, a
 *     match is known only by its end, and its position is that of its last byte.
 * @param errors those of each match, or {@link Hits#UNKNOWN}
 * @param hasWideCharacters whether they may differ, as a character may be several bytes
 * @param exact if not null, the matches are just the occurrences of these bytes inside documents
 * @param known the number of matches, or {@link #UNCOUNTED}
 * @param positions gives a new cursor over the starts of the matches, in the joined text
 */
@SuppressWarnings("ArrayRecordComponent") // Sets are never compared.
record MatchSet(
    Strand strand,
    int length,
    int errors,
    boolean hasWideCharacters,
    byte @Nullable [] exact,
    long known,
    Supplier<Cursor> positions) {
  static final long UNCOUNTED = Hits.UNKNOWN;

  MatchSet(
      Strand strand,
      int length,
      boolean hasWideCharacters,
      byte @Nullable [] exact,
      long known,
      Supplier<Cursor> positions) {
    this(strand, length, Hits.UNKNOWN, hasWideCharacters, exact, known, positions);
  }

  static MatchSet of(Strand strand, Hits hits) {
    return new MatchSet(
        strand, hits.length(), hits.errors(), false, null, hits.count(), hits.positions());
  }

  static MatchSet of(Corpus corpus, Strand strand, byte[] bytes) {
    return new MatchSet(strand, bytes.length, false, bytes, UNCOUNTED, () -> corpus.locate(bytes));
  }

  /** Returns a set that only marks the lines of some positions. */
  static MatchSet at(PatternSet patterns, long... positions) {
    return new MatchSet(
        new Strand(patterns, 0), 1, false, null, positions.length, () -> Cursor.of(positions));
  }

  Cursor locate() {
    return positions.get();
  }

  long count(Threads threads) {
    return known == UNCOUNTED ? Cursors.count(locate(), threads.newTeam()) : known;
  }

  /** Returns how far after its position a match is said to start. */
  int shift() {
    return length == 0 ? 1 : 0;
  }

  /** Returns how many bytes the match has that starts at a position. */
  int lengthAt(Corpus corpus, long position) {
    return hasWideCharacters ? Excerpt.measure(corpus, position, length) : length;
  }

  Match match(Corpus corpus, long position) {
    Occurrence at = corpus.documents().occurrence(position);
    Stored content = new Stored(this, corpus, position, lengthAt(corpus, position));
    return Access.API.match(
        strand.pattern(),
        at.document(),
        at.offset() + shift(),
        content.length,
        strand.isReverse(),
        content);
  }

  /** Returns the set of those matches whose starts pass a test, which any thread may run. */
  MatchSet where(LongPredicate keeps) {
    return new MatchSet(
        strand,
        length,
        errors,
        hasWideCharacters,
        null,
        UNCOUNTED,
        () -> Cursors.filter(locate(), keeps));
  }

  private record Stored(MatchSet set, Corpus corpus, long position, int length)
      implements MatchContent {
    @Override
    public byte[] bytes() {
      if (set.exact != null) {
        return set.exact.clone();
      }
      byte[] bytes = new byte[length];
      corpus.stored().retain();
      try {
        corpus.stored().engine().extract(position, bytes, 0, length);
      } finally {
        corpus.stored().release();
      }
      return bytes;
    }

    @Override
    public String patternName() {
      return set.strand.patterns().nameOf(set.strand.pattern());
    }

    @Override
    public String source() {
      corpus.stored().retain();
      try {
        return corpus.documents().source((int) corpus.documents().parts().partOf(position));
      } finally {
        corpus.stored().release();
      }
    }

    @Override
    public int errors() {
      if (set.errors != Hits.UNKNOWN) {
        return set.errors;
      }
      int most = set.strand.mismatches();
      return most == 0 ? 0 : set.strand.sequence().distance(Utf8Decoder.decode(bytes()), 0, most);
    }
  }
}
