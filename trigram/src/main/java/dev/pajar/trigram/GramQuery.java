package dev.pajar.trigram;

import dev.pajar.spi.Literals;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A Boolean combination of grams, which finds the blocks that may hold some {@link Literals}.
 * Immutable.
 *
 * <p>A line that no block cuts lies in one block, which has the grams of all its literals. Those of
 * a line that is cut may lie in several blocks, so among those blocks one literal is enough.
 */
abstract class GramQuery {
  /** With more literals, looking them up takes about as long as reading the blocks. */
  private static final int MAX_ALTERNATIVES = 2048;

  private static final GramQuery ANYTHING = new AllGrams(new int[0]);
  private static final GramQuery CUT_LINES = new AllGrams(new int[] {Grams.CUT_LINE});

  /**
   * Removes the blocks that this rules out from a set of a segment's, and returns whether any may
   * be left.
   */
  abstract boolean retain(Postings postings, long segment, long[] blocks);

  /** Returns how many grams a block needs at least, as a guess at how few blocks have them. */
  abstract int grams();

  static GramQuery of(byte[] literal) {
    return new AllGrams(Grams.of(literal));
  }

  static GramQuery of(Literals literals) {
    if (literals instanceof Literals.Literal literal) {
      return of(literal.bytes());
    }
    if (literals instanceof Literals.And all) {
      List<GramQuery> parts = distinct(all.parts());
      return parts.isEmpty() ? ANYTHING : parts.size() == 1 ? parts.get(0) : new InOneLine(parts);
    }
    List<Literals> alternatives = ((Literals.Or) literals).parts();
    if (alternatives.size() > MAX_ALTERNATIVES) {
      return ANYTHING;
    }
    List<GramQuery> parts = distinct(alternatives);
    return parts.size() == 1 ? parts.get(0) : new Any(parts);
  }

  /** The cases of a literal have the same grams, and count once. */
  private static List<GramQuery> distinct(List<Literals> literals) {
    List<GramQuery> parts = new ArrayList<>();
    Set<IntBuffer> seen = new HashSet<>();
    for (Literals each : literals) {
      GramQuery part = of(each);
      if (!(part instanceof AllGrams grams) || seen.add(IntBuffer.wrap(grams.keys))) {
        parts.add(part);
      }
    }
    return parts;
  }

  /** Adds to one set what another has, and returns whether it then has any block. */
  private static boolean unite(long[] into, long[] more) {
    long any = 0;
    for (int word = 0; word < into.length; word++) {
      into[word] |= more[word];
      any |= into[word];
    }
    return any != 0;
  }

  private static final class AllGrams extends GramQuery {
    private final int[] keys;

    AllGrams(int[] keys) {
      this.keys = keys;
    }

    @Override
    int grams() {
      return keys.length;
    }

    /** Takes the shortest lists first, since they soonest leave nothing. */
    @Override
    boolean retain(Postings postings, long segment, long[] blocks) {
      Postings.PostingList[] lists = new Postings.PostingList[keys.length];
      for (int i = 0; i < keys.length; i++) {
        Postings.PostingList list = postings.find(segment, keys[i]);
        if (list == null) {
          Arrays.fill(blocks, 0);
          return false;
        }
        int place = i;
        for (; place > 0 && lists[place - 1].bytes() > list.bytes(); place--) {
          lists[place] = lists[place - 1];
        }
        lists[place] = list;
      }
      boolean any = true;
      for (int i = 0; any && i < lists.length; i++) {
        any = postings.retain(lists[i], blocks);
      }
      return any;
    }
  }

  private static final class Any extends GramQuery {
    private final List<GramQuery> parts;

    Any(List<GramQuery> parts) {
      this.parts = parts;
    }

    @Override
    int grams() {
      int least = Integer.MAX_VALUE;
      for (GramQuery part : parts) {
        least = Math.min(least, part.grams());
      }
      return least;
    }

    @Override
    boolean retain(Postings postings, long segment, long[] blocks) {
      long[] offered = blocks.clone();
      Arrays.fill(blocks, 0);
      boolean any = false;
      for (int i = 0; i < parts.size() && !Arrays.equals(blocks, offered); i++) {
        long[] some = offered.clone();
        if (parts.get(i).retain(postings, segment, some)) {
          any = unite(blocks, some);
        }
      }
      return any;
    }
  }

  private static final class InOneLine extends GramQuery {
    private final List<GramQuery> parts;

    /**
     * The part that is asked of a cut line. It is the same in each segment, as a line may leave
     * one.
     */
    private final GramQuery longest;

    InOneLine(List<GramQuery> parts) {
      this.parts = parts;
      GramQuery best = parts.get(0);
      for (GramQuery part : parts) {
        best = part.grams() > best.grams() ? part : best;
      }
      longest = best;
    }

    @Override
    int grams() {
      return longest.grams();
    }

    @Override
    boolean retain(Postings postings, long segment, long[] blocks) {
      long[] cut = blocks.clone();

      boolean any =
          CUT_LINES.retain(postings, segment, cut) && longest.retain(postings, segment, cut);
      boolean whole = true;
      for (int i = 0; whole && i < parts.size(); i++) {
        whole = parts.get(i).retain(postings, segment, blocks);
      }
      return any ? unite(blocks, cut) : whole;
    }
  }
}
