package dev.pajar.fmindex.rindex;

import dev.pajar.fmindex.internal.Range;
import dev.pajar.fmindex.internal.WaveletForest;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.spi.Sections;

/**
 * The run-length FM-index (RLFM), in about r (2 log(n / r) + 6) bits and the entropy of its heads.
 * A step of LF is a predecessor search, a rank and a select.
 *
 * <p>Row 0 is the empty suffix. The end marker is not stored, so a row after its own, the primary,
 * has an <em>index</em> one less. LF moves each run whole, to its <em>image</em> in the first
 * column (an F-run, in the literature), where row = index + 1.
 *
 * <pre>
 * starts  the index at which each run starts, then n
 * heads   the symbol of each run; LF over these gives the number of the run's image
 * images  the index at which each image starts, then n
 * </pre>
 */
final class Runs {
  static final String LENGTH = "length";
  static final String PRIMARY = "primary";
  static final String STARTS = "starts";
  static final String HEADS = "heads";
  static final String IMAGES = "images";

  private final long textLength;
  private final long primary;
  private final EliasFano starts;
  private final WaveletForest heads;
  private final EliasFano images;

  Runs(Sections in) {
    textLength = in.number(LENGTH);
    primary = in.number(PRIMARY);
    starts = EliasFano.open(in, STARTS);
    heads = new WaveletForest(in.group(HEADS));
    images = EliasFano.open(in, IMAGES);
    Damage.check(heads.length() + 1 == starts.size(), "the symbol counts are impossible");
  }

  long textLength() {
    return textLength;
  }

  long primary() {
    return primary;
  }

  long count() {
    return heads.length();
  }

  WaveletForest heads() {
    return heads;
  }

  /** Returns how many stored symbols come before a row. */
  long index(long row) {
    return row > primary ? row - 1 : row;
  }

  /** Returns the row of a stored symbol. */
  long row(long index) {
    return index >= primary ? index + 1 : index;
  }

  long runAt(long index) {
    return starts.predecessor(index);
  }

  /** Finds the run of each of the first {@code count} indexes, and where that run starts. */
  void runsAt(long[] indexes, int count, long[] runs, long[] runStarts) {
    starts.predecessorAll(indexes, count, runs, runStarts);
  }

  /** Returns the first index of a run; {@code start(count()) == textLength()}. */
  long start(long run) {
    return starts.get(run);
  }

  /** Returns the first row of an image; {@code imageRow(count()) == textLength() + 1}. */
  long imageRow(long image) {
    return images.get(image) + 1;
  }

  /** Finds the first row of each of the first {@code count} images. */
  void imageRows(long[] numbers, int count, long[] rows) {
    images.getAll(numbers, count, rows);
    for (int i = 0; i < count; i++) {
      rows[i]++;
    }
  }

  /**
   * Narrows the rows that start with a string to those that start with a symbol and then it.
   *
   * @return whether the new last row is LF of the old. If not, it is the last row of an image, or
   *     no row is left.
   */
  boolean prepend(int symbol, Range rows) {
    boolean endsAtMarker = rows.hi - 1 == primary;
    long from = index(rows.lo);
    long to = index(rows.hi);
    if (from >= to) {
      rows.set(0, 0);
      return false;
    }
    long firstRun = runAt(from);
    long lastRun = to <= start(firstRun + 1) ? firstRun : runAt(to - 1);
    if (!findImages(symbol, firstRun, lastRun, rows)) {
      rows.set(0, 0);
      return false;
    }
    long firstImage = rows.lo;
    long endImage = rows.hi;
    long lo = imageRow(firstImage);
    if (firstRun == lastRun) {
      lo += from - start(firstRun);
      rows.set(lo, lo + to - from);
      return !endsAtMarker;
    }
    if (findImages(symbol, firstRun, firstRun, rows)) {
      lo += from - start(firstRun);
    }
    boolean lastMatches = findImages(symbol, lastRun, lastRun, rows);
    rows.set(lo, lastMatches ? imageRow(endImage - 1) + to - start(lastRun) : imageRow(endImage));
    return lastMatches && !endsAtMarker;
  }

  /** Finds the images of a symbol's runs among some runs, and returns whether there are any. */
  private boolean findImages(int symbol, long firstRun, long lastRun, Range into) {
    into.set(firstRun, lastRun + 1);
    heads.lf(symbol, into);
    return into.lo < into.hi;
  }
}
