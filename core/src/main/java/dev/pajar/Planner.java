package dev.pajar;

import dev.pajar.internal.concurrent.Tasks;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.spi.Cursor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how to find the matches of each shape, with any engine. Costs are in counts of a string.
 *
 * <p>If a shape with k mismatches is cut into p pieces, one of them has at most k / p. So every
 * match holds a {@link Seed} of some piece, and a {@link SeedVerifier} finds it from there. The
 * planner starts with k + 1 exact pieces. While those occur too often, it tries fewer pieces with
 * more mismatches, and spends no more on that than it could save. A seed that covers its whole
 * shape needs no verifying. Shapes that stay dearer than reading the text share a {@link Sweep}.
 */
final class Planner {
  /**
   * What planning may use.
   *
   * @param sweepCost what it costs to extract the text; 0 if the engine is of no help
   * @param memory the bytes for variants, and as many for matches
   * @param blockBytes what a sweep extracts at a time
   */
  record Limits(long sweepCost, long memory, int blockBytes) {
    /** An FM-index extracts about so many bytes in the time of a count. */
    private static final int BYTES_PER_COUNT = 16;

    private static final int HEAP_PARTS = 16;
    private static final int BLOCK_BYTES = 1 << 16;

    static Limits of(Corpus corpus) {
      long cost = SMALL_COST + corpus.stored().length() / BYTES_PER_COUNT;
      return new Limits(
          Frequencies.scans(corpus.stored().engine()) ? 0 : cost,
          Runtime.getRuntime().maxMemory() / HEAP_PARTS,
          BLOCK_BYTES);
    }
  }

  /** A cost that is not worth lowering. */
  private static final int SMALL_COST = 256;

  /** One more shape in a sweep costs one part in so many of the extraction. */
  private static final int SHAPES_PER_SWEEP = 64;

  /** An engine whose counts take this long on average is no help, and planning ends. */
  private static final long SLOW_COUNT_NANOS = 5_000;

  private static final long WARM_UP_NANOS = 200_000_000;

  /** So few strings stay exact needles, which a document listing can use, and are always held. */
  private static final int FEW_STRINGS = 16;

  /** So few candidates are verified while planning, where the threads share the shapes. */
  private static final int FEW_CANDIDATES = 4096;

  /** About what an array in a list takes beside its bytes. */
  private static final int STRING_OVERHEAD = 32;

  /** Seeds that every match holds one of, and the cost of verifying them. */
  private record Plan(List<Seed> seeds, long cost) {
    static final Plan NONE = new Plan(List.of(), Frequencies.MANY);
  }

  private final Corpus corpus;
  private final List<Shape> shapes;
  private final Parallelism parallelism;
  private final Limits limits;
  private final long costInSweep;
  private final long started = System.nanoTime();
  private final AtomicLong held = new AtomicLong();

  Planner(Corpus corpus, List<Shape> shapes, Parallelism parallelism, Limits limits) {
    this.corpus = corpus;
    this.shapes = shapes;
    this.parallelism = parallelism;
    this.limits = limits;
    costInSweep = SMALL_COST + limits.sweepCost / SHAPES_PER_SWEEP;
  }

  /** Returns the needles of each shape. */
  List<List<Needle>> needles() {
    if (limits.sweepCost == 0) {
      return new Sweep(corpus, shapes, limits)
          .needles(parallelism, /* ascii= */ false).stream().map(List::of).toList();
    }
    Frequencies frequencies = new Frequencies(corpus);
    Plan[] plans = new Plan[shapes.size()];
    Tasks.run(
        parallelism.newTeam(), plans.length, i -> plans[i] = plan(frequencies, shapes.get(i)));
    double saving = 0;
    for (Plan plan : plans) {
      saving += Math.max(0, plan.cost - costInSweep);
    }
    long dearest = saving > limits.sweepCost ? costInSweep : Frequencies.MANY - 1;
    List<List<Needle>> needles = new ArrayList<>();
    List<Shape> swept = new ArrayList<>();
    for (int i = 0; i < plans.length; i++) {
      needles.add(new ArrayList<>(1));
      if (plans[i].cost > dearest) {
        swept.add(shapes.get(i));
      }
    }
    boolean ascii = frequencies.isAscii();
    Tasks.run(
        parallelism.newTeam(),
        plans.length,
        i -> {
          if (plans[i].cost <= dearest) {
            addNeedles(shapes.get(i), plans[i].seeds, ascii, needles.get(i));
          }
        });
    if (!swept.isEmpty()) {
      List<Needle> rest = new Sweep(corpus, swept, limits).needles(parallelism, ascii);
      for (int i = 0, next = 0; i < plans.length; i++) {
        if (plans[i].cost > dearest) {
          needles.get(i).add(rest.get(next++));
        }
      }
    }
    return needles;
  }

  private Plan plan(Frequencies frequencies, Shape shape) {
    long share = costInSweep + limits.sweepCost / shapes.size();
    Plan best = Plan.NONE;
    int pieces = shape.mismatches() + 1;
    while (shape.mismatches() < shape.size() && best.cost > SMALL_COST && !isLate()) {
      Plan plan = plan(frequencies, shape, pieces, Math.min(share, best.cost));
      if (plan.cost < best.cost && hold(extraBytes(plan) - extraBytes(best))) {
        best = plan;
      }
      if (pieces == 1 || !frequencies.isAscii()) {
        break;
      }
      pieces = (pieces + 1) / 2;
    }
    return best;
  }

  private Plan plan(Frequencies frequencies, Shape shape, int pieces, long budget) {
    List<Seed> seeds = new ArrayList<>();
    long left = budget;
    long cost = 0;
    // A candidate is compared along the whole shape.
    int each = SeedGrower.CANDIDATE_COST + shape.size() / Limits.BYTES_PER_COUNT;
    for (int piece = 0; piece < pieces; piece++) {
      int from = (int) ((long) shape.size() * piece / pieces);
      int to = (int) ((long) shape.size() * (piece + 1) / pieces);
      SeedGrower grower = new SeedGrower(frequencies, shape, from, to, shape.mismatches() / pieces);
      Seed seed = grower.grow(left / (pieces - piece), this::isLate);
      left -= grower.spent();
      seeds.add(seed);
      if (isWhole(shape, seed)) {
        return new Plan(seeds, 0);
      }
      long most = limits.sweepCost / each + 1;
      long candidates = seed.from() == seed.to() ? most : candidates(frequencies, seed, most);
      if (candidates >= most) {
        return Plan.NONE;
      }
      cost += candidates * each;
    }
    return new Plan(seeds, cost);
  }

  /** Returns how often a seed occurs, or at least a limit. */
  private static long candidates(Frequencies frequencies, Seed seed, long limit) {
    if (seed.occurrences() < Frequencies.MANY) {
      return seed.occurrences();
    }
    long total = 0;
    for (int i = 0; i < seed.strings().size() && total < limit; i++) {
      total += frequencies.locateUpTo(seed.strings().get(i), limit - total);
    }
    return total;
  }

  /** Returns whether the occurrences of a seed are just the matches of its shape. */
  private static boolean isWhole(Shape shape, Seed seed) {
    return seed.to() - seed.from() == shape.size() && !shape.hasStrayBytes();
  }

  /** Returns whether planning has taken so long that the engine cannot be counting cheaply. */
  private boolean isLate() {
    double cost = limits.sweepCost + (double) costInSweep * shapes.size();
    return System.nanoTime() - started > WARM_UP_NANOS + cost * SLOW_COUNT_NANOS;
  }

  private static long extraBytes(Plan plan) {
    long bytes = 0;
    for (Seed seed : plan.seeds) {
      long extra = Math.max(0, seed.strings().size() - FEW_STRINGS);
      bytes += extra * (STRING_OVERHEAD + seed.to() - seed.from());
    }
    return bytes;
  }

  /** Takes memory from the budget, if it is there. */
  private boolean hold(long bytes) {
    if (held.addAndGet(bytes) <= limits.memory || bytes <= 0) {
      return true;
    }
    held.addAndGet(-bytes);
    return false;
  }

  private void addNeedles(Shape shape, List<Seed> seeds, boolean ascii, List<Needle> needles) {
    LongToIntFunction ruler = shape.ruler(corpus, ascii);
    if (isWhole(shape, seeds.get(0))) {
      addVariants(shape, seeds.get(0), ruler, needles);
      return;
    }
    long candidates = 0;
    for (Seed seed : seeds) {
      candidates += Math.min(FEW_CANDIDATES, seed.occurrences());
    }
    if (candidates < FEW_CANDIDATES && hold(candidates * Long.BYTES)) {
      long[] positions = Cursors.sorted(SeedVerifier.of(corpus, shape, seeds, ascii));
      held.addAndGet((positions.length - candidates) * Long.BYTES);
      needles.add(shape.needle(ruler, positions.length, () -> Cursor.of(positions)));
    } else {
      needles.add(
          shape.needle(
              ruler, Needle.UNCOUNTED, () -> SeedVerifier.of(corpus, shape, seeds, ascii)));
    }
  }

  private void addVariants(
      Shape shape, Seed seed, @Nullable LongToIntFunction ruler, List<Needle> needles) {
    if (seed.strings().size() <= FEW_STRINGS) {
      for (byte[] string : seed.strings()) {
        needles.add(Needle.of(corpus, shape.pattern(), shape.reverse(), string));
      }
      return;
    }
    long known =
        corpus.stored().engine().countsByLocating()
            ? Needle.UNCOUNTED
            : Arrays.stream(corpus.countAll(seed.strings(), Parallelism.ONE)).sum();
    needles.add(shape.needle(ruler, known, () -> seed.locate(corpus)));
  }
}
