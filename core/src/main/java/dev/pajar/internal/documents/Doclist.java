package dev.pajar.internal.documents;

import dev.pajar.Option;
import dev.pajar.internal.succinct.RangeMaximum;
import dev.pajar.spi.Sections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Muthukrishnan's document listing, by blocks. For a text of n bytes it takes about log(n) / 25
 * bits a symbol, and finds the d documents in a range of suffixes with at most 32 (d + 1) lookups
 * in the suffix array, and never more than the range has suffixes.
 *
 * <p>Let previous(r) be the last rank below r whose suffix starts in the same document, or -1. In a
 * range from lo, the first suffix of each document is the only one with previous(r) &lt; lo. Only
 * the least previous(r) of each block of 32 ranks is kept, and a block is looked up whole if that
 * is below lo. No lookup waits for another, so they can be batched and shared among threads.
 *
 * <p>The group is a {@link RangeMaximum} over n - 1 - previous(r), for those least values.
 */
public final class Doclist {
  /** The option of the providers that can keep this structure. */
  public static final Option OPTION =
      Option.choice(
          "doclist",
          List.of("false", "true"),
          "list documents in time that follows their number, for about a bit a symbol");

  static final String GROUP = "doclist";

  /** Halving a block would double the space, and save at most half of the lookups. */
  static final int BLOCK_SHIFT = 5;

  /** A listing looks up at most so many suffixes for each document. */
  public static final int BLOCK_RANKS = 1 << BLOCK_SHIFT;

  private final @Nullable RangeMaximum blocks;
  private final long textLength;

  /** Opens what a {@link DoclistBuilder} added to a provider's sections, if one did. */
  public Doclist(Sections in, long textLength) {
    this.blocks = in.has(GROUP) ? new RangeMaximum(in.group(GROUP)) : null;
    this.textLength = textLength;
  }

  /** Returns ranks of {@code [lo, hi)} among which is the first of each document there. */
  public Ranks candidates(long lo, long hi) {
    return new Ranks(lo, hi, blocks, textLength - lo);
  }
}
