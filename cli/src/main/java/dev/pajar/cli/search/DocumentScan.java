package dev.pajar.cli.search;

import dev.pajar.internal.pattern.Automaton;
import java.util.function.Predicate;

/** Reports a source at the first match that any thread finds in it, which ends its scan. */
final class DocumentScan extends Scan {
  private final Predicate<String> sink;

  DocumentScan(Matching matching, int chunkBytes, Predicate<String> sink) {
    super(matching, chunkBytes, /* wholeLines= */ false);
    this.sink = sink;
  }

  @Override
  void search(Chunk chunk) {
    boolean matches =
        automaton.find(chunk.bytes(), 0, chunk.length()) != Automaton.NO_MATCH
            || (chunk.isLast() && automaton.finish());
    if (matches && chunk.source().answer()) {
      String name = chunk.source().name();
      chunk.leg().deliver(0, () -> sink.test(name));
    }
  }
}
