package dev.pajar.cli;

import java.io.IOException;
import java.util.List;

/** Runs one command, and turns whatever goes wrong into one line and an exit status. */
public final class Main {
  /** In the order of the help. */
  static final List<Command> COMMANDS =
      List.of(
          new IndexCommand(),
          new SearchCommand(),
          new CountCommand(),
          new LocateCommand(),
          new DocsCommand(),
          new MemsCommand(),
          new NextCommand(),
          new ListCommand(),
          new ExtractCommand(),
          new MergeCommand(),
          new UpdateCommand(),
          new DeleteCommand(),
          new CompactCommand(),
          new InfoCommand(),
          new VerifyCommand(),
          new AlgorithmsCommand(),
          new CompareCommand(),
          new BwtCommand(),
          new UnbwtCommand(),
          new Lz77Command());

  private static final int SUCCESS = 0;
  private static final int NO_MATCH = 1;
  private static final int ERROR = 2;

  private Main() {}

  /** Exits with 0 for a match or success, 1 for no match, and 2 for an error. */
  public static void main(String[] args) {
    System.exit(run(SystemText.arguments(args), Streams.ofProcess()));
  }

  static int run(List<String> words, Streams streams) {
    try {
      try {
        boolean succeeded = dispatch(words, streams);
        return streams.failed().get() ? ERROR : succeeded ? SUCCESS : NO_MATCH;
      } finally {
        streams.out().flush();
      }
    } catch (IOException | RuntimeException | Error failure) {
      if (failure.getCause() instanceof Output.ClosedPipeException) {
        return SUCCESS;
      }
      streams.tell(Failures.describe(failure));
      return ERROR;
    }
  }

  private static boolean dispatch(List<String> words, Streams streams) throws IOException {
    for (Command command : COMMANDS) {
      if (!words.isEmpty() && command.usage().name().equals(words.get(0))) {
        List<String> rest = words.subList(1, words.size());
        // Starting the parser costs some 20 ms, so it runs only if it has work.
        return hasFlag(rest)
            ? Parser.run(command, rest, streams)
            : command.run(new Arguments(command.usage(), rest), streams);
      }
    }
    Parser.runWithoutCommand(words, streams);
    return true;
  }

  private static boolean hasFlag(List<String> words) {
    for (String word : words) {
      if (word.length() > 1 && word.startsWith("-")) {
        return true;
      }
    }
    return false;
  }
}
