package dev.pajar.internal.query;

import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.documents.Sequences;
import dev.pajar.internal.succinct.AtomicBitSet;
import dev.pajar.internal.text.UpperCase;
import dev.pajar.spi.Cursor;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Exact strings in one of their forms, and the documents that take that form. Sequences are stored
 * in upper case, and other documents as they are.
 *
 * @param documents null for all
 */
@SuppressWarnings("ArrayRecordComponent") // Forms are never compared.
record Form(Corpus corpus, byte[][] strings, @Nullable AtomicBitSet documents) {
  /** Returns the forms of some strings in the documents that count. They share no document. */
  static List<Form> of(Corpus corpus, Restriction restriction, byte[][] strings) {
    AtomicBitSet kept =
        restriction.hasConditions()
            ? restriction.apply(AtomicBitSet.full(corpus.size()))
            : restriction.selection().all();
    Sequences sequences = corpus.sequences();
    if (sequences.none() || Arrays.stream(strings).allMatch(UpperCase::is)) {
      return List.of(new Form(corpus, strings, kept));
    }
    byte[][] upper = Arrays.stream(strings).map(UpperCase::of).toArray(byte[][]::new);
    if (sequences.all()) {
      return List.of(new Form(corpus, upper, kept));
    }
    AtomicBitSet all = kept == null ? AtomicBitSet.full(corpus.size()) : kept;
    return List.of(
        new Form(corpus, strings, all.where(document -> !sequences.holds(document))),
        new Form(corpus, upper, all.where(sequences::holds)));
  }

  /** Returns the occurrences of some bytes, as they are, in these documents. */
  Cursor locate(byte[] bytes) {
    return among(corpus.locate(bytes));
  }

  /** Returns those of some positions that lie in these documents. */
  Cursor among(Cursor positions) {
    AtomicBitSet kept = documents;
    Partition parts = corpus.documents().parts();
    return kept == null ? positions : Cursors.filter(positions, at -> kept.holds(parts.partOf(at)));
  }
}
