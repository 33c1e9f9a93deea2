package dev.pajar.internal.query;

import dev.pajar.internal.concurrent.Tasks;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.cursor.Chain;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.pattern.ClassSequence;
import dev.pajar.internal.pattern.ExtendedShiftAnd;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.spi.Cursor;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The last resort: one pass over the extracted text, for all the strands that the index cannot
 * narrow down. Shift-And finds a short stretch of each, and its hits are verified as a seed's are,
 * so a long strand costs no more than a short one.
 *
 * <p>The matches are kept within a budget. A strand with too many is only counted, and takes a pass
 * of its own whenever they are wanted.
 */
final class SequentialSearch {
  /** With so many positions and two more for each mismatch, few places pass even on DNA. */
  private static final int STRETCH_POSITIONS = 6;

  /** With more mismatches the filter is no faster than verifying at every place. */
  private static final int MAX_FILTERED_MISMATCHES = 64;

  /** The strands that share an automaton, whose tables then stay in the cache. */
  private static final int GROUP_STRANDS = 256;

  private final Corpus corpus;
  private final List<Strand> strands;
  private final List<ClassSequence> sequences;
  private final int longest;
  private final long blockBytes;
  private final int blocks;
  private final long capacity;
  private final CostModel model;
  private final long[] counts;
  private final @Nullable LongArrayList[] kept;
  private long keptInAll;

  SequentialSearch(Corpus corpus, List<Strand> strands, CostModel model) {
    this.corpus = corpus;
    this.strands = strands;
    this.model = model;
    sequences = strands.stream().map(Strand::sequence).toList();
    longest = sequences.stream().mapToInt(ClassSequence::size).max().orElse(0);
    blockBytes = Math.max(model.blockBytes(), longest);
    blocks = Math.toIntExact((corpus.stored().length() + blockBytes - 1) / blockBytes);
    // The strands below their share may take as much again, and lists have room to grow.
    capacity = Math.min(Integer.MAX_VALUE, model.memory() / Long.BYTES) / 4;
    counts = new long[strands.size()];
    kept = new LongArrayList[strands.size()];
    Arrays.setAll(kept, strand -> new LongArrayList());
  }

  /** Returns a set for each strand. */
  List<MatchSet> matchSets(Threads threads, boolean ascii) {
    StoredText text = StoredText.of(corpus, model, corpus.length(), threads);
    // One strand shares its pass with no other, so the question that follows may stop it early.
    boolean shared = strands.size() > 1;
    if (shared) {
      List<Filter> filters = new ArrayList<>();
      for (int first = 0; first < strands.size(); first += GROUP_STRANDS) {
        filters.add(new Filter(first, Math.min(strands.size(), first + GROUP_STRANDS)));
      }

      Tasks.run(
          threads.newTeam(),
          blocks,
          block -> {
            Excerpt excerpt = excerpt(text, block);
            filters.forEach(filter -> keep(filter.first, filter.matches(excerpt, block)));
          });
    }
    List<MatchSet> sets = new ArrayList<>();
    for (int i = 0; i < kept.length; i++) {
      int strand = i;
      LongArrayList list = kept[i];
      long[] positions = shared && list != null ? list.toLongArray() : null;
      kept[i] = null;
      long known = shared ? counts[i] : MatchSet.UNCOUNTED;
      Supplier<Cursor> cursors =
          () -> positions == null ? searchAlone(text, strand) : Cursor.of(positions);
      sets.add(new MatchSet(strands.get(i), sequences.get(i).size(), !ascii, null, known, cursors));
    }
    return sets;
  }

  private Cursor searchAlone(StoredText text, int strand) {
    Filter filter = new Filter(strand, strand + 1);
    return new Chain(
        0,
        blocks,
        block -> Cursor.of(filter.matches(excerpt(text, block), block)[0].toLongArray()));
  }

  /** Extracts what the matches that start in a block need. */
  private Excerpt excerpt(StoredText text, int block) {
    return Excerpt.of(
        text,
        block * blockBytes - Excerpt.MARGIN,
        (block + 1) * blockBytes + Excerpt.reach(longest));
  }

  private synchronized void keep(int first, LongArrayList[] found) {
    for (int strand = first; strand < first + found.length; strand++) {
      LongArrayList list = kept[strand];
      counts[strand] += found[strand - first].size();
      if (list != null && list.addAll(found[strand - first])) {
        keptInAll += found[strand - first].size();
        if (keptInAll > capacity && list.size() > capacity / strands.size()) {
          keptInAll -= list.size();
          kept[strand] = null;
        }
      }
    }
  }

  /** The automaton of some neighbouring strands. */
  private final class Filter {
    private final int first;

    /** Where each strand's stretch starts. */
    private final int[] offsets;

    private final Automaton stretches;

    Filter(int first, int end) {
      this.first = first;
      MatchOptions options = strands.get(first).patterns().options();
      int k = options.mismatches();
      int size = k > MAX_FILTERED_MISMATCHES ? 1 : STRETCH_POSITIONS + 2 * k;
      offsets = new int[end - first];
      List<ClassSequence> slices = new ArrayList<>();
      for (ClassSequence sequence : sequences.subList(first, end)) {
        int to = sequence.leastAmbiguousEnd(0, sequence.size(), size);
        offsets[slices.size()] = Math.max(0, to - size);
        slices.add(sequence.slice(Math.max(0, to - size), to));
      }
      stretches = ExtendedShiftAnd.compile(slices, options);
    }

    /** Returns, for each strand, the starts of its matches in a block. */
    LongArrayList[] matches(Excerpt excerpt, int block) {
      LongArrayList[] found = new LongArrayList[offsets.length];
      Arrays.setAll(found, strand -> new LongArrayList());
      Automaton automaton = stretches.fresh();
      Workers.checkInterrupt();
      automaton.forEach(
          excerpt.bytes(),
          excerpt.bytes().length,
          /* isLast= */ true,
          at -> {
            int strand = automaton.pattern();
            int index =
                excerpt.indexAt(excerpt.position(0) + at - automaton.back()) - offsets[strand];
            if (excerpt.fits(
                    sequences.get(first + strand), index, strands.get(first + strand).mismatches())
                && excerpt.position(index) / blockBytes == block) {
              found[strand].add(excerpt.position(index));
            }
          });
      return found;
    }
  }
}
