package dev.pajar.bench;

import dev.pajar.bench.corpus.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** All that the rows of one corpus work with. */
record Trial(Corpus corpus, Pajar pajar, Peers peers, Workloads workloads) {
  double bytesPerSymbol(Path index) throws IOException {
    return (double) Files.size(index) / corpus.length();
  }
}
