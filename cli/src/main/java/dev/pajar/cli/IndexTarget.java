package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** The documents of an index file. It is mapped only for its query, so there may be any number. */
final class IndexTarget implements Target {
  private final Path file;

  IndexTarget(Path file) {
    this.file = file;
  }

  @Override
  public void count(List<byte[]> patterns, long[] totals) throws IOException {
    try (DocumentIndex index = DocumentIndex.open(file)) {
      long[] counts = index.countAll(patterns);
      for (int i = 0; i < counts.length; i++) {
        totals[i] += counts[i];
      }
    }
  }

  @Override
  public boolean locate(List<byte[]> patterns, Predicate<Hit> sink) throws IOException {
    try (DocumentIndex index = DocumentIndex.open(file)) {
      return AnyPattern.locate(
          index,
          patterns,
          (pattern, at) -> sink.test(new Hit(pattern, at.document().name(), at.offset())));
    }
  }

  @Override
  public boolean documents(List<byte[]> patterns, Predicate<String> sink) throws IOException {
    try (DocumentIndex index = DocumentIndex.open(file)) {
      return AnyPattern.documents(index, patterns).stream()
          .allMatch(number -> sink.test(index.documents().get(number).name()));
    }
  }

  @Override
  public boolean lines(List<byte[]> patterns, Predicate<MatchingLine> sink) throws IOException {
    try (DocumentIndex index = DocumentIndex.open(file)) {
      return index.lines(
          patterns,
          line ->
              sink.test(
                  new MatchingLine(
                      line.document().name(), line.number(), line.offset(), line.bytes())));
    }
  }
}
