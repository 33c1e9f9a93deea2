package dev.pajar.bench;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.pajar.bench.corpus.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Pajar's half of the comparison on one corpus: its sides, and the index files that they query. */
final class Pajar {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** The memory settings of the launcher, so that the figures are those that its users get. */
  private static final List<String> LAUNCHER_FLAGS =
      List.of(
          "-XX:+UseTransparentHugePages",
          "-XX:MaxRAMPercentage=85",
          "-XX:+UseSerialGC",
          "-XX:NewRatio=15",
          "-XX:InitialRAMPercentage=0.5",
          "-XX:MinHeapFreeRatio=10",
          "-XX:MaxHeapFreeRatio=15",
          "-XX:-ShrinkHeapInSteps");

  private final Corpus corpus;
  private final Path cache;
  private final boolean keep;
  private final Set<IndexKind> built = EnumSet.noneOf(IndexKind.class);

  /** With {@code keep}, an index that an earlier run left in {@code cache} is not built again. */
  Pajar(Corpus corpus, Path cache, boolean keep) {
    this.corpus = corpus;
    this.cache = cache;
    this.keep = keep;
  }

  static List<String> jvmFlags() {
    List<String> flags = new ArrayList<>(LAUNCHER_FLAGS);
    String extra = System.getenv().getOrDefault("PAJAR_JAVA_OPTS", "");
    flags.addAll(Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(extra));
    return flags;
  }

  /** Returns an operation of {@link PajarDriver}, in a fresh JVM. */
  Side side(String operation, Object... arguments) {
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(jvmFlags());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(PajarDriver.class.getName(), operation));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    return new Driver("pajar's " + operation, command);
  }

  /** Returns the side that builds an index. The caller runs it, and later rows query its file. */
  Side builder(IndexKind kind) {
    built.add(kind);
    return side("build", kind, cache.resolve(kind.fileName()));
  }

  /** Returns the file of an index, which is built first if need be. */
  Path index(IndexKind kind) throws IOException {
    Path file = cache.resolve(kind.fileName());
    if (!Files.exists(file) || !(keep || built.contains(kind))) {
      System.err.println("bench: building " + file);
      Rounds.once(corpus.file(), builder(kind));
    }
    return file;
  }
}
