package dev.pajar.bench;

import com.google.common.primitives.Bytes;
import dev.pajar.bench.corpus.Mix;
import dev.pajar.bench.corpus.Sampler;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Writes the queries of a row, as one file for the warm-up and one for each round, and reads them
 * back. A file holds patterns of one length end to end, or positions as 64-bit integers in the
 * machine's byte order. A row's files replace those of the row before.
 */
final class Workloads {
  private final Path text;
  private final Path folder;

  Workloads(Path text, Path folder) {
    this.text = text;
    this.folder = folder;
  }

  /** Rounds of {@code count} patterns. The unit is a pattern. */
  List<Workload> patterns(int count) throws IOException {
    return draw((sampler, file) -> write(file, sampler.patterns(count), count));
  }

  /** Rounds of the patterns of a mix. The unit is an occurrence. */
  List<Workload> occurrences(Mix mix, ToLongFunction<byte[]> counter) throws IOException {
    return draw(
        (sampler, file) -> {
          List<byte[]> patterns = sampler.patternsOccurring(mix, counter);
          if (patterns.isEmpty()) {
            throw new NotComparable("every pattern drawn is too frequent or too rare");
          }
          return write(file, patterns, patterns.stream().mapToLong(counter).sum());
        });
  }

  /** Rounds of {@code count} slices of {@code length} bytes. The unit is a slice. */
  List<Workload> slices(int count, int length) throws IOException {
    return draw(
        (sampler, file) -> {
          ByteBuffer bytes = ByteBuffer.allocate(count * Long.BYTES).order(ByteOrder.nativeOrder());
          bytes.asLongBuffer().put(sampler.starts(count, length));
          return new Workload(Files.write(file, bytes.array()), count);
        });
  }

  static List<byte[]> readPatterns(Path file, int length) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    List<byte[]> patterns = new ArrayList<>();
    for (int at = 0; at < bytes.length; at += length) {
      patterns.add(Arrays.copyOfRange(bytes, at, at + length));
    }
    return patterns;
  }

  static long[] readStarts(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    long[] starts = new long[bytes.length / Long.BYTES];
    ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asLongBuffer().get(starts);
    return starts;
  }

  private List<Workload> draw(RoundWriter writer) throws IOException {
    List<Workload> workloads = new ArrayList<>();
    try (Sampler sampler = new Sampler(text)) {
      for (int round = 0; round <= Rounds.TIMED; round++) {
        workloads.add(writer.write(sampler, folder.resolve("round-" + round)));
      }
    }
    return workloads;
  }

  private static Workload write(Path file, List<byte[]> patterns, long units) throws IOException {
    return new Workload(Files.write(file, Bytes.concat(patterns.toArray(byte[][]::new))), units);
  }

  private interface RoundWriter {
    Workload write(Sampler sampler, Path file) throws IOException;
  }
}
