package dev.pajar.spark;

import com.google.common.base.Throwables;
import com.google.common.collect.Iterators;
import dev.pajar.DocumentIndex;
import dev.pajar.Query;
import dev.pajar.internal.collection.ShardManifest.Shard;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.MatchOptions.Mode;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.results.Search;
import java.io.IOException;
import java.io.Serializable;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import scala.Tuple2;

/** Asks one shard about a stream of patterns, a batch at a time. */
record QueryTask(ShardStore store, Question question, Function<Query, Query> settings)
    implements Serializable {
  /** Enough for the batched count to reach its speed. */
  private static final int BATCH = 4096;

  enum Question {
    COUNT,
    LOCATE,
    DOCUMENTS,
    LINES
  }

  /** Takes pairs of a pattern and the {@linkplain Shard#line line} of a shard, the same in all. */
  Iterator<Row> run(Iterator<Tuple2<String, byte[]>> pairs) throws IOException {
    if (!pairs.hasNext()) {
      return Collections.emptyIterator();
    }
    var all = Iterators.peekingIterator(pairs);
    Shard shard = Shard.parse(Objects.requireNonNull(all.peek())._1());
    DocumentIndex index = ShardCache.shared().get(store, shard, Executor.localDirectory());
    BitSet deleted = shard.deletedDocuments();
    Iterator<byte[]> patterns = Iterators.transform(all, Tuple2::_2);
    return Iterators.concat(
        Iterators.transform(
            Iterators.partition(patterns, BATCH), batch -> answer(index, deleted, batch)));
  }

  /** The rows are made as Spark takes them. */
  private Iterator<Row> answer(DocumentIndex index, BitSet deleted, List<byte[]> patterns) {
    Query batch = query(patterns, deleted);
    Search search = Access.API.search(batch);
    MatchOptions options = search.patterns().options();
    boolean isExact =
        options.modes() == 0
            && options.errors() == 0
            && search.conditions().isEmpty()
            && !search.hasFilters();
    // Most exact patterns are absent from most shards, and the batched count drops those fastest.
    boolean dependsOnOthers = options.has(Mode.LEFTMOST_LONGEST) || options.has(Mode.SMART_CASE);
    boolean countsAll = isExact || (question == Question.COUNT && !dependsOnOthers);
    long[] counts = countsAll ? index.countAll(batch) : null;
    Iterator<Integer> present =
        IntStream.range(0, patterns.size()).filter(i -> counts == null || counts[i] > 0).iterator();
    return Iterators.concat(
        Iterators.transform(
            present,
            i -> {
              byte[] pattern = patterns.get(i);
              if (question == Question.COUNT && counts != null) {
                return List.of(RowFactory.create(pattern, counts[i])).iterator();
              }
              // A list of occurrences takes eight bytes for each, where matches are objects.
              return question == Question.LOCATE && isExact
                  ? Iterators.transform(
                      index.locate(pattern).iterator(),
                      at -> RowFactory.create(pattern, at.document().name(), at.offset()))
                  : rows(index, pattern, query(List.of(pattern), deleted));
            }));
  }

  private Iterator<Row> rows(DocumentIndex index, byte[] pattern, Query query) {
    return switch (question) {
      case COUNT -> List.of(RowFactory.create(pattern, index.count(query))).iterator();
      case LOCATE ->
          Iterators.transform(
              index.matches(query).iterator(),
              at -> RowFactory.create(pattern, at.document().name(), at.offset()));
      case DOCUMENTS ->
          Iterators.transform(
              index.documents(query).iterator(),
              document -> RowFactory.create(pattern, document.name()));
      case LINES ->
          Iterators.transform(
              index.lines(query).iterator(),
              line ->
                  RowFactory.create(pattern, line.document().name(), line.number(), line.text()));
    };
  }

  private Query query(List<byte[]> patterns, BitSet deleted) {
    Query query;
    try {
      query = settings.call(Query.anyOf(patterns));
    } catch (Exception e) {
      Throwables.throwIfUnchecked(e);
      throw new IllegalStateException(e);
    }
    return deleted.isEmpty() ? query : query.where(document -> !deleted.get(document.number()));
  }
}
