package dev.pajar;

import dev.pajar.internal.concurrent.Team;
import dev.pajar.internal.cursor.Drain;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers a query from its needles, in the documents that its conditions leave. */
record Answers(Corpus corpus, Parallelism parallelism) {
  List<Needle> needles(Query query) {
    List<Needle> needles = Needles.of(corpus, query, parallelism);
    if (query.conditions().isEmpty()) {
      return needles;
    }
    Marks kept = documents(query, needles, null);
    if (kept.count() == 0) {
      return List.of();
    }
    Partition parts = corpus.documents().parts();
    return needles.stream().map(each -> each.where(at -> kept.holds(parts.partOf(at)))).toList();
  }

  Marks documents(Query query) {
    return documents(query, null);
  }

  private Marks documents(Query query, @Nullable Marks among) {
    return documents(query, Needles.of(corpus, query, parallelism), among);
  }

  private Marks documents(Query query, List<Needle> needles, @Nullable Marks among) {
    Marks marks = DocumentListing.of(corpus, needles, among, parallelism);
    for (Query.Condition condition : query.conditions()) {
      if (marks.count() > 0) {
        Marks other = documents(condition.query(), marks);
        marks = marks.where(document -> other.holds(document) == condition.wanted());
      }
    }
    return marks;
  }

  long[] countAll(Query query) {
    long[] totals = new long[query.patterns().size()];
    List<Needle> needles = needles(query);
    List<byte[]> exact = new ArrayList<>(needles.size());
    for (Needle needle : needles) {
      if (needle.exact() != null) {
        exact.add(needle.exact());
      }
    }
    long[] counts = corpus.countAll(exact, parallelism);
    int next = 0;
    for (Needle needle : needles) {
      totals[needle.pattern()] +=
          needle.exact() != null ? counts[next++] : needle.count(parallelism);
    }
    return totals;
  }

  List<DocumentCount> countByDocument(Query query) {
    DocumentTable documents = corpus.documents();
    Partition parts = documents.parts();
    List<Needle> needles = needles(query);
    Int2LongOpenHashMap totals = new Int2LongOpenHashMap();
    try (Team team = parallelism.newTeam()) {
      Drain<Int2LongOpenHashMap> drain = new Drain<>(team, Int2LongOpenHashMap::new);
      for (Needle needle : needles) {
        drain.run(
            needle.locate(),
            (counts, batch, size) -> {
              for (int i = 0; i < size; i++) {
                counts.addTo((int) parts.partOf(batch[i]), 1);
              }
              return true;
            });
      }
      for (Int2LongOpenHashMap counts : drain.states()) {
        totals.ensureCapacity(totals.size() + counts.size());
        counts.int2LongEntrySet().fastForEach(e -> totals.addTo(e.getIntKey(), e.getLongValue()));
      }
    }
    int[] numbers = totals.keySet().toIntArray();
    Arrays.sort(numbers);
    return new ListView<>(
        numbers.length, i -> new DocumentCount(documents.get(numbers[i]), totals.get(numbers[i])));
  }
}
