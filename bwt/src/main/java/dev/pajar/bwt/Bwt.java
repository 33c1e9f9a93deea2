package dev.pajar.bwt;

import dev.pajar.Option;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.bwt.internal.Construction;
import dev.pajar.bwt.internal.Transform;
import java.util.List;

/**
 * The Burrows-Wheeler transform of a text of n bytes. Its n + 1 rows are the sorted suffixes, the
 * empty one first, and each row holds the byte before its suffix. The row of the whole text holds
 * the end marker, which is not a byte and is kept apart: {@code mississippi} gives {@code
 * ipssm$pissii}, which is the bytes {@code ipssmpissii} and the primary row 5.
 */
public final class Bwt {
  /**
   * Selects the construction; all give the same transform. {@code auto}, the default, takes the
   * fastest that fits in memory. {@code sorted} reads it off the suffix array. {@code direct}
   * induces it through run-length queues, and {@code direct-plain} through plain ones.
   */
  public static final Option CONSTRUCTION = Construction.OPTION;

  private final Transform transform;

  private Bwt(Transform transform) {
    this.transform = transform;
  }

  /**
   * Transforms a text of any length.
   *
   * @param options the construction, threads, memory and listener; other settings are ignored
   * @throws dev.pajar.InsufficientMemoryException if no construction fits
   */
  public static Bwt of(Text text, Options options) {
    return new Bwt(Construction.choose(text, options, 0).run(suffixes -> {}));
  }

  /** Returns the n bytes of the transform, without the end marker. They may be held as runs. */
  public Text bytes() {
    return transform.bytes();
  }

  /** Returns the row of the end marker, from 0 to n. */
  public long primary() {
    return transform.primary();
  }

  /** Returns the time and memory of each phase of the construction, in order. */
  public List<PhaseCost> profile() {
    return transform.profile();
  }
}
