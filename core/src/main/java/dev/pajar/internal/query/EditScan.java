package dev.pajar.internal.query;

import dev.pajar.internal.concurrent.Budget;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.schemes.Hits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the patterns with edits that a {@link SuffixFilter} declines, by scanning all of the text.
 */
record EditScan(Corpus corpus, PatternSet patterns, Threads threads, CostModel model) {
  /** The bytes of the patterns that share an automaton. */
  private static final int GROUP_BYTES = 1024;

  /** Returns the sets of each of some patterns, with the forward strand first. */
  Map<Integer, List<MatchSet>> sets(BitSet wanted) {
    Map<Integer, List<MatchSet>> sets = new HashMap<>();
    for (int next = wanted.nextSetBit(0); next >= 0; ) {
      IntArrayList group = new IntArrayList();
      for (long bytes = 0; next >= 0 && bytes < GROUP_BYTES; next = wanted.nextSetBit(next + 1)) {
        group.add(next);
        bytes += patterns.patterns().get(next).length;
      }
      scan(group, sets);
    }
    return sets;
  }

  private void scan(IntArrayList group, Map<Integer, List<MatchSet>> sets) {
    PatternSet some =
        new PatternSet(
            group.intStream().mapToObj(patterns.patterns()::get).toList(),
            patterns.options().decided());
    int strands = some.strands() / group.size();
    Hits.Builder[] found = new Hits.Builder[some.strands()];
    Arrays.setAll(found, strand -> new Hits.Builder());
    Question question = Question.of(Question.Kind.MATCHES);
    long[] count = {0};
    new Verification(corpus, threads, some, question, new ScanCosts(corpus, some, question, model))
        .route(
            Places.everywhere(corpus),
            /* isComplete= */ true,
            null,
            null,
            StoredText.of(corpus, model, corpus.length(), threads).decoded())
        .matches(
            match -> {
              Budget.ORDERED_MATCHES.require(2L * Long.BYTES * ++count[0], "the list of matches");
              long start = corpus.documents().startOf(match.document());
              found[match.pattern() * strands + (match.isReverse() ? 1 : 0)].add(
                  start + match.offset(), start + match.end(), match.errors());
              return true;
            });
    for (int strand = 0; strand < found.length; strand++) {
      int pattern = group.getInt(strand / strands);
      List<MatchSet> own = sets.computeIfAbsent(pattern, unused -> new ArrayList<>());
      for (Hits hits : found[strand].build()) {
        own.add(MatchSet.of(new Strand(patterns, pattern * strands + strand % strands), hits));
      }
    }
  }
}
