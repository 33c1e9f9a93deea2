package dev.pajar.internal.scan;

import dev.pajar.DocumentCount;

/** Counts the matching lines of each source, and reports it at its end. It keeps no text. */
final class LineCountScan extends LineScan<DocumentCount> {
  private long matchingLines;

  LineCountScan(Pass<DocumentCount> pass) {
    super(pass, /* numbered= */ false);
  }

  @Override
  void report(Chunk chunk, int end, boolean matches) {
    matchingLines++;
  }

  @Override
  void endChunk(Chunk chunk) {
    long count = matchingLines;
    matchingLines = 0;
    chunk
        .slot()
        .deliver(
            0,
            () -> {
              DocumentCount sum = results.tally(chunk, count);
              return !chunk.isLast()
                  || results.takeLast(chunk, sum, new DocumentCount(sum.document(), 0));
            });
  }
}
