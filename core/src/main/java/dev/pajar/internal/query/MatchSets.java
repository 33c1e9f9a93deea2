package dev.pajar.internal.query;

import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.pattern.PatternSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the {@link MatchSet}s of patterns, by pattern and with the forward strand first. */
final class MatchSets {
  private MatchSets() {}

  static List<MatchSet> of(Corpus corpus, PatternSet patterns, Threads threads) {
    return of(corpus, patterns, threads, null);
  }

  /** Returns the same, with another model of costs than the one that suits the corpus. */
  static List<MatchSet> of(
      Corpus corpus, PatternSet patterns, Threads threads, @Nullable CostModel model) {
    PatternSet forSequences = corpus.sequences().none() ? patterns : patterns.forSequences();
    List<Strand> strands = new ArrayList<>(patterns.strands());
    // A strand that differs in upper case is sought in each form, in the documents that take it.
    BitSet inText = new BitSet();
    BitSet inSequences = new BitSet();
    for (int number = 0; number < patterns.strands(); number++) {
      int pattern = patterns.patternOf(number);
      if (!corpus.sequences().all()
          && !Arrays.equals(
              patterns.patterns().get(pattern), forSequences.patterns().get(pattern))) {
        inText.set(strands.size());
        strands.add(new Strand(patterns, number));
        inSequences.set(strands.size());
      }
      strands.add(new Strand(forSequences, number));
    }
    boolean isExact = patterns.options().isLiteral();
    List<List<MatchSet>> found =
        isExact || strands.isEmpty()
            ? List.of()
            : new PigeonholeFilter(
                    corpus, strands, threads, model == null ? CostModel.of(corpus) : model)
                .matchSets();
    List<MatchSet> sets = new ArrayList<>(strands.size());
    for (int i = 0; i < strands.size(); i++) {
      Strand strand = strands.get(i);
      boolean wantsSequences = inSequences.get(i);
      // No sequence holds a lower-case letter, so an exact strand with one needs no filter.
      boolean isFiltered = wantsSequences || (inText.get(i) && !isExact);
      for (MatchSet set :
          isExact ? List.of(MatchSet.of(corpus, strand, strand.bytes())) : found.get(i)) {
        sets.add(isFiltered ? set.where(at -> corpus.isInSequence(at) == wantsSequences) : set);
      }
    }
    return sets;
  }
}
