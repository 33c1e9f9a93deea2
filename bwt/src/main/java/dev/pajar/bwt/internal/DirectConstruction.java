package dev.pajar.bwt.internal;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.suffixarray.SuffixArrays;
import java.util.function.LongConsumer;

/**
 * Builds the transform by induced sorting, with neither the text nor its suffix array in memory.
 *
 * <p>A level cuts its text into LMS substrings, keeps the distinct ones, and names them in sorted
 * order. Their names are the next level's text, about a third as long. That level's transform lists
 * the substrings before the LMS suffixes in sorted order, and from those this level's is induced.
 * The last level is short enough to sort with a suffix array.
 */
final class DirectConstruction {
  /** The end marker and the bytes. */
  static final int BYTE_ALPHABET = 257;

  /** A text, its suffix array and the sorter's work space, for each symbol of the last level. */
  static final int SORTED_BYTES = 9;

  private static final int CHUNK_BYTES = 1 << 18;
  private static final int BATCH = 256;

  private final Profiler profiler;
  private final PagePool pool;
  private final long longestSorted;

  /** A level of up to {@code longestSorted} symbols is the last. */
  DirectConstruction(Profiler profiler, long longestSorted) {
    this.profiler = profiler;
    this.longestSorted = longestSorted;
    pool = new PagePool(profiler);
  }

  /** Sorting this much takes about as much memory as the induction at the level below. */
  static long longestSorted(long textLength) {
    return Math.min(Memory.MAX_ARRAY_LENGTH, textLength / 8);
  }

  /**
   * If most names occur once, another dictionary would be larger than the text that it shortens.
   */
  static boolean isLast(long length, long alphabet, long longestSorted) {
    return length <= longestSorted || (length <= Memory.MAX_ARRAY_LENGTH && 2 * alphabet > length);
  }

  static void cutBytes(Text text, LmsCutter cutter, Phase phase) {
    byte[] chunk = new byte[(int) Math.min(CHUNK_BYTES, text.length())];
    for (long at = 0; at < text.length(); at += chunk.length) {
      int count = (int) Math.min(chunk.length, text.length() - at);
      text.read(at, chunk, 0, count);
      for (int i = 0; i < count; i++) {
        cutter.add((chunk[i] & 0xFF) + 1L);
      }
      phase.advance(count);
    }
    cutter.finish();
  }

  /** Transforms a text that is not empty. */
  Transform transform(Text text, boolean runLength) {
    long n = text.length();
    Phase cutting = profiler.start("cutting the text", n);
    Dictionary dictionary = new Dictionary(pool, n, BYTE_ALPHABET);
    cutBytes(text, new LmsCutter(dictionary), cutting);
    ByteInduction induction = new ByteInduction(pool, dictionary.cells, runLength);
    sortLmsSuffixes(0, dictionary, BYTE_ALPHABET, induction::seed);
    induction.induceL(profiler.start("inducing L suffixes", n / 2));
    induction.induceS(profiler.start("inducing S suffixes", n / 2));
    profiler.start("joining the buckets", 1);
    Text bytes = induction.join();
    pool.release();
    profiler.collect();
    return new Transform(bytes, induction.primary(), profiler.finish());
  }

  /** Gives a sink, for each LMS suffix in sorted order, the dictionary's cell before it. */
  private void sortLmsSuffixes(int level, Dictionary dictionary, long alphabet, LongConsumer sink) {
    dictionary.finish();
    profiler.start("naming substrings of level " + level, 1);
    Naming.Names names = Naming.name(dictionary, alphabet, pool, profiler);
    dictionary.starts.release();
    PagedInts lastCell = names.lastCell();
    LongConsumer rows = name -> sink.accept(lastCell.get(name) - 1);
    if (isLast(dictionary.reduced.end(), lastCell.end(), longestSorted)) {
      sortLastLevel(level + 1, dictionary.reduced, names.ofNumber(), rows);
    } else {
      transformNames(level + 1, dictionary.reduced, names.ofNumber(), rows);
    }
    lastCell.release();
  }

  /** Gives a sink the transform of a text of names. It drains the text, and releases the names. */
  private void transformNames(int level, PagedInts numbers, PagedInts names, LongConsumer rows) {
    long length = numbers.end();
    long alphabet = names.end();
    Phase cutting = profiler.start("cutting level " + level, length);
    Dictionary dictionary = new Dictionary(pool, length, alphabet);
    PagedInts counts = PagedInts.zeros(pool, alphabet, length);
    counts.set(0, 1);
    cutNames(numbers, names, counts, new LmsCutter(dictionary), cutting);
    numbers.release();
    names.release();
    PagedInts seeds = new PagedInts(pool, dictionary.cells.end());
    sortLmsSuffixes(level, dictionary, alphabet, seeds::add);
    profiler.start("inducing level " + level, 1);
    new NameInduction(pool, length, dictionary.cells, counts, seeds).induce(rows);
  }

  private static void cutNames(
      PagedInts numbers, PagedInts names, PagedInts counts, LmsCutter cutter, Phase phase) {
    long[] batch = new long[BATCH];
    for (long done = 0; done < numbers.end(); done += BATCH) {
      int count = (int) Math.min(BATCH, numbers.end() - done);
      for (int i = 0; i < count; i++) {
        batch[i] = names.get(numbers.removeFirst());
      }
      for (int i = 0; i < count; i++) {
        counts.getAndAdd(batch[i], 1);
      }
      for (int i = 0; i < count; i++) {
        cutter.add(batch[i]);
      }
      if (done % CHUNK_BYTES == 0) {
        phase.advance(CHUNK_BYTES);
      }
    }
    cutter.finish();
  }

  /** As {@link #transformNames}, through a suffix array. */
  private void sortLastLevel(int level, PagedInts numbers, PagedInts names, LongConsumer rows) {
    profiler.start("sorting level " + level, 1);
    long length = numbers.end();
    for (int symbol : symbolsBeforeSuffixes(numbers, names, rows)) {
      rows.accept(symbol);
    }
    profiler.free(length * Integer.BYTES);
  }

  /** Gives the sink row 0, and returns the others in the array that held the sorted suffixes. */
  private int[] symbolsBeforeSuffixes(PagedInts numbers, PagedInts names, LongConsumer rows) {
    int length = (int) numbers.end();
    int alphabet = (int) names.end();
    pool.release();
    profiler.add((long) length * Integer.BYTES);
    int[] text = new int[length];
    for (int i = 0; i < length; i++) {
      text[i] = (int) names.get(numbers.removeFirst());
    }
    numbers.release();
    names.release();
    pool.release();
    long work = (long) length * (SORTED_BYTES - Integer.BYTES) + (long) alphabet * Integer.BYTES;
    profiler.add(work);
    int[] suffixes = SuffixArrays.sort(text, alphabet, profiler.threads());
    rows.accept(length == 0 ? 0 : text[length - 1]);
    for (int i = 0; i < length; i++) {
      suffixes[i] = suffixes[i] == 0 ? 0 : text[suffixes[i] - 1];
    }
    profiler.free(work);
    return suffixes;
  }
}
