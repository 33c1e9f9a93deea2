package dev.pajar.bench.peers;

import java.io.IOException;
import java.util.function.Consumer;

/** Rows that are measured together. {@link Group} lists the groups, with their names. */
interface RowGroup {
  /**
   * Measures the rows, and hands each over as soon as it has it. A group asks for the peer's index
   * first, so that pajar builds nothing for a corpus that the peer refuses.
   *
   * @throws Disagreement if the sides answer differently
   * @throws NotComparable if a side cannot take this corpus
   */
  void measure(Trial trial, Consumer<Row> rows) throws IOException;

  /** Rows whose corpus is a directory. All others take a file. */
  interface OnDirectory extends RowGroup {}
}
