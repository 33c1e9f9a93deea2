package dev.pajar.internal.succinct;

import dev.pajar.internal.store.Damage;
import dev.pajar.spi.Sections;
import java.util.ArrayList;
import java.util.List;

/**
 * Numbers, with the search that range maxima are for: the nearest one to the left that reaches a
 * threshold, in O(log n) time. The maxima add about a quarter to the numbers' own space.
 *
 * <p>Level 0 is the numbers. Each entry of a higher level is the maximum of eight below it. Beside
 * these stands the maximum of all that comes before each eight numbers, which ends most fruitless
 * searches at once.
 */
public final class RangeMaximum {
  private static final int FAN_SHIFT = 3;
  private static final int FAN_MASK = (1 << FAN_SHIFT) - 1;
  private static final String LEVEL = "level-";
  private static final String BEFORE = "before";

  private final PackedInts[] levels;
  private final PackedInts values;
  private final PackedInts before;

  /** Opens what {@link #write} wrote. */
  public RangeMaximum(Sections in) {
    List<PackedInts> found = new ArrayList<>();
    while (in.has(LEVEL + found.size())) {
      found.add(PackedInts.open(in, LEVEL + found.size()));
    }
    levels = found.toArray(new PackedInts[0]);
    values = levels[0];
    before = PackedInts.open(in, BEFORE);
  }

  /**
   * Writes some numbers, none above {@code maxValue}, and their maxima, to a group of their own.
   */
  public static void write(PackedInts values, long maxValue, Sections.Builder out) {
    values.writeTo(out, LEVEL + 0);
    PackedInts level = maxima(values, maxValue);
    PackedInts before = PackedInts.allocate(level.size(), maxValue);
    for (long i = 1; i < level.size(); i++) {
      before.set(i, Math.max(before.get(i - 1), level.get(i - 1)));
    }
    before.writeTo(out, BEFORE);
    for (int height = 1; level.size() > 1; height++) {
      level.writeTo(out, LEVEL + height);
      level = maxima(level, maxValue);
    }
  }

  private static PackedInts maxima(PackedInts below, long maxValue) {
    PackedInts above = PackedInts.allocate((below.size() + FAN_MASK) >>> FAN_SHIFT, maxValue);
    for (long i = 0; i < below.size(); i++) {
      above.set(i >>> FAN_SHIFT, Math.max(above.get(i >>> FAN_SHIFT), below.get(i)));
    }
    return above;
  }

  /** Returns number i. */
  public long get(long i) {
    return values.get(i);
  }

  /** Returns the last index up to {@code from} whose number is at least x, or -1. */
  public long lastAtLeast(long from, long x) {
    if (from < 0) {
      return -1;
    }
    long found = scan(values, from, from & ~FAN_MASK, x);
    long node = from >>> FAN_SHIFT;
    if (found >= 0 || node == 0 || before.get(node) < x) {
      return found;
    }
    int height = 1;
    while ((found = scan(levels[height], node - 1, node & ~FAN_MASK, x)) < 0) {
      node >>>= FAN_SHIFT;
      height++;
    }
    while (height-- > 0) {
      found = scan(levels[height], (found << FAN_SHIFT) + FAN_MASK, found << FAN_SHIFT, x);
      Damage.check(found >= 0, "a maximum is of nothing below it");
    }
    return found;
  }

  private static long scan(PackedInts level, long from, long downTo, long x) {
    for (long i = from; i >= downTo; i--) {
      if (level.get(i) >= x) {
        return i;
      }
    }
    return -1;
  }
}
