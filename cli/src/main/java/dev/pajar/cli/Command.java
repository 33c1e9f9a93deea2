package dev.pajar.cli;

import java.io.IOException;
import java.util.List;

/** A subcommand. To add one, list it in {@link Main#COMMANDS}. */
interface Command {
  /** What the parser accepts and the help shows. */
  record Usage(
      String name, String synopsis, String summary, List<Flag> flags, List<String> examples) {}

  Usage usage();

  /**
   * Does the work, and returns false if it was a search that found nothing.
   *
   * @throws IllegalArgumentException for bad input, with a message for the user
   */
  boolean run(Arguments arguments, Streams streams) throws IOException;
}
