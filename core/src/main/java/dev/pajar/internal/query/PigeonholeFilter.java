package dev.pajar.internal.query;

import dev.pajar.internal.concurrent.Tasks;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.pattern.ClassSequence;
import dev.pajar.spi.Cursor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds strands of classes with up to k mismatches, on any engine and in any text. It takes those
 * that a {@link SuffixFilter} cannot.
 *
 * <p>By the pigeonhole principle, if a strand is cut into p pieces, one of them has at most k / p
 * mismatches. So every match holds a {@link Seed} of some piece, and a {@link SeedVerifier} finds
 * it from there. The filter starts with k + 1 exact pieces. While those occur too often, it tries
 * fewer pieces with more mismatches, and spends no more on that than it could save. A seed that
 * covers its whole strand needs no verifying. Strands that still cost more than reading the text
 * share a {@link SequentialSearch}.
 */
final class PigeonholeFilter {
  /**
   * A seed first grows from the least ambiguous stretch of so many positions. If it is too
   * frequent, another grows from the end of the piece.
   */
  private static final int CORE_POSITIONS = 12;

  /** So few strings stay exact sets, which a document listing can use, and are always held. */
  private static final int FEW_STRINGS = 16;

  /** So few candidates are verified while planning, where the threads share the strands. */
  private static final int FEW_CANDIDATES = 4096;

  /** About what a string and its range take in a seed, beside its bytes. */
  private static final int STRING_OVERHEAD = 72;

  /** Seeds that every match holds one of, and the cost of verifying them. */
  private record Plan(List<Seed> seeds, double cost) {
    static final Plan NONE = new Plan(List.of(), Double.POSITIVE_INFINITY);
  }

  private final Corpus corpus;
  private final List<Strand> strands;
  private final Threads threads;
  private final CostModel model;
  private final AtomicLong held = new AtomicLong();
  private final Plan[] plans;

  /** A strand whose plan costs more is left to the sequential search. */
  private final double maxCost;

  private final boolean ascii;

  /** The frequencies are null if the engine states no costs. */
  PigeonholeFilter(
      Corpus corpus,
      List<Strand> strands,
      @Nullable Frequencies frequencies,
      Threads threads,
      CostModel model) {
    this.corpus = corpus;
    this.strands = strands;
    this.threads = threads;
    this.model = model;
    plans = new Plan[strands.size()];
    if (frequencies == null) {
      Arrays.fill(plans, Plan.NONE);
      maxCost = 0;
      ascii = false;
      return;
    }

    Plan[] own = plans;
    Tasks.run(threads.newTeam(), own.length, i -> own[i] = plan(frequencies, strands.get(i)));
    double saving = 0;
    for (Plan plan : plans) {
      saving += Math.max(0, plan.cost - model.strandInReading());
    }
    maxCost = saving > model.reading() ? model.strandInReading() : Double.MAX_VALUE;
    ascii = frequencies.isAscii();
  }

  /** Returns what verifying and reading cost. The engine must state its costs. */
  double nanos() {
    double nanos = 0;
    boolean reads = false;
    for (Plan plan : plans) {
      nanos += Math.min(plan.cost, maxCost);
      reads |= plan.cost > maxCost;
    }
    return nanos + (reads ? model.reading() + model.automaton(strands.get(0).mismatches()) : 0);
  }

  /** Returns about how often the seeds occur that cover their whole strands. */
  double matches() {
    double matches = 0;
    for (Plan plan : plans) {
      if (plan.cost == 0) {
        for (Seed seed : plan.seeds) {
          matches +=
              seed.occurrences() < Frequencies.MANY
                  ? (double) seed.occurrences()
                  : Frequencies.estimate(corpus, seed.strings());
        }
      }
    }
    return matches;
  }

  /** Returns the sets of each strand. */
  List<List<MatchSet>> matchSets() {
    List<List<MatchSet>> sets = new ArrayList<>();
    List<Strand> unfiltered = new ArrayList<>();
    for (int i = 0; i < plans.length; i++) {
      sets.add(new ArrayList<>(1));
      if (plans[i].cost > maxCost) {
        unfiltered.add(strands.get(i));
      }
    }
    Tasks.run(
        threads.newTeam(),
        plans.length,
        i -> {
          if (plans[i].cost <= maxCost) {
            addSets(strands.get(i), plans[i].seeds, sets.get(i));
          }
        });
    if (!unfiltered.isEmpty()) {
      List<MatchSet> rest =
          new SequentialSearch(corpus, unfiltered, model).matchSets(threads, ascii);
      for (int i = 0, next = 0; i < plans.length; i++) {
        if (plans[i].cost > maxCost) {
          sets.get(i).add(rest.get(next++));
        }
      }
    }
    return sets;
  }

  private Plan plan(Frequencies frequencies, Strand strand) {
    ClassSequence sequence = strand.sequence();
    double share = model.strandInReading() + model.reading() / strands.size();
    // Each strand has its own part of the memory, so that no plan depends on the threads' order.
    long room = model.memory() / strands.size();
    Plan best = Plan.NONE;
    int mismatches = strand.mismatches();
    int pieces = mismatches + 1;
    while (mismatches < sequence.size() && best.cost > model.negligible(sequence.size())) {
      Plan plan = plan(frequencies, sequence, mismatches, pieces, share, best.cost);
      if (plan.cost < best.cost && extraBytes(plan) <= room) {
        best = plan;
      }
      if (pieces == 1 || !frequencies.isAscii()) {
        break;
      }
      pieces = (pieces + 1) / 2;
    }
    return best;
  }

  /** Returns a plan of so many pieces, or none once it is clear that it cannot beat a rival. */
  private Plan plan(
      Frequencies frequencies,
      ClassSequence sequence,
      int mismatches,
      int pieces,
      double allowance,
      double rival) {
    double budget = Math.min(allowance, rival);
    BackwardSearch search = new BackwardSearch(frequencies, model, sequence, mismatches / pieces);
    List<Seed> seeds = new ArrayList<>();
    double each = model.candidate(sequence.size());
    long most = (long) Math.min(Frequencies.MANY, Math.min(rival, model.reading()) / each + 1);
    double cost = 0;
    for (int piece = 0; piece < pieces; piece++) {
      int from = sequence.pieceStart(piece, pieces);
      int to = sequence.pieceStart(piece + 1, pieces);
      double share = (budget - search.spent()) / (pieces - piece);
      int coreEnd = sequence.leastAmbiguousEnd(from, to, CORE_POSITIONS);
      Seed seed = search.grow(from, coreEnd, share);
      long candidates = isWhole(sequence, seed) ? 0 : frequencies.candidates(seed, most);
      if (coreEnd < to && candidates * each > model.negligible(sequence.size())) {
        Seed longer = search.grow(from, to, Math.min(share, candidates * each / 2));
        long fewer = isWhole(sequence, longer) ? 0 : frequencies.candidates(longer, candidates);
        seed = fewer < candidates ? longer : seed;
        candidates = Math.min(fewer, candidates);
      }
      if (isWhole(sequence, seed)) {
        return new Plan(List.of(seed), 0);
      }
      if (candidates >= most) {
        return Plan.NONE;
      }
      seeds.add(seed);
      cost += candidates * each;
    }
    return new Plan(seeds, cost);
  }

  /** Returns whether the occurrences of a seed are just the matches of its strand. */
  private static boolean isWhole(ClassSequence sequence, Seed seed) {
    return seed.to() - seed.from() == sequence.size() && !sequence.hasStrayBytes();
  }

  private static long extraBytes(Plan plan) {
    long bytes = 0;
    for (Seed seed : plan.seeds) {
      long extra = Math.max(0, seed.strings().size() - FEW_STRINGS);
      bytes += extra * (STRING_OVERHEAD + seed.to() - seed.from());
    }
    return bytes;
  }

  /** Takes memory from the budget for matches, if it is there. */
  private boolean hold(long bytes) {
    if (held.addAndGet(bytes) <= model.memory() || bytes == 0) {
      return true;
    }
    held.addAndGet(-bytes);
    return false;
  }

  private void addSets(Strand strand, List<Seed> seeds, List<MatchSet> sets) {
    long candidates = 0;
    for (Seed seed : seeds) {
      candidates += Math.min(FEW_CANDIDATES, seed.occurrences());
    }
    if (candidates == 0) {
      return;
    }
    ClassSequence sequence = strand.sequence();
    int size = sequence.size();
    Seed first = seeds.get(0);
    if (isWhole(sequence, first) && first.strings().size() <= FEW_STRINGS) {
      first.strings().forEach(string -> sets.add(MatchSet.of(corpus, strand, string)));
    } else if (isWhole(sequence, first)) {
      long known =
          first.strings().stream().anyMatch(corpus::mustLocate)
              ? MatchSet.UNCOUNTED
              : first.occurrences();
      sets.add(new MatchSet(strand, size, !ascii, null, known, () -> first.locate(corpus)));
    } else if (candidates < FEW_CANDIDATES && hold(candidates * Long.BYTES)) {
      long[] positions = SeedVerifier.all(corpus, sequence, strand.mismatches(), seeds, ascii);
      held.addAndGet((positions.length - candidates) * Long.BYTES);
      sets.add(
          new MatchSet(strand, size, !ascii, null, positions.length, () -> Cursor.of(positions)));
    } else {
      Supplier<Cursor> verified =
          () -> SeedVerifier.of(corpus, sequence, strand.mismatches(), seeds, ascii);
      sets.add(new MatchSet(strand, size, !ascii, null, MatchSet.UNCOUNTED, verified));
    }
  }
}
