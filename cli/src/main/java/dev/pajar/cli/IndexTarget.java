package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import dev.pajar.Parallelism;
import dev.pajar.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** The documents of an index file. It is mapped only for its query, so there may be any number. */
final class IndexTarget implements Target {
  private final Path file;
  private final List<byte[]> patterns;
  private final Parallelism parallelism;

  IndexTarget(Path file, List<byte[]> patterns, Parallelism parallelism) {
    this.file = file;
    this.patterns = patterns;
    this.parallelism = parallelism;
  }

  @Override
  public void count(long[] totals) throws IOException {
    try (DocumentIndex index = open()) {
      long[] counts = index.countAll(patterns);
      for (int i = 0; i < counts.length; i++) {
        totals[i] += counts[i];
      }
    }
  }

  @Override
  public boolean locate(Predicate<Hit> sink) throws IOException {
    try (DocumentIndex index = open()) {
      return index.locateInOrder(
          patterns,
          (pattern, at) -> sink.test(new Hit(pattern, at.document().name(), at.offset())));
    }
  }

  @Override
  public boolean documents(Predicate<String> sink) throws IOException {
    try (DocumentIndex index = open()) {
      return AnyPattern.documents(index, patterns).stream()
          .allMatch(number -> sink.test(index.documents().get(number).name()));
    }
  }

  @Override
  public boolean lines(Predicate<MatchingLine> sink) throws IOException {
    try (DocumentIndex index = open()) {
      return index.lines(
          patterns,
          line ->
              sink.test(
                  new MatchingLine(
                      line.document().name(),
                      line.number(),
                      line.offset(),
                      Text.of(line.bytes()))));
    }
  }

  private DocumentIndex open() throws IOException {
    return DocumentIndex.open(file).withParallelism(parallelism);
  }
}
