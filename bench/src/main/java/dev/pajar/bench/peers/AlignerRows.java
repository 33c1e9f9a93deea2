package dev.pajar.bench.peers;

import static com.google.common.io.RecursiveDeleteOption.ALLOW_INSECURE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import dev.pajar.bench.Checksum;
import dev.pajar.bench.Disagreement;
import dev.pajar.bench.NotComparable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Whole processes on one thread and both strands, beside bowtie and bwa. Each writes its results to
 * a file, which is read off the clock.
 */
final class AlignerRows {
  private static final int READS = 1_000_000;
  private static final int READ_LENGTH = 100;
  private static final int GUIDES = 3000;
  private static final int GUIDE_LENGTH = 20;
  private static final double ERROR_RATE = 0.01;
  private static final String MIN_MATCH = "31";
  private static final Floor FLOOR = Floor.timesAsFast(1.5);
  private static final Splitter FIELDS = Splitter.on('\t');

  private final Path folder;
  private final Consumer<Row> rows;
  private final String launcher;

  private AlignerRows(Path folder, Consumer<Row> rows) throws IOException {
    this.folder = folder;
    this.rows = rows;
    launcher = Programs.launcher();
    Programs.require("bowtie", "bowtie", "--version");
  }

  /** Reads with a few errors, on Escherichia coli. */
  static void reads(Trial trial, Consumer<Row> rows) throws IOException {
    Path strain =
        trial.corpus().file().resolveSibling(trial.corpus().name() + ".d/MG1655-K12.fasta.gz");
    if (!Files.exists(strain)) {
      throw new NotComparable("it takes the corpus genomes, beside genomes.d");
    }
    Programs.require("bwa", "sh", "-c", "command -v bwa");
    String fasta = Programs.run(List.of("gzip", "-dc", strain.toString()));
    String bases = fasta.substring(fasta.indexOf('\n')).replace("\n", "");
    AlignerRows aligners = new AlignerRows(Files.createTempDirectory("pajar-aligners"), rows);
    try {
      aligners.prepare(bases, READS, READ_LENGTH, ERROR_RATE);
      for (int mismatches = 0; mismatches <= 2; mismatches++) {
        aligners.mismatches(READS + " reads", mismatches);
      }
      aligners.time("peer", "bwa", "index", "genome.fa");
      aligners.edits();
      aligners.maximalMatches();
    } finally {
      MoreFiles.deleteRecursively(aligners.folder, ALLOW_INSECURE);
    }
  }

  /** Guides on a corpus of bases. It has no gaps, in which bowtie allows no match. */
  static void guides(Trial trial, Consumer<Row> rows) throws IOException {
    String bases = Files.readString(trial.corpus().file(), ISO_8859_1);
    if (!CharMatcher.anyOf("ACGT").matchesAllOf(bases)) {
      throw new NotComparable("it takes a corpus of A, C, G and T alone");
    }
    AlignerRows aligners = new AlignerRows(Files.createTempDirectory("pajar-aligners"), rows);
    try {
      aligners.prepare(bases, GUIDES, GUIDE_LENGTH, 0);
      aligners.mismatches(GUIDES + " guides", 3);
    } finally {
      MoreFiles.deleteRecursively(aligners.folder, ALLOW_INSECURE);
    }
  }

  private void prepare(String bases, int count, int length, double errorRate) throws IOException {
    Files.writeString(folder.resolve("genome.fa"), ">genome\n" + bases + "\n");
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(folder.resolve("reads.fq"))) {
      for (int read = 1; read <= count; read++) {
        int start = random.nextInt(bases.length() - length);
        boolean isReverse = random.nextBoolean();
        out.write("@" + read + "\n");
        for (int i = 0; i < length; i++) {
          int base = "ACGT".indexOf(bases.charAt(start + (isReverse ? length - 1 - i : i)));
          base += random.nextDouble() < errorRate ? 1 + random.nextInt(3) : 0;
          out.write((isReverse ? "TGCA" : "ACGT").charAt(base & 3));
        }
        out.write("\n+\n" + "I".repeat(length) + "\n");
      }
    }
    time("pajar", launcher, "index", "-o", "genome.pajar", "genome.fa");
    time("peer", "bowtie-build", "--threads", "2", "genome.fa", "genome");
  }

  private void mismatches(String what, int most) throws IOException {
    double pajar = pajar("locate", "--mismatches=" + most);
    double peer =
        time("peer", "bowtie", "-a", "-v", String.valueOf(most), "-x", "genome", "reads.fq");
    agree(
        checksum("pajar", fields -> fields.get(0) + fields.get(3) + fields.get(2)),
        checksum("peer", fields -> fields.get(0) + fields.get(1) + fields.get(3)));
    rows.accept(new Row(what + ", " + most + " mismatches, s", pajar, "bowtie -a -v", peer, FLOOR));
  }

  /** bwa is not exhaustive, so each place that it gives must be near one of pajar's. */
  private void edits() throws IOException {
    double pajar = pajar("locate", "--spans", "--edits=2");
    double peer =
        time("reads.sai", "bwa", "aln", "-n", "2", "genome.fa", "reads.fq")
            + time("peer", "bwa", "samse", "genome.fa", "reads.sai", "reads.fq");
    Set<String> found = new HashSet<>();
    forEachLine("pajar", fields -> found.add(fields.get(0) + ":" + fields.get(2)));
    forEachLine(
        "peer",
        sam -> {
          if (sam.stream().anyMatch(Set.of("NM:i:0", "NM:i:1", "NM:i:2")::contains)) {
            long start = Long.parseLong(sam.get(3)) - 1;
            if (LongStream.rangeClosed(start - 4, start + 4)
                .noneMatch(at -> found.contains(sam.get(0) + ":" + at))) {
              throw new Disagreement("pajar lacks bwa's match of read " + sam.get(0));
            }
          }
        });
    rows.accept(
        new Row(
            READS + " reads, 2 edits, s", pajar, "bwa aln and samse", peer, Floor.timesAsFast(1)));
  }

  private void maximalMatches() throws IOException {
    double pajar = pajar("mems", "--min-length=" + MIN_MATCH);
    double peer = time("peer", "bwa", "fastmap", "-l", MIN_MATCH, "genome.fa", "reads.fq");
    String[] read = {""};
    agree(
        checksum("pajar", fields -> String.join(" ", fields)),
        checksum(
            "peer",
            fields -> {
              read[0] = fields.get(0).equals("SQ") ? fields.get(1) : read[0];
              return fields.get(0).equals("EM")
                  ? read[0] + " " + String.join(" ", fields.subList(1, 4))
                  : "";
            }));
    rows.accept(new Row(READS + " reads, maximal matches, s", pajar, "bwa fastmap", peer, FLOOR));
  }

  private double pajar(String... words) throws IOException {
    List<String> command = new ArrayList<>(List.of(launcher));
    command.addAll(List.of(words));
    command.addAll(List.of("--threads=1", "--both-strands", "-f", "reads.fq", "genome.pajar"));
    return time("pajar", command.toArray(String[]::new));
  }

  /** Runs a command in the folder, with its output to a file there, and returns its seconds. */
  private double time(String output, String... command) throws IOException {
    Path errors = folder.resolve("errors");
    ProcessBuilder program =
        Programs.process(List.of(command))
            .directory(folder.toFile())
            .redirectOutput(folder.resolve(output).toFile())
            .redirectError(errors.toFile());
    long start = System.nanoTime();
    if (program.start().onExit().join().exitValue() != 0) {
      throw new IOException(command[0] + " failed: " + Files.readString(errors, ISO_8859_1));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** Returns the checksum of the set of what the lines come to, but for those that are empty. */
  private long checksum(String output, Function<List<String>, String> essence) throws IOException {
    long[] sum = {0};
    forEachLine(
        output,
        fields -> {
          String line = essence.apply(fields);
          sum[0] += line.isEmpty() ? 0 : Checksum.mix(line.hashCode());
        });
    return sum[0];
  }

  private void forEachLine(String output, Consumer<List<String>> sink) throws IOException {
    try (Stream<String> lines = Files.lines(folder.resolve(output), ISO_8859_1)) {
      lines.map(FIELDS::splitToList).forEach(sink);
    }
  }

  private static void agree(long pajar, long peer) {
    if (pajar != peer) {
      throw new Disagreement("pajar and the aligner find different matches");
    }
  }
}
