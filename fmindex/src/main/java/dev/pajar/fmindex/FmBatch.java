package dev.pajar.fmindex;

import dev.pajar.fmindex.internal.BatchSearch;
import dev.pajar.fmindex.internal.Range;
import dev.pajar.fmindex.internal.RangeLanes;

/** Many searches in an FM-index. A count starts from the table of its last few bytes. */
final class FmBatch extends BatchSearch {
  private final Rows rows;
  private final KmerTable table;

  FmBatch(Rows rows, KmerTable table, int searches) {
    super(rows.symbols(), searches);
    this.rows = rows;
    this.table = table;
  }

  @Override
  protected int start(byte[] pattern, Range range) {
    return table.start(pattern, range);
  }

  @Override
  protected void prepend(RangeLanes lanes, int count) {
    rows.prepend(lanes, count);
  }
}
