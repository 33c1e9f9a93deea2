package dev.pajar.internal.query;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.store.DecodingEngine;
import dev.pajar.spi.Costs;
import org.jspecify.annotations.Nullable;

/**
 * The joined text of a corpus, as a plan reads it.
 *
 * @param decoded what the engine decodes in order, or null if each read extracts
 */
record StoredText(Corpus corpus, @Nullable Text decoded) {
  /** Returns the cheaper way to read so many bytes. */
  static StoredText of(Corpus corpus, CostModel model, long bytes, Threads threads) {
    DecodingEngine.Decoding decoding = model.decoding();
    Costs costs = model.engine();
    if (decoding == null || costs == null || decoding.nanos() >= bytes * costs.extractedByte()) {
      return new StoredText(corpus, null);
    }
    return new StoredText(corpus, decoding.start(threads));
  }

  void read(long from, byte[] into, int offset, int length) {
    if (decoded == null) {
      corpus.stored().engine().extract(from, into, offset, length);
    } else {
      decoded.read(from, into, offset, length);
    }
  }

  /** Fills each {@code into[i]} with the text from {@code from[i]}. */
  void readAll(long[] from, byte[][] into) {
    if (decoded == null) {
      corpus.stored().engine().extractAll(from, into);
      return;
    }
    for (int i = 0; i < from.length; i++) {
      decoded.read(from[i], into[i], 0, into[i].length);
    }
  }
}
