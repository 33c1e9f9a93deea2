package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pajar.PatternIndex;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;

/** Runs the short commands once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  /** Enough that an index is worth using, and a first page worth reading from the start. */
  private static final int LINES = 3000;

  private static final int FILES = 1000;
  private static final int ROUNDS = 10;

  private Rehearsal() {}

  /**
   * Takes an empty directory to work in. With a second argument it also scans for long enough that
   * a JVM which caches profiles has some.
   */
  public static void main(String[] args) throws IOException {
    Path folder = SystemText.path(SystemText.arguments(args).get(0));
    String text = Files.writeString(folder.resolve("text"), "abracadabra\n".repeat(9)).toString();
    String large =
        Files.writeString(folder.resolve("large"), "abracadabra\n".repeat(LINES) + "rare")
            .toString();
    String index = folder.resolve("index").toString();
    Streams streams = Streams.ofProcess();
    for (PatternIndex algorithm : PatternIndex.all()) {
      Main.run(List.of("index", "-a", algorithm.name(), "-o", index, text, large), streams);
      Main.run(List.of("search", "rare", index), streams);
      Main.run(List.of("search", "-w", "-E", "ra(re|w)+", index), streams);
      Main.run(List.of("count", "abra", index), streams);
      Main.run(List.of("search", "-i", "rare", index), streams);
      Main.run(List.of("search", "--limit", "2", "-g", "l*", "-E", "[a-d]+ra", index), streams);
    }
    for (String command : List.of("count", "search", "locate", "docs")) {
      Main.run(List.of(command, "abra", index, text), streams);
      Main.run(List.of(command, "abra", folder.toString(), "-"), streams);
      Main.run(List.of(command, "-i", "-E", "ab+ra", text), streams);
      Main.run(List.of(command, "-f", text, text), streams);
      Main.run(List.of(command, "--json", "-f", text, index), streams);
    }
    // So many files are shared between threads.
    List<String> many = new ArrayList<>(List.of("search", "--limit", "1500", "abra"));
    many.addAll(Collections.nCopies(200, text));
    Main.run(many, streams);
    Path reads = folder.resolve("reads");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(reads))) {
      out.write(">read\nGATTACAGATTACA\n".getBytes(US_ASCII));
    }
    Main.run(
        List.of("locate", "--both-strands", "-f", reads.toString(), index, reads.toString()),
        streams);
    for (String command : List.of("extract", "info", "verify")) {
      Main.run(List.of(command, index), streams);
    }
    if (args.length > 1) {
      scanAtLength(folder, streams);
    }
  }

  private static void scanAtLength(Path folder, Streams streams) throws IOException {
    Path tree = folder.resolve("tree");
    Random random = new Random(1);
    for (int file = 0; file < FILES; file++) {
      StringBuilder code = new StringBuilder();
      for (int line = random.nextInt(file == 0 ? FILES * FILES : FILES); line >= 0; line--) {
        code.append("\tstatic int ").append(Long.toString(random.nextLong(), Character.MAX_RADIX));
        code.append(random.nextInt(FILES) == 0 ? " = rare_name(x);\n" : " = name(x);\n");
      }
      Path directory = Files.createDirectories(tree.resolve("d" + file % (FILES / 10)));
      Files.writeString(directory.resolve(file + ".c"), code);
    }
    for (int round = 0; round < ROUNDS; round++) {
      Main.run(List.of("search", "rare_name", tree.toString()), streams);
      Main.run(List.of("search", "-E", "rare_n[a-z]+", tree.toString()), streams);
    }
  }
}
