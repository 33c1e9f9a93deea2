package dev.pajar.internal.query;

import dev.pajar.internal.cursor.Chain;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Steps;
import java.util.List;
import java.util.Optional;

/**
 * Every string in the text that fits some positions of a strand. None is a prefix of another.
 *
 * @param mismatches how many a string may have
 * @param ranges that of each string, or none if the engine has no steps
 * @param occurrences a bound on those of all the strings together
 */
record Seed(
    int from,
    int to,
    int mismatches,
    List<byte[]> strings,
    List<Steps.Range> ranges,
    long occurrences) {
  /** Returns the occurrences of the strings, of which it locates one at a time. */
  Cursor locate(Corpus corpus) {
    Optional<Steps> steps = corpus.stored().engine().steps();
    return new Chain(
        0,
        strings.size(),
        i ->
            steps.isEmpty()
                ? corpus.locate(strings.get(i))
                : corpus.inside(steps.get().locate(ranges.get(i)), strings.get(i)));
  }
}
