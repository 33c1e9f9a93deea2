package dev.pajar.compare;

import com.google.common.base.Suppliers;
import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Searcher;
import dev.pajar.Text;
import dev.pajar.internal.text.UpperCase;
import java.util.function.Supplier;

/**
 * One index in its two forms: over the joined text, and over the documents with their lines.
 *
 * @param documents builds the tables of documents and lines when it is first called
 */
record Subject(Searcher searcher, Supplier<DocumentIndex> documents) implements AutoCloseable {
  /** The memory limit holds for the algorithm's build, and not for the tables. */
  static Subject build(PatternIndex algorithm, Text text, Outline outline, Options options) {
    // An algorithm may keep more for sequences, which it knows by their type of text.
    PatternIndex once = new BuiltOnce(algorithm);
    return new Subject(
        once.build(outline.allSequences() ? new UpperCase(text) : text, options),
        Suppliers.memoize(() -> outline.split(text).build(once, options.memory(Long.MAX_VALUE))));
  }

  /** Builds the tables now, so that no question is charged for them. */
  Subject withTables() {
    DocumentIndex index = documents.get();
    return new Subject(searcher, () -> index);
  }

  @Override
  public void close() {
    searcher.close();
  }
}
