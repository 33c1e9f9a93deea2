package dev.pajar.spark;

import com.google.common.collect.Iterators;
import dev.pajar.DocumentIndex;
import dev.pajar.internal.collection.ShardManifest.Shard;
import java.io.IOException;
import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import scala.Tuple2;

/** Asks one shard about a stream of patterns, a batch at a time. */
record QueryTask(ShardStore store, Question question) implements Serializable {
  /** Enough for the batched count to reach its speed. */
  private static final int BATCH = 4096;

  /** Gives the rows for a pattern that occurs. They are made as Spark takes them. */
  enum Question {
    COUNT,
    LOCATE,
    DOCUMENTS;

    Iterator<Row> rows(DocumentIndex index, byte[] pattern, long count) {
      return switch (this) {
        case COUNT -> List.of(RowFactory.create(pattern, count)).iterator();
        case LOCATE ->
            Iterators.transform(
                index.locate(pattern).iterator(),
                at -> RowFactory.create(pattern, at.document().name(), at.offset()));
        case DOCUMENTS ->
            Iterators.transform(
                index.documents(pattern).iterator(),
                document -> RowFactory.create(pattern, document.name()));
      };
    }
  }

  /** Takes pairs of a pattern and the {@linkplain Shard#line line} of a shard, the same in all. */
  Iterator<Row> run(Iterator<Tuple2<String, byte[]>> pairs) throws IOException {
    if (!pairs.hasNext()) {
      return Collections.emptyIterator();
    }
    var all = Iterators.peekingIterator(pairs);
    Shard shard = Shard.parse(Objects.requireNonNull(all.peek())._1());
    DocumentIndex index = ShardCache.shared().get(store, shard, Executor.localDirectory());
    Iterator<byte[]> patterns = Iterators.transform(all, Tuple2::_2);
    return Iterators.concat(
        Iterators.transform(Iterators.partition(patterns, BATCH), batch -> answer(index, batch)));
  }

  /** Most patterns are absent from most shards, and the batched count drops those fastest. */
  private Iterator<Row> answer(DocumentIndex index, List<byte[]> patterns) {
    long[] counts = index.countAll(patterns);
    Iterator<Integer> present =
        IntStream.range(0, counts.length).filter(i -> counts[i] > 0).iterator();
    return Iterators.concat(
        Iterators.transform(present, i -> question.rows(index, patterns.get(i), counts[i])));
  }
}
