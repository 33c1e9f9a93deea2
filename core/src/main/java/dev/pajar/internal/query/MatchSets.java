package dev.pajar.internal.query;

import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.pattern.PatternSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans and finds the {@link MatchSet}s of patterns, by pattern and with the forward strand first.
 */
final class MatchSets {
  /** Of more exact patterns, only so many are counted for an estimate. */
  private static final int SAMPLE = 128;

  private final Corpus corpus;
  private final CostModel model;
  private final List<Strand> strands;

  // A strand that differs in upper case is sought in each form, in the documents that take it.
  private final BitSet inText = new BitSet();
  private final BitSet inSequences = new BitSet();

  /** Null if the patterns are exact. */
  private final @Nullable PigeonholeFilter filter;

  MatchSets(Corpus corpus, PatternSet patterns, Threads threads, CostModel model) {
    this.corpus = corpus;
    this.model = model;
    PatternSet forSequences = corpus.sequences().none() ? patterns : patterns.forSequences();
    strands = new ArrayList<>(patterns.strands());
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
    filter =
        patterns.options().isLiteral() || strands.isEmpty()
            ? null
            : new PigeonholeFilter(corpus, strands, threads, model);
  }

  /** Returns what finding the sets costs, without locating the occurrences of whole strands. */
  double searchNanos() {
    return filter == null ? strands.size() * model.probe(/* hasSteps= */ false) : filter.nanos();
  }

  /** Returns about how many occurrences of whole strands there are to locate. */
  double matches() {
    if (filter != null) {
      return filter.matches();
    }
    int count = Math.min(SAMPLE, strands.size());
    List<byte[]> sample = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      sample.add(strands.get((int) ((long) i * strands.size() / count)).bytes());
    }
    return Frequencies.estimate(corpus, sample) * strands.size() / Math.max(1, count);
  }

  List<MatchSet> sets() {
    boolean isExact = filter == null;
    List<List<MatchSet>> found = filter == null ? List.of() : filter.matchSets();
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
