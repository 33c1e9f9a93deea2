package dev.pajar.internal.scan;

import dev.pajar.Document;

/** Reports a source at the first match that any thread finds in it. */
final class DocumentScan extends Scan<Document> {
  /** Without conditions, that match ends the scan of the source. */
  private final boolean stopsEarly;

  DocumentScan(Pass<Document> pass) {
    super(pass, /* wholeLines= */ false);
    stopsEarly = pass.search.conditions().isEmpty();
  }

  @Override
  void search(Chunk chunk) {
    Source source = chunk.source();
    if (!source.hasMatched(0) && chunk.hasMatch(automaton)) {
      source.noteMatch(0);
    }
    if (stopsEarly ? source.hasMatched(0) && source.answer() : chunk.isLast()) {
      // By its turn, the earlier pieces of the source have been searched.
      chunk.slot().deliver(0, () -> !source.hasMatched(0) || results.take(results.document(chunk)));
    }
  }
}
