package dev.pajar.bench.peers;

import dev.pajar.bench.NotComparable;
import dev.pajar.bench.Reading;
import dev.pajar.bench.corpus.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The peers' half of the comparison on one corpus. Their indexes are kept between runs. */
final class Peers {
  static final String SDSL_FAST = "SDSL fast";
  static final String SDSL_COMPACT = "SDSL compact";

  private static final String FASTEST = "PAJAR_PEER_DRIVER";

  private final PeerProgram program;
  private final Corpus corpus;
  private final Path suffixArray;
  private final Path fast;
  private final Path compact;
  private @Nullable Side sorter;

  Peers(PeerProgram program, Corpus corpus, Path cache) {
    this.program = program;
    this.corpus = corpus;
    suffixArray = cache.resolve("divsufsort");
    fast = cache.resolve("sdsl-fast");
    compact = cache.resolve("sdsl-compact");
  }

  /** Returns an operation of {@code peers.cpp}. */
  Side side(String operation, Object... arguments) throws IOException {
    List<String> command = List.of(program.executable().toString(), operation);
    return new Driver("the peer's " + operation, command, arguments);
  }

  /**
   * Returns whether there is a program that times libsais and Move-r. No distribution has those, so
   * a user who wants these rows builds one. It speaks the protocol of a {@link Driver}.
   */
  boolean hasFastest() {
    return System.getenv(FASTEST) != null;
  }

  /** Returns an operation of that program. */
  Side fastest(String operation, Object... arguments) {
    return new Driver(operation, List.of(System.getenv(FASTEST), operation), arguments);
  }

  Path moveIndex() {
    return suffixArray.resolveSibling("move-r");
  }

  /** Returns divsufsort on the corpus. It sorts once, and every row that asks gets that reading. */
  Side sorter() throws IOException {
    if (corpus.length() > Integer.MAX_VALUE) {
      throw new NotComparable("a 32-bit suffix array does not reach past 2^31 bytes");
    }
    if (sorter == null) {
      try (Side sort = side("sort", suffixArray)) {
        sorter = new Recorded("divsufsort", sort.run(corpus.file()));
      }
    }
    return sorter;
  }

  Side sdslBuilder() throws IOException {
    if (corpus.hasZeroByte()) {
      throw new NotComparable("SDSL refuses a text with a zero byte");
    }
    return side("build", fast, compact);
  }

  Path suffixArray() throws IOException {
    if (!Files.exists(suffixArray)) {
      sorter();
    }
    return suffixArray;
  }

  Path sdslFast() throws IOException {
    return cached(fast, sdslBuilder());
  }

  Path sdslCompact() throws IOException {
    return cached(compact, sdslBuilder());
  }

  private Path cached(Path file, Side builder) throws IOException {
    if (!Files.exists(file)) {
      System.err.println("bench: building " + file);
      Sides.once(corpus.file(), builder);
    }
    return file;
  }

  private record Recorded(String name, Reading reading) implements Side {
    @Override
    public Reading run(Path input) {
      return reading;
    }
  }
}
