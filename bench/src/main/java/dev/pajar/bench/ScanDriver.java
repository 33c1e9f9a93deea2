package dev.pajar.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.PatternIndex;
import dev.pajar.bench.corpus.Corpus;
import dev.pajar.online.Finder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToLongFunction;

/** The far end of a {@link Driver} that counts a file's pattern in a text held in the heap. */
final class ScanDriver {
  /** In place of an algorithm's name: a loop over this method of the JDK. */
  static final String INDEX_OF = "indexOf";

  /** Of a longer corpus, only so many first bytes are scanned. */
  private static final int MAX_BYTES = 100_000_000;

  private ScanDriver() {}

  /** Returns a side in a fresh JVM, which may load the Vector API as the command's does. */
  static Side side(String algorithm, Corpus corpus) {
    List<String> command = new ArrayList<>(List.of(Pajar.JAVA));
    command.addAll(Pajar.jvmFlags());
    // With processors to spare, the vector filter is loaded early in the warm-up.
    command.add("-XX:ActiveProcessorCount=4");
    command.add("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED");
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(ScanDriver.class.getName(), algorithm, corpus.file().toString()));
    return new Driver(algorithm, command);
  }

  /** Returns the speed of two sides on one pattern, as milliseconds a GB, and leaves them open. */
  static double[] millisPerGigabyte(Corpus corpus, String pattern, Side first, Side second)
      throws IOException {
    Path file = Files.writeString(Files.createTempFile("pajar-pattern", ""), pattern);
    try {
      Workload workload = new Workload(file, Math.min(MAX_BYTES, corpus.length()));
      double[] micros =
          Rounds.alternate(
              Collections.nCopies(1 + Rounds.TIMED, workload), keptOpen(first), keptOpen(second));
      return new double[] {micros[0] * 1e6, micros[1] * 1e6};
    } finally {
      Files.delete(file);
    }
  }

  private static Side keptOpen(Side side) {
    return input -> side.run(input);
  }

  public static void main(String[] args) throws IOException {
    ToLongFunction<byte[]> counter;
    try (InputStream text = Files.newInputStream(Path.of(args[1]))) {
      counter = counter(args[0], text.readNBytes(MAX_BYTES));
    }
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String file = requests.readLine(); file != null; file = requests.readLine()) {
      byte[] pattern = Files.readAllBytes(Path.of(file));
      long start = System.nanoTime();
      long count = counter.applyAsLong(pattern);
      System.out.println((System.nanoTime() - start) + " " + count);
    }
  }

  private static ToLongFunction<byte[]> counter(String algorithm, byte[] text) {
    if (algorithm.equals(INDEX_OF)) {
      String string = new String(text, ISO_8859_1);
      return pattern -> countByIndexOf(string, new String(pattern, ISO_8859_1));
    }
    PatternIndex index = PatternIndex.named(algorithm);
    return pattern -> Finder.builder().algorithm(index).add(pattern).build().count(text);
  }

  private static long countByIndexOf(String text, String pattern) {
    long count = 0;
    for (int at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) {
      count++;
    }
    return count;
  }
}
