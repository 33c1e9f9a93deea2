package dev.pajar.bench.peers;

import dev.pajar.bench.peers.LineQuery.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The commands of pajar and ripgrep on a directory. Both read every file as bytes. */
final class LineCommands {
  static final int THREADS = 2;
  static final String SCAN = "pajar's scan";
  static final String RIPGREP = "rg";

  private final String launcher;
  private final Path directory;
  private final IndexCache cache;

  LineCommands(Trial trial) throws IOException {
    this.launcher = Programs.launcher();
    this.directory = trial.corpus().file();
    this.cache = trial.pajar().cache();
  }

  /** Returns the side that builds an index. The caller runs it, and later rows query its file. */
  Side builder(String algorithm) {
    Path index = cache.claim(algorithm + ".pajar");
    List<String> arguments = List.of("--format=raw", "-a", algorithm, "-o", index.toString());
    return new BuildProcess(pajar("index", arguments), index);
  }

  /** Returns the file of an index, which is built first if need be. */
  Path index(String algorithm) throws IOException {
    return cache.get(algorithm + ".pajar", index -> Sides.once(directory, builder(algorithm)));
  }

  /** Returns the side that updates a collection, with the input that it is run on. */
  Side update(List<String> arguments, Path collection) {
    return new BuildProcess(pajar("update", arguments, collection.toString()), collection);
  }

  LineSide search(String name, LineQuery query, Path index) {
    ProcessBuilder command = pajar("search", query.arguments(), index.toString());
    return new LineSide(name, () -> LineSide.printedBy(command));
  }

  LineSide scan(LineQuery query) {
    ProcessBuilder command =
        pajar("search", query.arguments(), "--format=raw", directory.toString());
    return new LineSide(SCAN, () -> LineSide.printedBy(command));
  }

  /** Returns ripgrep's side, or none for a limit on all lines, which it does not have. */
  List<LineSide> ripgrep(LineQuery query) {
    if (query.kind() == Kind.FIRST_LINES) {
      return List.of();
    }
    ProcessBuilder command = new ProcessBuilder("rg", "--no-config", "-Hna", "-uu", "-g!.git");
    List<String> words = command.command();
    words.addAll(List.of("--no-heading", "--encoding=none", "-j" + THREADS));
    if (query.kind() != Kind.EXPRESSION) {
      words.add("-F");
    }
    if (query.kind() == Kind.COUNT_OTHERS) {
      words.addAll(List.of("-cv", "--include-zero"));
    }
    words.addAll(List.of("--", query.pattern(), directory.toString()));
    return List.of(new LineSide(RIPGREP, () -> LineSide.printedBy(command)));
  }

  private ProcessBuilder pajar(String verb, List<String> arguments, String... more) {
    List<String> command = new ArrayList<>(List.of(launcher, verb, "--threads=" + THREADS));
    command.addAll(arguments);
    command.addAll(List.of(more));
    return Programs.process(command);
  }
}
