package dev.pajar.internal.query;

import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.schemes.Hits;
import dev.pajar.internal.schemes.Seeding;
import dev.pajar.internal.schemes.SuffixFilter;
import dev.pajar.spi.Costs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plans and finds the {@link MatchSet}s of patterns, by pattern and with the forward strand first.
 * Where it suits, a {@link SuffixFilter} takes the strands. Any others are exact strings, or go to
 * a {@link PigeonholeFilter}, or with edits to an {@link EditScan}.
 */
final class MatchSets implements SuffixFilter.Strands {
  /** Of more exact patterns, only so many are counted for an estimate. */
  private static final int SAMPLE = 128;

  /** So many exact strands repay a filter, if a byte of the text is read in so many nanoseconds. */
  private static final int MANY_STRANDS = 256;

  private static final double QUICK_BYTE_NANOS = 2;

  private final Corpus corpus;
  private final PatternSet patterns;
  private final Threads threads;
  private final CostModel model;
  private final List<Strand> strands;

  // A strand that differs in upper case is sought in each form, in the documents that take it.
  private final BitSet inText = new BitSet();
  private final BitSet inSequences = new BitSet();

  private final @Nullable SuffixFilter schemes;

  /** The strands that the schemes leave. */
  private final List<Strand> rest = new ArrayList<>();

  private final @Nullable PigeonholeFilter pigeonhole;

  /** With {@code onlyCounts}, the sets are not going to be located. */
  MatchSets(
      Corpus corpus, PatternSet patterns, boolean onlyCounts, Threads threads, CostModel model) {
    this.corpus = corpus;
    this.patterns = patterns;
    this.threads = threads;
    this.model = model;
    strands = strands();
    MatchOptions options = patterns.options();
    Costs costs = model.engine();
    boolean filters =
        costs != null
            && !strands.isEmpty()
            && (!options.isLiteral()
                || (!onlyCounts
                    && strands.size() >= MANY_STRANDS
                    && costs.extractedByte() < QUICK_BYTE_NANOS))
            && Seeding.suits(corpus.stored().engine());
    boolean hasClasses = !options.isLiteral() && options.edits() == 0;
    Frequencies frequencies =
        filters || (hasClasses && costs != null) ? new Frequencies(corpus) : null;
    schemes =
        filters && frequencies != null && frequencies.isAscii()
            ? new SuffixFilter(
                Seeding.of(
                    corpus.stored().engine(), corpus.stored().length(), frequencies.alphabet()),
                this,
                threads,
                maxStrandNanos(),
                model.memory())
            : null;
    for (int i = 0; i < strands.size(); i++) {
      if (schemes == null || schemes.declines(i)) {
        rest.add(strands.get(i));
      }
    }
    pigeonhole =
        hasClasses && !rest.isEmpty()
            ? new PigeonholeFilter(corpus, rest, frequencies, threads, model)
            : null;
  }

  private List<Strand> strands() {
    PatternSet forSequences = corpus.sequences().none() ? patterns : patterns.forSequences();
    List<Strand> all = new ArrayList<>(patterns.strands());
    for (int number = 0; number < patterns.strands(); number++) {
      int pattern = patterns.patternOf(number);
      if (!corpus.sequences().all()
          && !Arrays.equals(
              patterns.patterns().get(pattern), forSequences.patterns().get(pattern))) {
        inText.set(all.size());
        all.add(new Strand(patterns, number));
        inSequences.set(all.size());
      }
      all.add(new Strand(forSequences, number));
    }
    return all;
  }

  /** Returns what one more strand adds to reading all of the text. */
  private double maxStrandNanos() {
    int edits = patterns.options().edits();
    return model.strandInReading()
        + model.reading() / strands.size()
        + (edits == 0 ? 0 : model.automaton(edits));
  }

  @Override
  public int size() {
    return strands.size();
  }

  @Override
  public PatternSet patterns(int strand) {
    return strands.get(strand).patterns();
  }

  @Override
  public int number(int strand) {
    return strands.get(strand).number();
  }

  boolean hasSchemes() {
    return schemes != null;
  }

  /** Returns whether some pattern with edits needs a scan. */
  boolean scans() {
    return patterns.options().edits() > 0 && !rest.isEmpty();
  }

  /**
   * Returns what finding the sets still costs, without locating the occurrences of whole strands.
   */
  double searchNanos() {
    double nanos = schemes == null ? 0 : schemes.nanos();
    if (scans()) {
      return nanos + model.reading() + rest.size() * model.automaton(patterns.options().edits());
    }
    return nanos
        + (pigeonhole == null
            ? rest.size() * model.probe(/* hasSteps= */ false)
            : pigeonhole.nanos());
  }

  /** Returns about how many occurrences of whole strands there are to locate. */
  double matches() {
    double matches = schemes == null ? 0 : schemes.matches();
    if (!patterns.options().isLiteral()) {
      return matches + (pigeonhole == null ? 0 : pigeonhole.matches());
    }
    int count = Math.min(SAMPLE, rest.size());
    List<byte[]> sample = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      sample.add(rest.get((int) ((long) i * rest.size() / count)).bytes());
    }
    return matches + Frequencies.estimate(corpus, sample) * rest.size() / Math.max(1, count);
  }

  List<MatchSet> sets() {
    if (schemes != null) {
      schemes.finish();
    }
    Map<Integer, List<MatchSet>> scanned = scans() ? scanRest() : Map.of();
    Iterator<List<MatchSet>> filtered =
        pigeonhole == null ? Collections.emptyIterator() : pigeonhole.matchSets().iterator();
    List<MatchSet> sets = new ArrayList<>(strands.size());
    for (int i = 0; i < strands.size(); i++) {
      Strand strand = strands.get(i);
      if (!scanned.isEmpty() && scanned.containsKey(strand.pattern())) {
        sets.addAll(Objects.requireNonNull(scanned.put(strand.pattern(), List.of())));
      } else if (schemes != null && !schemes.declines(i)) {
        for (Hits hits : schemes.hits(i)) {
          sets.add(inForm(i, MatchSet.of(strand, hits)));
        }
      } else if (pigeonhole == null) {
        sets.add(inForm(i, MatchSet.of(corpus, strand, strand.bytes())));
      } else {
        for (MatchSet set : filtered.next()) {
          sets.add(inForm(i, set));
        }
      }
    }
    return withinBounds(sets);
  }

  private List<MatchSet> withinBounds(List<MatchSet> sets) {
    int kept = 0;
    for (MatchSet set : sets) {
      int bound = patterns.bound(set.strand().pattern());
      if (set.errors() == Hits.UNKNOWN && bound < patterns.options().errors()) {
        sets.set(kept++, set.where(at -> set.match(corpus, at).errors() <= bound));
      } else if (set.errors() <= bound) {
        sets.set(kept++, set);
      }
    }
    sets.subList(kept, sets.size()).clear();
    return sets;
  }

  private Map<Integer, List<MatchSet>> scanRest() {
    BitSet wanted = new BitSet();
    rest.forEach(strand -> wanted.set(strand.pattern()));
    return new EditScan(corpus, patterns, threads, model).sets(wanted);
  }

  /** Keeps a set to the documents that take its strand's form. */
  private MatchSet inForm(int strand, MatchSet set) {
    boolean wantsSequences = inSequences.get(strand);
    // No sequence holds a lower-case letter, so an exact strand with one needs no filter.
    return wantsSequences || (inText.get(strand) && !patterns.options().isLiteral())
        ? set.where(at -> corpus.isInSequence(at) == wantsSequences)
        : set;
  }
}
