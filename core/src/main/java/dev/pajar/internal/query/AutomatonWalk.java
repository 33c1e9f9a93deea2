package dev.pajar.internal.query;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.pattern.ReverseAutomaton;
import dev.pajar.spi.Steps;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Walks a {@link ReverseAutomaton} through an index by backward search, as Baeza-Yates and Gonnet
 * walk one through a suffix tree. It holds the strings read so far that the text has. Every match
 * holds one of those, so the walk may stop at any time and give them as {@link Seeds}.
 *
 * <p>It extends first the strings that occur most for the steps that they take, and leaves one
 * whose occurrences cost less than its steps. Without an engine's steps, each string is counted
 * anew.
 */
final class AutomatonWalk {
  /** A longer string rules out no more. */
  private static final int MAX_LENGTH = 48;

  /** Enough for an index to overlap its cache misses. */
  private static final int BATCH = 256;

  /** A string, as its first byte and the rest. */
  private static final class Node implements Comparable<Node> {
    final @Nullable Node rest;
    final byte first;
    final int length;
    final ReverseAutomaton.State state;
    final Steps.@Nullable Range range;
    final long size;
    final int steps;

    Node(
        @Nullable Node rest,
        byte first,
        ReverseAutomaton.State state,
        Steps.@Nullable Range range,
        long size) {
      this.rest = rest;
      this.first = first;
      this.state = state;
      this.range = range;
      this.size = size;
      length = rest == null ? 0 : rest.length + 1;
      steps = Math.max(1, state.bytes().cardinality());
    }

    /** Returns the string after so many spare bytes. */
    byte[] bytes(int spare) {
      byte[] bytes = new byte[spare + length];
      for (Node node = this; node.rest != null; node = node.rest) {
        bytes[bytes.length - node.length] = node.first;
      }
      return bytes;
    }

    @Override
    public int compareTo(Node other) {
      return Double.compare((double) other.size / other.steps, (double) size / steps);
    }
  }

  private final Corpus corpus;
  private final @Nullable Steps steps;
  private final double probeNanos;
  private final double candidateNanos;
  private final PriorityQueue<Node> open = new PriorityQueue<>();
  private final List<Node> closed = new ArrayList<>();
  private double occurrences;
  private double spent;

  // What had been spent, and what the seeds cost, when the walk last repaid its steps.
  private double spentAtGain;
  private double nanosAtGain;

  AutomatonWalk(
      Corpus corpus, CostModel model, double candidateNanos, ReverseAutomaton.State start) {
    this.corpus = corpus;
    this.candidateNanos = candidateNanos;
    steps = corpus.stored().engine().steps().orElse(null);
    probeNanos = model.probe(steps != null);
    Node empty =
        new Node(
            null, (byte) 0, start, steps == null ? null : steps.all(), corpus.stored().length());
    occurrences = (double) empty.size;
    nanosAtGain = nanos();
    extend(List.of(empty));
  }

  /** Returns what locating and scanning the present seeds costs. */
  double nanos() {
    return occurrences * candidateNanos + strings() * Seeds.STRING_NANOS;
  }

  int strings() {
    return open.size() + closed.size();
  }

  double spent() {
    return spent;
  }

  /**
   * Returns whether it has a string to extend, and has spent no more than this since it last
   * gained.
   */
  boolean isPromising(double patience) {
    return !open.isEmpty() && spent - spentAtGain <= patience;
  }

  /** Extends a batch of strings. */
  void advance() {
    Workers.checkInterrupt();
    List<Node> batch = new ArrayList<>();
    for (int probes = 0; probes < BATCH && !open.isEmpty(); ) {
      probes += open.element().steps;
      batch.add(open.remove());
    }
    extend(batch);
    if (nanosAtGain - nanos() > Math.max(spent - spentAtGain, nanosAtGain / 8)) {
      spentAtGain = spent;
      nanosAtGain = nanos();
    }
  }

  Seeds seeds() {
    List<Node> all = new ArrayList<>(closed);
    all.addAll(open);
    List<byte[]> strings = new ArrayList<>();
    List<Steps.Range> ranges = new ArrayList<>();
    for (Node node : all) {
      strings.add(node.bytes(0));
      if (node.range != null) {
        ranges.add(node.range);
      }
    }
    return new Seeds(strings, ranges, occurrences);
  }

  /** Replaces some strings by those with one more byte in front that the text has. */
  private void extend(List<Node> batch) {
    List<Node> parents = new ArrayList<>();
    ByteArrayOutputStream firsts = new ByteArrayOutputStream();
    for (Node node : batch) {
      occurrences -= (double) node.size;
      BitSet bytes = node.state.bytes();
      for (int value = bytes.nextSetBit(0); value >= 0; value = bytes.nextSetBit(value + 1)) {
        parents.add(node);
        firsts.write(value);
      }
    }
    byte[] symbols = firsts.toByteArray();
    spent += parents.size() * probeNanos;
    Steps.Range[] ranges = new Steps.Range[parents.size()];
    long[] sizes = steps == null ? count(parents, symbols) : step(steps, parents, symbols, ranges);
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] > 0) {
        byte first = symbols[i];
        add(
            new Node(
                parents.get(i),
                first,
                parents.get(i).state.after(first & 0xFF),
                ranges[i],
                sizes[i]));
      }
    }
  }

  private void add(Node node) {
    occurrences += (double) node.size;
    boolean repays = node.size * candidateNanos > 2 * node.steps * probeNanos;
    (repays && !node.state.accepts() && node.length < MAX_LENGTH ? open : closed).add(node);
  }

  private static long[] step(
      Steps steps, List<Node> parents, byte[] symbols, Steps.Range[] ranges) {
    for (int i = 0; i < ranges.length; i++) {
      ranges[i] = Objects.requireNonNull(parents.get(i).range);
    }
    steps.extend(ranges, symbols, ranges.length);
    long[] sizes = new long[ranges.length];
    for (int i = 0; i < ranges.length; i++) {
      sizes[i] = ranges[i].size();
    }
    return sizes;
  }

  private long[] count(List<Node> parents, byte[] symbols) {
    List<byte[]> strings = new ArrayList<>();
    for (int i = 0; i < parents.size(); i++) {
      strings.add(parents.get(i).bytes(1));
      strings.get(i)[0] = symbols[i];
    }
    return Frequencies.estimates(corpus, strings);
  }
}
