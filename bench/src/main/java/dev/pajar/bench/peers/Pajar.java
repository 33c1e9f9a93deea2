package dev.pajar.bench.peers;

import dev.pajar.bench.corpus.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Pajar's half of the comparison on one corpus: its sides, and the index files that they query. */
final class Pajar {
  private final Corpus corpus;
  private final IndexCache cache;

  /** With {@code keep}, an index that an earlier run left in {@code cache} is not built again. */
  Pajar(Corpus corpus, Path cache, boolean keep) {
    this.corpus = corpus;
    this.cache = new IndexCache(cache, keep);
  }

  IndexCache cache() {
    return cache;
  }

  /** Returns an operation of {@link PajarDriver}, in a fresh JVM. */
  Side side(String operation, Object... arguments) throws IOException {
    List<String> program = Programs.java(List.of(), PajarDriver.class);
    program.add(operation);
    return new Driver("pajar's " + operation, program, arguments);
  }

  /** Returns the side that builds an index. The caller runs it, and later rows query its file. */
  Side builder(IndexKind kind) throws IOException {
    return side("build", kind, cache.claim(kind.fileName()));
  }

  /** Returns the file of an index, which is built first if need be. */
  Path index(IndexKind kind) throws IOException {
    return cache.get(kind.fileName(), file -> Sides.once(corpus.file(), builder(kind)));
  }
}
