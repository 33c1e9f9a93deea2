package dev.pajar.bench.peers;

import dev.pajar.bench.peers.LineQuery.Kind;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Russ Cox's Code Search, an index of the trigrams of each file. It leaves out hidden files and
 * those that do not look like text, so its answers are checked only on the files that it has.
 */
final class Csearch {
  static final String NAME = "csearch";
  private static final String INDEX = "csearch.index";
  private static final Pattern AFTER_NAME = Pattern.compile(":[0-9]+:");

  private final Path index;
  private final Set<String> files;

  /** Opens the index of a corpus, which is built first if need be. */
  Csearch(Trial trial) throws IOException {
    index = index(trial);
    files = Set.copyOf(LineSide.printedBy(command(index, NAME, "-l", "^")));
    if (files.isEmpty()) {
      // A damaged index has the exit status of no match, and would agree with any answer.
      throw new IOException("csearch finds no files in " + index);
    }
  }

  /** Looks on the path, since neither command has an option that succeeds without an index. */
  static boolean isInstalled() {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, NAME)));
  }

  /** Returns the side that builds the index. The caller runs it, and later rows query its file. */
  static Side builder(Trial trial) {
    Path index = trial.pajar().cache().claim(INDEX);
    return new BuildProcess(command(index, "cindex", "-reset"), index);
  }

  static Path index(Trial trial) throws IOException {
    return trial
        .pajar()
        .cache()
        .get(INDEX, file -> Sides.once(trial.corpus().file(), builder(trial)));
  }

  /** Returns its side, or none for a query that it has no options for. */
  List<LineSide> search(LineQuery query) {
    if (query.kind() != Kind.LITERAL && query.kind() != Kind.EXPRESSION) {
      return List.of();
    }
    String pattern =
        query.kind() == Kind.LITERAL ? Pattern.quote(query.pattern()) : query.pattern();
    ProcessBuilder command = command(index, NAME, "-n", pattern);
    return List.of(
        new LineSide(
            NAME,
            () -> LineSide.printedBy(command),
            line -> files.contains(AFTER_NAME.split(line, 2)[0])));
  }

  private static ProcessBuilder command(Path index, String... words) {
    ProcessBuilder command = new ProcessBuilder(words);
    command.environment().put("CSEARCHINDEX", index.toString());
    return command;
  }
}
