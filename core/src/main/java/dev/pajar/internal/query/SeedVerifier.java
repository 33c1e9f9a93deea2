package dev.pajar.internal.query;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.cursor.Chain;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.pattern.ClassSequence;
import dev.pajar.spi.Cursor;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The matches of a strand around the occurrences of one of its seeds. A match that holds several
 * seeds belongs to the first of them.
 *
 * @param seed which of the seeds
 * @param ascii whether each character of the text is one byte
 */
record SeedVerifier(
    Corpus corpus,
    ClassSequence sequence,
    int mismatches,
    List<Seed> seeds,
    int seed,
    boolean ascii,
    Cursor candidates)
    implements Cursor {
  /** The most that is extracted at once, unless one candidate needs more. */
  private static final int BATCH_BYTES = 1 << 18;

  /** Returns the matches of a strand, each of which holds at least one of the seeds. */
  static Cursor of(
      Corpus corpus, ClassSequence sequence, int mismatches, List<Seed> seeds, boolean ascii) {
    return new Chain(
        0,
        seeds.size(),
        i ->
            new SeedVerifier(
                corpus, sequence, mismatches, seeds, i, ascii, seeds.get(i).locate(corpus)));
  }

  /** Returns the same, from few enough candidates to hold. In ASCII it verifies each start once. */
  static long[] all(
      Corpus corpus, ClassSequence sequence, int mismatches, List<Seed> seeds, boolean ascii) {
    if (!ascii) {
      return Cursors.sorted(of(corpus, sequence, mismatches, seeds, ascii));
    }
    LongOpenHashSet starts = new LongOpenHashSet();
    for (Seed seed : seeds) {
      Cursors.stream(
          seed.locate(corpus),
          at -> {
            starts.add(Math.max(0, at - seed.from()));
            return true;
          });
    }
    List<Seed> empty = List.of(new Seed(0, 0, 0, List.of(), List.of(), starts.size()));
    return Cursors.sorted(
        new SeedVerifier(
            corpus, sequence, mismatches, empty, 0, ascii, Cursor.of(starts.toLongArray())));
  }

  @Override
  public int next(long[] into) {
    int batch = (int) Math.max(1, BATCH_BYTES / reach(sequence.size()));
    for (int found = candidates.next(into); found > 0; found = candidates.next(into)) {
      int kept = 0;
      for (int from = 0; from < found; from += batch) {
        Workers.checkInterrupt();
        kept = verify(into, from, Math.min(batch, found - from), kept);
      }
      if (kept > 0) {
        return kept;
      }
    }
    return 0;
  }

  @Override
  public @Nullable Cursor split() {
    Cursor half = candidates.split();
    return half == null
        ? null
        : new SeedVerifier(corpus, sequence, mismatches, seeds, seed, ascii, half);
  }

  /** Appends the matches around some candidates to those kept before them, and counts them all. */
  private int verify(long[] positions, int from, int count, int keptBefore) {
    int before = seeds.get(seed).from();
    long[] starts = new long[count];
    byte[][] bytes = new byte[count][];
    for (int i = 0; i < count; i++) {
      starts[i] = Math.max(0, positions[from + i] - reach(before));
      bytes[i] =
          Excerpt.room(corpus, starts[i], positions[from + i] + reach(sequence.size() - before));
    }
    corpus.stored().engine().extractAll(starts, bytes);
    int kept = keptBefore;
    for (int i = 0; i < count; i++) {
      Excerpt excerpt = new Excerpt(corpus, starts[i], bytes[i]);
      int index = excerpt.indexAt(positions[from + i]) - before;
      if (excerpt.fits(sequence, index, mismatches) && firstSeed(excerpt, index) == seed) {
        positions[kept++] = excerpt.position(index);
      }
    }
    return kept;
  }

  private int firstSeed(Excerpt excerpt, int index) {
    for (int i = 0; i <= seed; i++) {
      Seed each = seeds.get(i);
      if (excerpt.fits(
          sequence.slice(each.from(), each.to()), index + each.from(), each.mismatches())) {
        return i;
      }
    }
    return -1;
  }

  private long reach(int characters) {
    return ascii ? characters : Excerpt.reach(characters);
  }
}
