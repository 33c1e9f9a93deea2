package dev.pajar.internal.schemes;

import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Tasks;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.PatternSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Finds strands of ASCII with up to k mismatches or edits on an index's steps, many at a time. Each
 * goes through a {@link SearchScheme}, and its seeds are verified in the text. A strand in a repeat
 * may have so many candidates that plain backtracking is the cheaper, and then gets that.
 *
 * <p>Constructing it takes the steps, and verifies the strands that have few candidates. It
 * declines a strand that would cost more than a limit, which the caller then finds in another way.
 */
public final class SuffixFilter {
  /** The strands to find. Any thread may ask for one. */
  public interface Strands {
    int size();

    /** Returns the set that a strand is of. All have the same options. */
    PatternSet patterns(int strand);

    /** Returns a strand's number in that set. */
    int number(int strand);
  }

  private static final int MAX_TASK_STRANDS = 1024;
  private static final int TASK_STEPS = 1 << 18;
  private static final int FEW_CANDIDATES = 256;

  /**
   * Backtracking costs more in a repeat than in random text, and leaves its matches to be located.
   */
  private static final int BACKTRACKING_MARGIN = 2;

  /** One strand's seeds may take one part in so many of the memory. */
  private static final int MAX_BUSY_STRANDS = 16;

  /** About what a seed takes with its range, and a candidate with its match. */
  private static final int SEED_BYTES = 48;

  private static final int CANDIDATE_BYTES = 16;

  private final Seeding index;
  private final Strands strands;
  private final MatchOptions options;
  private final SchemeDesign design;
  private final Letters letters;
  private final Threads threads;
  private final long maxSteps;
  private final long memory;
  private final AtomicLong held = new AtomicLong();
  private final AtomicLong matches = new AtomicLong();

  // A strand has its hits, or waits to be verified, or is declined.
  private final AtomicReferenceArray<@Nullable List<Hits>> hits;
  private final @Nullable Probe[] waiting;

  /** Takes at least one strand, the most that one may cost, and the memory for all. */
  public SuffixFilter(
      Seeding index, Strands strands, Threads threads, double maxNanos, long memory) {
    this.index = index;
    this.strands = strands;
    this.threads = threads;
    this.memory = memory;
    options = strands.patterns(0).options();
    design = new SchemeDesign(index, options);
    letters = new Letters(index.alphabet(), strands.patterns(0)::classOf);
    maxSteps = (long) (maxNanos / index.stepNanos());
    hits = new AtomicReferenceArray<>(strands.size());
    waiting = new Probe[strands.size()];
    int share = strandsPerTask();
    Tasks.run(
        threads.newTeam(),
        (strands.size() - 1) / share + 1,
        task -> search(task * share, (int) Math.min(strands.size(), (task + 1L) * share)));
  }

  public boolean declines(int strand) {
    return hits.get(strand) == null && waiting[strand] == null;
  }

  /** Returns what verifying still costs. */
  public double nanos() {
    double steps = 0;
    for (Probe probe : waiting) {
      steps += probe == null ? 0 : verifyingSteps(probe);
    }
    return steps * index.stepNanos();
  }

  /** Returns about how many matches there are to locate or to order. */
  public double matches() {
    return (double) matches.get() * (index.textLength() + 1.0) / index.rows();
  }

  /** Verifies the strands that wait for it. */
  public void finish() {
    List<Probe> rest = Arrays.stream(waiting).filter(Objects::nonNull).toList();
    Arrays.fill(waiting, null);
    Tasks.run(threads.newTeam(), rest.size(), task -> verify(rest.subList(task, task + 1)));
  }

  /** Returns the matches of a strand that is not declined, after {@link #finish}. */
  public List<Hits> hits(int strand) {
    return Objects.requireNonNull(hits.get(strand));
  }

  private int strandsPerTask() {
    int length = strands.patterns(0).strand(strands.number(0)).length;
    double steps = suits(length) ? design.of(length).first().cost() : 1;
    int even = (strands.size() - 1) / threads.count() + 1;
    return (int) Math.max(1, Math.min(Math.min(even, MAX_TASK_STRANDS), TASK_STEPS / steps));
  }

  private boolean suits(int length) {
    return options.errors() < length && options.errors() <= Node.MAX_ERRORS;
  }

  private void search(int from, int to) {
    SchemeSearch search =
        new SchemeSearch(
            index, letters, options.edits() > 0, memory / SEED_BYTES / MAX_BUSY_STRANDS);
    List<Probe> probes = probes(from, to);
    search.run(probes);
    backtrack(probes, search);
    verify(sift(probes));
  }

  /** Settles what needs no verifying now, and returns the probes that have few candidates. */
  private List<Probe> sift(List<Probe> probes) {
    List<Probe> few = new ArrayList<>(probes.size());
    long found = 0;
    for (Probe probe : probes) {
      boolean isWhole = probe.scheme.isBacktracking();
      if (probe.isAbandoned() || (!isWhole && verifyingSteps(probe) > maxSteps)) {
        continue;
      }
      if (probe.candidates == 0) {
        hits.setPlain(probe.number, List.of());
      } else if (!isWhole && probe.candidates <= FEW_CANDIDATES) {
        few.add(probe);
      } else if (hold(probe)) {
        found += probe.candidates;
        if (isWhole) {
          hits.setPlain(probe.number, WholeRanges.of(index, probe, options.errors()));
        } else {
          waiting[probe.number] = probe;
        }
      }
    }
    matches.addAndGet(found);
    return few;
  }

  private List<Probe> probes(int from, int to) {
    List<Probe> probes = new ArrayList<>(to - from);
    SchemeDesign.Choice choice = null;
    int patience = 0;
    for (int strand = from; strand < to; strand++) {
      PatternSet patterns = strands.patterns(strand);
      byte[] pattern = patterns.strand(strands.number(strand));
      if (!suits(pattern.length) || !letters.learn(pattern)) {
        continue;
      }
      if (choice == null || choice.first().ends()[0] != pattern.length) {
        choice = design.of(pattern.length);
        patience = design.patience(pattern.length);
      }
      BitSet exact =
          options.hasExactPlaces()
              ? patterns.exactPlaces(strands.number(strand), pattern.length)
              : null;
      probes.add(new Probe(strand, pattern, exact, choice, patience, maxSteps));
    }
    return probes;
  }

  /** Tries backtracking where it may be the cheaper, for as long as verifying would take. */
  private void backtrack(List<Probe> probes, SchemeSearch search) {
    List<Probe> rivals = new ArrayList<>();
    IntArrayList places = new IntArrayList();
    for (int i = 0; i < probes.size(); i++) {
      Probe probe = probes.get(i);
      boolean mayGain =
          probe.candidates > probe.scheme.ends().length
              && !probe.scheme.isBacktracking()
              && !probe.isAbandoned();
      SearchScheme whole = mayGain ? probe.rival : null;
      if (whole != null && verifyingSteps(probe) > BACKTRACKING_MARGIN * whole.cost()) {
        rivals.add(
            new Probe(
                probe.number,
                probe.pattern,
                probe.exact,
                new SchemeDesign.Choice(whole, null),
                0,
                (long) Math.min((double) maxSteps, verifyingSteps(probe))));
        places.add(i);
      }
    }
    search.run(rivals);
    for (int i = 0; i < rivals.size(); i++) {
      if (!rivals.get(i).isAbandoned()) {
        probes.set(places.getInt(i), rivals.get(i));
      }
    }
  }

  private double verifyingSteps(Probe probe) {
    return (double) probe.candidates * index.candidateSteps(probe.pattern.length);
  }

  /** Takes the memory for a probe's seeds and candidates, if it is there. */
  private boolean hold(Probe probe) {
    long bytes =
        (long) probe.seeds * SEED_BYTES
            + (probe.scheme.isBacktracking() ? 0 : probe.candidates * CANDIDATE_BYTES);
    if (held.addAndGet(bytes) <= memory
        && (probe.scheme.isBacktracking() || probe.candidates <= Memory.MAX_ARRAY_LENGTH / 2)) {
      return true;
    }
    held.addAndGet(-bytes);
    return false;
  }

  private void verify(List<Probe> probes) {
    new InTextVerifier(index, letters, options)
        .verify(probes, (probe, found) -> hits.setPlain(probe.number, found));
  }
}
