package dev.pajar.cli;

import dev.pajar.DocumentCollection;
import dev.pajar.DocumentIndex;
import dev.pajar.Parallelism;
import dev.pajar.Searchable;
import dev.pajar.Searcher;
import java.io.IOException;

/** What an argument names: an index file or a collection. */
record OpenIndex(Searchable documents, Runnable closer) implements AutoCloseable {
  static OpenIndex of(Operand operand, Parallelism parallelism) throws IOException {
    if (operand.isCollection()) {
      DocumentCollection collection = DocumentCollection.open(operand.path());
      return new OpenIndex(collection.withParallelism(parallelism), collection::close);
    }
    DocumentIndex index = DocumentIndex.open(operand.path());
    return new OpenIndex(index.withParallelism(parallelism), index::close);
  }

  /** Returns a view that takes other threads. */
  Searchable withParallelism(Parallelism parallelism) {
    return documents instanceof DocumentCollection collection
        ? collection.withParallelism(parallelism)
        : ((DocumentIndex) documents).withParallelism(parallelism);
  }

  /** Opens one, once every byte of it has passed its checksums. */
  static OpenIndex verified(Operand operand) throws IOException {
    if (!operand.isCollection()) {
      Searcher.verify(operand.path());
    }
    OpenIndex open = of(operand, Parallelism.of(1));
    if (open.documents instanceof DocumentCollection collection) {
      collection.verify();
    }
    return open;
  }

  @Override
  public void close() {
    closer.run();
  }
}
