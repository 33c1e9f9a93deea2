package dev.pajar.bench.peers;

import com.google.common.primitives.Bytes;
import dev.pajar.Text;
import dev.pajar.bench.NotComparable;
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
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;

/**
 * Writes the queries of a row, as one file for the warm-up and one for each round, and reads them
 * back. A file holds patterns of one length end to end, or positions as 64-bit integers in the
 * machine's byte order. A row's files replace those of the row before.
 */
final class Workloads {
  /**
   * A peer loads its whole index before the clock starts. pajar maps its own, and checks each block
   * as it first reads it, so the warm-up has the queries of so many rounds.
   */
  private static final int WARM_UP_ROUNDS = 20;

  /** A round of so many occurrences reads all of an index anyway. */
  private static final int LONG_ROUND = 1_000_000;

  private final Text text;
  private final Path folder;

  Workloads(Text text, Path folder) {
    this.text = text;
    this.folder = folder;
  }

  /** Rounds of {@code count} patterns. The unit is a pattern. */
  List<Workload> patterns(int count) throws IOException {
    return draw(
        (sampler, round) ->
            write(round, sampler.patterns(count * scale(round)), (long) count * scale(round)));
  }

  /** Rounds of the patterns of a mix. The unit is an occurrence. */
  List<Workload> occurrences(Mix mix, ToLongFunction<byte[]> counter) throws IOException {
    return draw(
        (sampler, round) -> {
          List<byte[]> patterns = new ArrayList<>();
          for (int i = 0; i < (mix.total() < LONG_ROUND ? scale(round) : 1); i++) {
            patterns.addAll(sampler.patternsOccurring(mix, counter));
          }
          if (patterns.isEmpty()) {
            throw new NotComparable("every pattern drawn is too frequent or too rare");
          }
          return write(round, patterns, patterns.stream().mapToLong(counter).sum());
        });
  }

  /** Rounds of {@code count} slices of {@code length} bytes. The unit is a slice. */
  List<Workload> slices(int count, int length) throws IOException {
    return draw(
        (sampler, round) -> {
          ByteBuffer bytes = ByteBuffer.allocate(count * Long.BYTES).order(ByteOrder.nativeOrder());
          bytes.asLongBuffer().put(sampler.starts(count, length));
          return write(round, List.of(bytes.array()), count);
        });
  }

  /** Rounds of one given pattern each, which comes to so many units. */
  List<Workload> single(IntFunction<byte[]> patternOfRound, long units) throws IOException {
    return draw((sampler, round) -> write(round, List.of(patternOfRound.apply(round)), units));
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

  private static int scale(int round) {
    return round == 0 ? WARM_UP_ROUNDS : 1;
  }

  private List<Workload> draw(RoundWriter writer) throws IOException {
    List<Workload> workloads = new ArrayList<>();
    Sampler sampler = new Sampler(text);
    for (int round = 0; round <= Sides.TIMED; round++) {
      workloads.add(writer.write(sampler, round));
    }
    return workloads;
  }

  private Workload write(int round, List<byte[]> queries, long units) throws IOException {
    Path file = folder.resolve("round-" + round);
    return new Workload(Files.write(file, Bytes.concat(queries.toArray(byte[][]::new))), units);
  }

  private interface RoundWriter {
    Workload write(Sampler sampler, int round) throws IOException;
  }
}
