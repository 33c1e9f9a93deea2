package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.cli.Batches.Piece;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * Files and streams of any size, for an algorithm that needs an index: it is built over one batch
 * at a time. Pieces of an input overlap by one byte less than the longest pattern, so that every
 * occurrence is whole in one. It belongs to the piece in which it starts before the cut.
 */
record BatchTarget(
    List<Input> inputs,
    List<byte[]> patterns,
    PatternIndex algorithm,
    Options options,
    Streams streams,
    int batchBytes)
    implements Target {
  private static final int MAX_BATCH_BYTES = 1 << 24;

  /** Leaves room for a build that takes some 20 bytes a symbol. */
  private static final int HEAP_PER_BATCH_BYTE = 32;

  /** Only a collection frees a batch's index, which is outside the heap and so prompts none. */
  private static final int BATCHES_PER_COLLECTION = 8;

  /** Returns the size of batch that suits this heap. */
  static int defaultBatchBytes() {
    return (int) Math.min(MAX_BATCH_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_BATCH_BYTE);
  }

  @Override
  public void count(long[] totals) throws IOException {
    forEachBatch(
        overlap(),
        (pieces, index) -> {
          add(totals, 1, index.countAll(patterns));
          Piece last = pieces.get(pieces.size() - 1);
          long shared = last.text().length() - last.cut();
          if (shared > 0) {
            // The next batch counts these again.
            try (DocumentIndex again =
                DocumentIndex.builder()
                    .add(last.name(), last.text().slice(last.cut(), shared))
                    .build(algorithm, options)) {
              add(totals, -1, again.countAll(patterns));
            }
          }
          return true;
        });
  }

  @Override
  public boolean locate(Predicate<Hit> sink) throws IOException {
    return forEachBatch(
        overlap(),
        (pieces, index) ->
            index.locateInOrder(
                patterns,
                (pattern, at) -> {
                  Piece piece = pieces.get(at.document().number());
                  return at.offset() >= piece.cut()
                      || sink.test(new Hit(pattern, piece.name(), piece.offset() + at.offset()));
                }));
  }

  @Override
  public boolean documents(Predicate<String> sink) throws IOException {
    BitSet reported = new BitSet();
    return forEachBatch(
        overlap(),
        (pieces, index) -> {
          for (int number : AnyPattern.documents(index, patterns).stream().toArray()) {
            Piece piece = pieces.get(number);
            if (!reported.get(piece.input()) && !sink.test(piece.name())) {
              return false;
            }
            reported.set(piece.input());
          }
          return true;
        });
  }

  @Override
  public boolean lines(Predicate<MatchingLine> sink) throws IOException {
    return forEachBatch(
        Batches.WHOLE_LINES,
        (pieces, index) ->
            index.lines(
                patterns,
                line -> {
                  Piece piece = pieces.get(line.document().number());
                  return sink.test(
                      new MatchingLine(
                          piece.name(),
                          piece.linesBefore() + line.number(),
                          piece.offset() + line.offset(),
                          Text.of(line.bytes())));
                }));
  }

  private boolean forEachBatch(int overlap, BiPredicate<List<Piece>, DocumentIndex> query)
      throws IOException {
    try (Batches batches = new Batches(inputs, streams, batchBytes, overlap)) {
      long done = 0;
      for (List<Piece> pieces = batches.next(); !pieces.isEmpty(); pieces = batches.next()) {
        DocumentIndex.Builder builder = DocumentIndex.builder();
        for (Piece piece : pieces) {
          builder.add("", piece.text());
        }
        try (DocumentIndex index = builder.build(algorithm, options)) {
          if (!query.test(pieces, index)) {
            return false;
          }
        }
        streams.out().flush();
        if (++done % BATCHES_PER_COLLECTION == 0 && batchBytes == MAX_BATCH_BYTES) {
          System.gc();
        }
      }
      return true;
    }
  }

  private int overlap() {
    return patterns.stream().mapToInt(pattern -> pattern.length - 1).max().orElse(0);
  }

  private static void add(long[] totals, int sign, long[] counts) {
    for (int i = 0; i < totals.length; i++) {
      totals[i] += sign * counts[i];
    }
  }
}
