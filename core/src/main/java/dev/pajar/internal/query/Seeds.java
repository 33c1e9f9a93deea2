package dev.pajar.internal.query;

import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.cursor.Chain;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Literals;
import dev.pajar.spi.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Strings of which every match holds one, so that only the text around their occurrences needs a
 * scan.
 *
 * @param ranges that of each string, or none if they are to be searched for
 * @param occurrences about how many there are of them all
 */
record Seeds(List<byte[]> strings, List<Steps.Range> ranges, double occurrences) {
  /** Starting to locate a string whose range is known. */
  static final double STRING_NANOS = 2000;

  private static final int NAMED = 3;

  /** Returns the seeds of any one of several alternatives. */
  static Seeds union(List<Seeds> parts) {
    List<byte[]> strings = new ArrayList<>();
    List<Steps.Range> ranges = new ArrayList<>();
    double occurrences = 0;
    for (Seeds part : parts) {
      strings.addAll(part.strings);
      ranges.addAll(part.ranges);
      occurrences += part.occurrences;
    }
    return new Seeds(strings, ranges, occurrences);
  }

  /** Returns what locating and scanning them costs, given that of one occurrence. */
  double nanos(double candidateNanos) {
    return occurrences * candidateNanos + strings.size() * STRING_NANOS;
  }

  /** Returns where they occur, or null if that is more often than a limit. */
  @Nullable Places locate(Corpus corpus, Threads threads, long limit) {
    Engine engine = corpus.stored().engine();
    Steps steps = ranges.isEmpty() ? null : engine.steps().orElseThrow();
    Cursor all =
        new Chain(
            0,
            strings.size(),
            i -> steps == null ? engine.locate(strings.get(i)) : steps.locate(ranges.get(i)));
    long[] positions = Cursors.sortedUpTo(all, threads.newTeam(), limit);
    return positions == null ? null : Places.at(positions);
  }

  /** Names the first few for people. */
  String describe() {
    StringJoiner names = new StringJoiner(", ");
    for (byte[] string : strings.subList(0, Math.min(NAMED, strings.size()))) {
      names.add(new Literals.Literal(string).toString());
    }
    return strings.isEmpty()
        ? "no string"
        : strings.size() <= NAMED
            ? names.toString()
            : String.format(Locale.ROOT, "%s and %,d more strings", names, strings.size() - NAMED);
  }
}
