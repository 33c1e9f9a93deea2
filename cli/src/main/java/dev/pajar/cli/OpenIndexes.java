package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import dev.pajar.Parallelism;
import dev.pajar.Searchable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files of one argument, open together: globs are anchored by the names in all its shards. */
final class OpenIndexes implements AutoCloseable {
  private final List<DocumentIndex> indexes = new ArrayList<>();
  private final Searchable all;

  OpenIndexes(List<Path> files, Parallelism parallelism) throws IOException {
    try {
      for (Path file : files) {
        indexes.add(DocumentIndex.open(file).withParallelism(parallelism));
      }
    } catch (IOException e) {
      close();
      throw e;
    }
    all = indexes.size() == 1 ? indexes.get(0) : Searchable.union(indexes);
  }

  Searchable all() {
    return all;
  }

  @Override
  public void close() {
    indexes.forEach(DocumentIndex::close);
  }
}
