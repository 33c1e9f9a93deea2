package dev.pajar.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.Options;
import dev.pajar.Parallelism;
import dev.pajar.PatternIndex;
import dev.pajar.Searcher;
import dev.pajar.Text;
import dev.pajar.bench.corpus.Sampler;
import dev.pajar.bwt.Bwt;
import dev.pajar.suffixarray.SuffixArrays;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongPredicate;

/** Times pajar in a JVM of its own, as a {@link Driver}. {@code peers.cpp} is its counterpart. */
final class PajarDriver {
  /** A build's checksum covers the text's length and this many of its first bytes. */
  private static final int PROBE_LENGTH = 1000;

  private static final int CHUNK_BYTES = 1 << 18;

  private PajarDriver() {}

  public static void main(String[] args) throws IOException {
    Side operation = named(args);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String file = requests.readLine(); file != null; file = requests.readLine()) {
      Reading reading = operation.run(Path.of(file));
      System.out.println(reading.nanos() + " " + reading.checksum());
    }
  }

  /** Returns the operation that {@code args[0]} names, set up from the other arguments. */
  static Side named(String... args) throws IOException {
    return switch (args[0]) {
      case "sort" -> sort(Integer.parseInt(args[1]));
      case "bwt" -> bwt(args[1], Long.parseLong(args[2]));
      case "build" -> build(IndexKind.valueOf(args[1]), Path.of(args[2]));
      case "count" -> count(Searcher.open(Path.of(args[1])));
      case "countAll" -> onPatterns(Searcher.open(Path.of(args[1]))::countAll);
      case "locate" -> locate(Searcher.open(Path.of(args[1])));
      case "ascending" ->
          ascending(
              Searcher.open(Path.of(args[1]))
                  .withParallelism(Parallelism.of(Integer.parseInt(args[3]))),
              Integer.parseInt(args[2]));
      case "ascending-alone" -> {
        Searcher searcher = Searcher.open(Path.of(args[1]));
        yield new TimeAlone(
            two -> ascending(searcher.withParallelism(two), Integer.parseInt(args[2])));
      }
      case "extract" -> extract(Searcher.open(Path.of(args[1])), Integer.parseInt(args[2]));
      default -> throw new IllegalArgumentException("unknown operation " + args[0]);
    };
  }

  private static Side sort(int threads) {
    return file -> {
      byte[] text = Files.readAllBytes(file);
      long start = System.nanoTime();
      int[] suffixes = SuffixArrays.sort(text, threads);
      long nanos = System.nanoTime() - start;
      long checksum = 0;
      for (int suffix : suffixes) {
        checksum = Checksum.fold(checksum, suffix);
      }
      return new Reading(nanos, checksum);
    };
  }

  /** Transforms a prefix, on one thread. The checksum is of the primary row, then the bytes. */
  private static Side bwt(String construction, long length) {
    Options options = Options.defaults().threads(1).set(Bwt.CONSTRUCTION.name(), construction);
    return file -> {
      long start = System.nanoTime();
      Bwt bwt = Bwt.of(Text.map(file).slice(0, length), options);
      long nanos = System.nanoTime() - start;
      long checksum = Checksum.fold(0, bwt.primary());
      for (long at = 0; at < length; at += CHUNK_BYTES) {
        Text chunk = bwt.bytes().slice(at, Math.min(CHUNK_BYTES, length - at));
        checksum = Checksum.foldBytes(checksum, chunk.toByteArray());
      }
      return new Reading(nanos, checksum);
    };
  }

  private static Side build(IndexKind kind, Path target) {
    return file -> {
      long start = System.nanoTime();
      Options options = kind.options();
      try (Searcher built = PatternIndex.named(kind.algorithm()).build(Text.map(file), options)) {
        built.save(target);
      }
      long nanos = System.nanoTime() - start;
      try (Searcher saved = Searcher.open(target)) {
        byte[] probe = saved.extract(0, (int) Math.min(saved.length(), PROBE_LENGTH));
        return new Reading(nanos, Checksum.foldBytes(saved.length(), probe));
      }
    };
  }

  private static Side count(Searcher searcher) {
    return onPatterns(patterns -> patterns.stream().mapToLong(searcher::count).toArray());
  }

  /** Uses the streaming locate, because SDSL does not sort its positions either. */
  private static Side locate(Searcher searcher) {
    return onPatterns(
        patterns -> patterns.stream().mapToLong(each -> positionSum(searcher, each)).toArray());
  }

  /** Times each call alone, because the checksum would count as sequential work. */
  private static Side ascending(Searcher searcher, int patternLength) {
    return file -> {
      long nanos = 0;
      long checksum = 0;
      for (byte[] pattern : Workloads.readPatterns(file, patternLength)) {
        long start = System.nanoTime();
        long[] positions = searcher.locate(pattern);
        nanos += System.nanoTime() - start;
        checksum = Checksum.fold(checksum, Checksum.of(positions));
      }
      return new Reading(nanos, checksum);
    };
  }

  private static long positionSum(Searcher searcher, byte[] pattern) {
    long[] sum = {0};
    LongPredicate add =
        position -> {
          sum[0] += Checksum.mix(position);
          return true;
        };
    searcher.locate(pattern, add);
    return sum[0];
  }

  private static Side onPatterns(Function<List<byte[]>, long[]> query) {
    return file -> {
      List<byte[]> patterns = Workloads.readPatterns(file, Sampler.PATTERN_LENGTH);
      long start = System.nanoTime();
      long[] answers = query.apply(patterns);
      return new Reading(System.nanoTime() - start, Checksum.of(answers));
    };
  }

  private static Side extract(Searcher searcher, int length) {
    return file -> {
      long[] starts = Workloads.readStarts(file);
      byte[][] slices = new byte[starts.length][];
      long start = System.nanoTime();
      for (int i = 0; i < starts.length; i++) {
        slices[i] = searcher.extract(starts[i], length);
      }
      long nanos = System.nanoTime() - start;
      long checksum = 0;
      for (byte[] slice : slices) {
        checksum = Checksum.foldBytes(checksum, slice);
      }
      return new Reading(nanos, checksum);
    };
  }
}
