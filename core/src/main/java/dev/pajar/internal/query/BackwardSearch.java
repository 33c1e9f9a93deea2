package dev.pajar.internal.query;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.pattern.CharacterClass;
import dev.pajar.internal.pattern.ClassSequence;
import dev.pajar.spi.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds a {@link Seed} by backward search with branching, breadth first. It spells a strand out
 * from right to left, a position at a time, and drops the variants that the text lacks. It may stop
 * after any position, and what it has is then a seed.
 *
 * <p>With an engine's steps, each position costs one step a variant. Without them a count starts
 * from nothing each time, so the variants are counted only when they have doubled.
 */
final class BackwardSearch {
  /** A longer seed rules out no more, and without steps would take quadratic time. */
  private static final int MAX_POSITIONS = 64;

  /** Without steps, fewer variants are not worth a count. */
  private static final int MIN_VARIANTS = 24;

  private static final int MAX_VARIANTS = 1 << 17;

  /** So few occurrences that outlast so many positions are likely to be true ones. */
  private static final int FEW_OCCURRENCES = 8;

  private static final int SETTLED_POSITIONS = 6;

  /** A string, as its first character and the variant that follows that. */
  private static final class Variant {
    final byte[] head;
    final @Nullable Variant tail;
    final int length;
    final int mismatches;
    Steps.@Nullable Range range;

    Variant(byte[] head, @Nullable Variant tail, int mismatches) {
      this.head = head;
      this.tail = tail;
      this.mismatches = mismatches;
      length = head.length + (tail == null ? 0 : tail.length);
      range = tail == null ? null : tail.range;
    }

    byte[] bytes() {
      byte[] bytes = new byte[length];
      for (Variant rest = this; rest != null; rest = rest.tail) {
        System.arraycopy(rest.head, 0, bytes, length - rest.length, rest.head.length);
      }
      return bytes;
    }
  }

  private final Frequencies frequencies;
  private final @Nullable Steps steps;
  private final ClassSequence sequence;
  private final int mismatches;
  private final double probeCost;
  private final double candidateCost;
  private double spent;

  /** With mismatches, the text must be ASCII. */
  BackwardSearch(Frequencies frequencies, CostModel model, ClassSequence sequence, int mismatches) {
    this.frequencies = frequencies;
    this.sequence = sequence;
    this.mismatches = mismatches;
    steps = frequencies.steps();
    probeCost = model.probe(steps != null);
    candidateCost = model.candidate(sequence.size());
  }

  /** Returns the cost of all its searches so far. */
  double spent() {
    return spent;
  }

  /**
   * Returns the best seed that ends at {@code to}, starts no earlier than {@code first}, and costs
   * no more than a budget. It has no positions if that was too small.
   */
  Seed grow(int first, int to, double budget) {
    double limit = spent + budget;
    int floor = Math.max(first, to - MAX_POSITIONS);
    Variant empty = new Variant(new byte[0], null, 0);
    empty.range = steps == null ? null : steps.all();
    List<Variant> seed = List.of(empty);
    int from = to;
    long occurrences = Frequencies.MANY;
    // Only a seed of the whole strand is worth finishing once its occurrences have settled.
    boolean mayBeWhole = to - floor == sequence.size();
    int narrowedAt = to;
    while (occurrences > 0
        && from > floor
        && (mayBeWhole || narrowedAt - from < SETTLED_POSITIONS || occurrences > FEW_OCCURRENCES)) {
      double affordable = Math.min(MAX_VARIANTS, (limit - spent) / probeCost);
      int enough = steps == null ? Math.max(MIN_VARIANTS, 2 * seed.size()) : 0;
      List<Variant> longer = seed;
      int position = from;
      do {
        longer = prepend(longer, --position, affordable);
      } while (longer != null && longer.size() < enough && position > floor);
      if (longer == null || occurrences * candidateCost <= longer.size() * probeCost) {
        break;
      }
      long fewer = dropAbsent(longer);
      narrowedAt = fewer < occurrences ? position : narrowedAt;
      occurrences = fewer;
      seed = longer;
      from = position;
    }
    List<byte[]> strings = new ArrayList<>(seed.size());
    List<Steps.Range> ranges = new ArrayList<>(steps == null ? 0 : seed.size());
    for (Variant variant : seed) {
      strings.add(variant.bytes());
      if (variant.range != null) {
        ranges.add(variant.range);
      }
    }
    return new Seed(from, to, mismatches, strings, ranges, occurrences);
  }

  /** Returns the variants that are one position longer, or null if they are more than a limit. */
  private @Nullable List<Variant> prepend(List<Variant> variants, int position, double limit) {
    CharacterClass wanted = sequence.get(position);
    List<Variant> longer = new ArrayList<>();
    for (Variant variant : variants) {
      boolean free = variant.mismatches < mismatches && !sequence.exact().get(position);
      for (byte[] character : free ? frequencies.alphabet() : wanted.spellings()) {
        if (free || frequencies.mayHold(character)) {
          int cost = free && !wanted.contains(character[0]) ? 1 : 0;
          longer.add(new Variant(character, variant, variant.mismatches + cost));
        }
      }
      if (longer.size() > limit) {
        return null;
      }
    }
    return longer;
  }

  /** Removes the variants that do not occur, and returns how often the others do. */
  private long dropAbsent(List<Variant> variants) {
    spent += variants.size() * probeCost;
    long[] counts =
        steps == null
            ? frequencies.of(variants.stream().map(Variant::bytes).toList())
            : step(steps, variants);
    long occurrences = 0;
    int kept = 0;
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        variants.set(kept++, variants.get(i));
        occurrences = Math.min(Frequencies.MANY, occurrences + counts[i]);
      }
    }
    variants.subList(kept, counts.length).clear();
    return occurrences;
  }

  /** Extends each range by its variant's first character, and returns their sizes. */
  private static long[] step(Steps steps, List<Variant> variants) {
    Workers.checkInterrupt();
    Steps.Range[] ranges = new Steps.Range[variants.size()];
    byte[] symbols = new byte[ranges.length];
    long[] sizes = new long[ranges.length];
    boolean more = ranges.length > 0;
    for (int fromEnd = 1; more; fromEnd++) {
      int count = 0;
      for (Variant variant : variants) {
        if (variant.head.length >= fromEnd) {
          ranges[count] = Objects.requireNonNull(variant.range);
          symbols[count++] = variant.head[variant.head.length - fromEnd];
        }
      }
      steps.extend(ranges, symbols, count);
      more = false;
      for (int i = 0, next = 0; next < count; i++) {
        Variant variant = variants.get(i);
        if (variant.head.length >= fromEnd) {
          sizes[i] = ranges[next].size();
          variant.range = ranges[next++];
          more |= variant.head.length > fromEnd;
        }
      }
    }
    return sizes;
  }
}
