package dev.pajar.internal.schemes;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.spi.Steps;
import java.util.Arrays;
import java.util.List;

/**
 * Takes many {@link Probe}s through their schemes together, so that the cache misses of their steps
 * overlap. Nodes wait on a stack, and a batch is taken from its top, which keeps it short. A search
 * ends in a seed at the pattern's left end, or once its range has stayed the same for long enough
 * to be worth verifying. For one thread.
 */
final class SchemeSearch {
  private static final int BATCH = 512;

  private final Steps steps;
  private final Steps.Range all;
  private final int reach;
  private final int uniqueDepth;
  private final Letters letters;
  private final boolean hasIndels;
  private final long maxSeeds;
  private Probe[] probes = {};

  private Steps.Range[] waitingRanges = new Steps.Range[2 * BATCH];
  private long[] waitingNodes = new long[2 * BATCH];
  private int waiting;

  // The batch: for each node, the symbols to try, and its occurrences that no child has yet.
  private final Steps.Range[] parents = new Steps.Range[BATCH];
  private final long[] nodes = new long[BATCH];
  private final byte[][] choices = new byte[BATCH][];
  private final long[] unexplained = new long[BATCH];

  // The first bytes of the searches that start.
  private final byte[][] strings = new byte[BATCH][];
  private final int[] starts = new int[BATCH];
  private final int[] ends = new int[BATCH];

  // One step from each of its open nodes.
  private final int[] open = new int[BATCH];
  private final Steps.Range[] children = new Steps.Range[BATCH];
  private final byte[] symbols = new byte[BATCH];

  SchemeSearch(Seeding index, Letters letters, boolean hasIndels, long maxSeeds) {
    steps = index.steps();
    all = steps.all();
    reach = index.reach();
    uniqueDepth = index.uniqueDepth();
    this.letters = letters;
    this.hasIndels = hasIndels;
    this.maxSeeds = maxSeeds;
  }

  void run(List<Probe> list) {
    probes = list.toArray(new Probe[0]);
    for (int next = 0; next < probes.length || waiting > 0; ) {
      Workers.checkInterrupt();
      if (waiting < BATCH) {
        next = start(next);
      }
      // Symbols are tried in order of frequency, until they explain all of a node's occurrences.
      for (int round = 0, count = takeBatch(); count > 0; round++) {
        count = step(round, count);
      }
    }
  }

  /**
   * Starts the searches of some probes from one on, and returns the next. The bytes that allow no
   * choice are taken in one call, for which the index may have a table.
   */
  private int start(int first) {
    int next = first;
    int count = 0;
    for (; next < probes.length && count + waiting < BATCH; next++) {
      Probe probe = probes[next];
      for (int search = 0; search < probe.scheme.ends().length; search++) {
        int end = probe.scheme.ends()[search];
        int length = forcedBytes(probe, search);
        if (length == 0 || count == BATCH) {
          push(all, Node.root(next, search));
        } else {
          strings[count] = probe.pattern;
          starts[count] = end - length;
          ends[count] = end;
          nodes[count++] = Node.root(next, search) + length * (Node.TAKEN + Node.DEPTH);
        }
      }
    }
    steps.longestSuffixes(strings, starts, ends, children, count);
    admit(count);
    return next;
  }

  /** Goes on with the searches whose first bytes all occur. */
  private void admit(int count) {
    for (int i = 0; i < count; i++) {
      Probe probe = probes[Node.probe(nodes[i])];
      int length = ends[i] - starts[i];
      probe.stepsLeft -= length;
      if (length == Node.taken(nodes[i])) {
        int calm = Math.min(Node.MAX_CALM, Math.max(0, length - uniqueDepth));
        arrive(
            probe,
            probe.scheme.bounds()[Node.search(nodes[i])],
            children[i],
            nodes[i] + calm * Node.CALM);
      }
    }
  }

  /** Returns how many of a search's first steps have one symbol to try, until it may be settled. */
  private int forcedBytes(Probe probe, int search) {
    int[] bounds = probe.scheme.bounds()[search];
    int end = probe.scheme.ends()[search];
    int most = Math.min(Math.min(bounds.length, reach), uniqueDepth + probe.patience);
    int length = 0;
    while (length < most
        && bounds[length] == 0
        && letters.isLiteral(probe.pattern[end - length - 1])) {
      length++;
    }
    return length;
  }

  private int takeBatch() {
    int count = 0;
    while (count < BATCH && waiting > 0) {
      long node = waitingNodes[--waiting];
      Probe probe = probes[Node.probe(node)];
      int search = Node.search(node);
      int position = probe.scheme.ends()[search] - Node.taken(node) - 1;
      boolean mayErr =
          Node.errors(node) < probe.scheme.bounds()[search][Node.taken(node)]
              && !(probe.isExact(position) && (!hasIndels || probe.isExact(position + 1)));
      choices[count] = mayErr ? letters.all() : letters.accepted(probe.pattern[position]);
      if (choices[count].length > 0 && !probe.isAbandoned()) {
        parents[count] = waitingRanges[waiting];
        nodes[count] = node;
        unexplained[count] = parents[count].size();
        open[count] = count;
        count++;
      }
    }
    return count;
  }

  /** Tries one more symbol from each open node, and returns how many stay open. */
  private int step(int round, int count) {
    for (int lane = 0; lane < count; lane++) {
      children[lane] = parents[open[lane]];
      symbols[lane] = choices[open[lane]][round];
    }
    steps.extend(children, symbols, count);
    int kept = 0;
    for (int lane = 0; lane < count; lane++) {
      int parent = open[lane];
      Probe probe = probes[Node.probe(nodes[parent])];
      probe.stepsLeft--;
      long size = children[lane].size();
      if (size > 0) {
        follow(probe, nodes[parent], children[lane], symbols[lane], size == parents[parent].size());
        unexplained[parent] -= size;
      }
      if (unexplained[parent] > 0 && round + 1 < choices[parent].length) {
        open[kept++] = parent;
      }
    }
    return kept;
  }

  /**
   * Reads a symbol of the text as the pattern's next, as a substitute for that, or as an insertion.
   */
  private void follow(Probe probe, long parent, Steps.Range range, byte symbol, boolean keptAll) {
    int search = Node.search(parent);
    int[] bounds = probe.scheme.bounds()[search];
    int position = probe.scheme.ends()[search] - Node.taken(parent) - 1;
    long deeper = Node.reset(parent) + Node.DEPTH;
    if (letters.costs(probe.pattern[position])[symbol] == 0) {
      int calm = keptAll ? Math.min(Node.MAX_CALM, Node.calm(parent) + 1) : 0;
      arrive(probe, bounds, range, deeper + Node.TAKEN + calm * Node.CALM);
    } else if (!probe.isExact(position)) {
      arrive(probe, bounds, range, deeper + Node.TAKEN + Node.ERROR);
    }
    // An insertion beside a deletion is never needed, since one substitution does as well.
    if (hasIndels
        && Node.errors(parent) < bounds[Node.taken(parent)]
        && (parent & Node.DELETED) == 0
        && !(probe.isExact(position) && probe.isExact(position + 1))) {
      arrive(probe, bounds, range, deeper + Node.ERROR + Node.INSERTED);
    }
  }

  /** Lets a node wait or makes it a seed, and likewise each that deletions lead to from there. */
  private void arrive(Probe probe, int[] bounds, Steps.Range range, long first) {
    for (long node = first; ; node = Node.reset(node) + Node.TAKEN + Node.ERROR + Node.DELETED) {
      int taken = Node.taken(node);
      // Each further occurrence is worth one more step, in case that sheds it.
      boolean isSettled =
          !probe.scheme.isBacktracking() && Node.calm(node) >= probe.patience + range.size() - 1;
      if (taken == bounds.length || Node.depth(node) == reach || isSettled) {
        probe.add(range, node);
        probe.stepsLeft = probe.seeds > maxSeeds ? -1 : probe.stepsLeft;
        return;
      }
      push(range, node);
      if (!hasIndels
          || Node.errors(node) >= bounds[taken]
          || (node & Node.INSERTED) != 0
          || probe.isExact(probe.scheme.ends()[Node.search(node)] - taken - 1)) {
        return;
      }
    }
  }

  private void push(Steps.Range range, long node) {
    if (waiting == waitingNodes.length) {
      waitingNodes = Arrays.copyOf(waitingNodes, 2 * waiting);
      waitingRanges = Arrays.copyOf(waitingRanges, 2 * waiting);
    }
    waitingRanges[waiting] = range;
    waitingNodes[waiting++] = node;
  }
}
