package dev.pajar.internal.schemes;

import dev.pajar.internal.concurrent.Budget;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.SpanChooser;
import dev.pajar.internal.store.KernelEngine;
import dev.pajar.spi.Steps;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Turns the seeds of probes into their matches: it locates the seeds, and aligns each pattern with
 * the text around them. Many probes share a batch of each. For one thread.
 *
 * <p>A seed gives a diagonal, which is where the pattern would start if it had no indels. An
 * alignment with k edits strays at most k from the diagonal of any of its seeds. Bands that touch
 * are aligned as one, so every end gets the distance and the start that a scan of the whole line
 * gives it.
 */
final class InTextVerifier {
  private static final int BATCH = 1024;
  private static final int BATCH_BYTES = 1 << 20;

  private final Seeding index;
  private final MatchOptions options;
  private final BandAligner aligner;
  private final int indels;

  // The windows that wait to be extracted.
  private final LongArrayList starts = new LongArrayList();
  private final List<byte[]> windows = new ArrayList<>();
  private final IntArrayList owners = new IntArrayList();
  private long windowBytes;

  private List<Probe> probes = List.of();
  private Hits.@Nullable Builder[] found = {};

  InTextVerifier(Seeding index, Letters letters, MatchOptions options) {
    this.index = index;
    this.options = options;
    aligner = new BandAligner(letters, options.errors());
    indels = options.edits();
  }

  /** Tells a sink of the matches of each probe. */
  void verify(List<Probe> all, BiConsumer<Probe, List<Hits>> sink) {
    probes = all;
    found = new Hits.Builder[all.size()];
    KernelEngine.Kernel kernel = index.kernel();
    for (int next = 0; next < all.size(); ) {
      next = kernel == null ? locateBatch(next) : locateCopies(next, kernel);
    }
    flush();
    for (int i = 0; i < found.length; i++) {
      Hits.Builder hits = found[i];
      sink.accept(all.get(i), hits == null ? List.of() : hits.build());
    }
  }

  /** Locates the seeds of some probes from one on, and returns the next. */
  private int locateBatch(int first) {
    int end = first;
    int seeds = 0;
    for (long candidates = 0; end < probes.size() && candidates < BATCH; end++) {
      candidates += probes.get(end).candidates;
      seeds += probes.get(end).seeds;
    }
    Steps.Range[] ranges = new Steps.Range[seeds];
    for (int owner = first, at = 0; owner < end; at += probes.get(owner++).seeds) {
      System.arraycopy(probes.get(owner).ranges, 0, ranges, at, probes.get(owner).seeds);
    }
    long[] diagonals = index.steps().locateAll(ranges, seeds);
    for (int owner = first, at = 0; owner < end; owner++) {
      Probe probe = probes.get(owner);
      int from = at;
      for (int seed = 0; seed < probe.seeds; seed++) {
        int start = probe.startOf(seed);
        for (long left = probe.ranges[seed].size(); left > 0; left--) {
          diagonals[at++] -= start;
        }
      }
      addBands(owner, diagonals, from, at);
    }
    return end;
  }

  /**
   * A kernel's engine tests each window once for all its copies. With mismatches that settles it.
   */
  private int locateCopies(int owner, KernelEngine.Kernel kernel) {
    Probe probe = probes.get(owner);
    int length = probe.pattern.length;
    Predicate<byte[]> test =
        window ->
            indels > 0
                ? aligner.align(probe, window)
                : aligner.mismatches(probe, window) <= options.errors();
    LongOpenHashSet diagonals = new LongOpenHashSet();
    for (int seed = 0; seed < probe.seeds; seed++) {
      int start = probe.startOf(seed);
      KernelEngine.Window window =
          new KernelEngine.Window(start + indels, length + 2 * indels, test);
      Cursors.stream(
          kernel.locate(probe.ranges[seed], Node.depth(probe.nodes[seed]), window),
          position -> {
            diagonals.add(position - start);
            return true;
          });
      Budget.RESULTS.require(
          4L * Long.BYTES * diagonals.size(), "the list of one pattern's matches");
    }
    long[] all = diagonals.toLongArray();
    if (indels > 0) {
      addBands(owner, all, 0, all.length);
    } else {
      for (long start : all) {
        hitsOf(owner).add(start, start + length, Hits.UNKNOWN);
      }
    }
    return owner + 1;
  }

  private void addBands(int owner, long[] diagonals, int from, int to) {
    Arrays.sort(diagonals, from, to);
    long gap = indels == 0 ? 0 : 2L * indels + 1;
    for (int next = from; next < to; ) {
      long first = diagonals[next++];
      while (next < to && diagonals[next] - diagonals[next - 1] <= gap) {
        next++;
      }
      long length = diagonals[next - 1] - first + 2L * indels + probes.get(owner).pattern.length;
      Budget.LINE.require(2L * Long.BYTES * length, "a stretch that is aligned whole");
      addWindow(owner, first - indels, (int) length);
    }
  }

  private void addWindow(int owner, long start, int length) {
    if (start < 0 || start + length > index.textLength()) {
      compare(
          owner,
          start,
          KernelEngine.Window.read(index.engine(), index.textLength(), start, length));
      return;
    }
    starts.add(start);
    windows.add(new byte[length]);
    owners.add(owner);
    windowBytes += length;
    if (starts.size() == BATCH || windowBytes > BATCH_BYTES) {
      flush();
    }
  }

  private void flush() {
    Workers.checkInterrupt();
    index.engine().extractAll(starts.toLongArray(), windows.toArray(new byte[0][]));
    for (int i = 0; i < starts.size(); i++) {
      compare(owners.getInt(i), starts.getLong(i), windows.get(i));
    }
    starts.clear();
    windows.clear();
    owners.clear();
    windowBytes = 0;
  }

  private void compare(int owner, long start, byte[] window) {
    Probe probe = probes.get(owner);
    if (indels == 0) {
      int errors = aligner.mismatches(probe, window);
      if (errors <= options.errors()) {
        hitsOf(owner).add(start, start + window.length, errors);
      }
    } else if (aligner.align(probe, window)) {
      Hits.Builder hits = hitsOf(owner);
      aligner.report(
          probe,
          window,
          new SpanChooser(
              0,
              indels,
              options.reportsEnds(),
              span -> hits.add(start + span.start(), start + span.end(), span.errors())));
    }
  }

  private Hits.Builder hitsOf(int owner) {
    Hits.Builder hits = found[owner];
    if (hits == null) {
      hits = new Hits.Builder();
      found[owner] = hits;
    }
    return hits;
  }
}
