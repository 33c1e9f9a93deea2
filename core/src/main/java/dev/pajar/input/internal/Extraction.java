package dev.pajar.input.internal;

import dev.pajar.Document;
import dev.pajar.Options;
import dev.pajar.Searchable;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.store.SpoolFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Copies the text of indexed documents to a spool, end to end. A build reads its text several
 * times, and extracting is slow, so this does it once and on all threads.
 */
final class Extraction {
  private static final int PIECE_BYTES = 1 << 18;
  private static final int BATCH_BYTES = 1 << 24;
  private static final int BATCH_PIECES = 1 << 14;

  private record Piece(Document document, long from, int length) {}

  private final Searchable source;
  private final SpoolFile spool;
  private final Options options;
  private final List<Piece> batch = new ArrayList<>();
  private long gathered;
  private long copied;

  private Extraction(Searchable source, SpoolFile spool, Options options) {
    this.source = source;
    this.spool = spool;
    this.options = options;
  }

  static void copy(Searchable source, Predicate<Document> wanted, SpoolFile spool, Options options)
      throws IOException {
    Extraction extraction = new Extraction(source, spool, options);
    for (Document document : source.documents()) {
      if (!wanted.test(document)) {
        continue;
      }
      for (long from = 0; from < document.length(); from += PIECE_BYTES) {
        int length = (int) Math.min(PIECE_BYTES, document.length() - from);
        extraction.add(new Piece(document, from, length));
      }
    }
    extraction.flush();
  }

  private void add(Piece piece) throws IOException {
    batch.add(piece);
    gathered += piece.length;
    if (gathered - copied >= BATCH_BYTES || batch.size() == BATCH_PIECES) {
      flush();
    }
  }

  private void flush() throws IOException {
    options.progress().update("extracting", copied, source.length());
    byte[][] extracted = new byte[batch.size()][];
    Workers.forEach(
        options.threads(),
        extracted.length,
        i -> {
          Piece piece = batch.get(i);
          extracted[i] = source.extract(piece.document, piece.from, piece.length);
        });
    for (byte[] bytes : extracted) {
      spool.append(bytes, 0, bytes.length);
    }
    batch.clear();
    copied = gathered;
  }
}
