package dev.pajar.spark;

import dev.pajar.Query;
import org.apache.spark.api.java.function.Function;
import picocli.CommandLine.Option;

/**
 * The job's options that say how patterns match. Its fields are set by the parser, and it travels
 * to the tasks.
 */
@SuppressWarnings({"FieldCanBeFinal", "FieldCanBeLocal"})
final class MatchFlags implements Function<Query, Query> {
  private static final long serialVersionUID = 1;

  @Option(
      names = {"-E", "--extended-regexp"},
      description = "Patterns are regular expressions.")
  private boolean regex;

  @Option(
      names = {"-i", "--ignore-case"},
      description = "Match letters of either case.")
  private boolean ignoreCase;

  @Option(
      names = {"-w", "--word-regexp"},
      description = "Match only whole words.")
  private boolean words;

  @Option(
      names = {"-x", "--line-regexp"},
      description = "Match only whole lines.")
  private boolean lines;

  @Option(names = "--mismatches", paramLabel = "K", description = "Let up to K characters differ.")
  private int mismatches;

  @Option(names = "--edits", paramLabel = "K", description = "Allow up to K edits.")
  private int edits;

  @Option(names = "--iupac", description = "Read IUPAC codes as the bases that they stand for.")
  private boolean iupac;

  @Option(names = "--both-strands", description = "Also match each reverse complement.")
  private boolean bothStrands;

  @Override
  public Query call(Query exact) {
    Query query = exact.mismatches(mismatches).edits(edits);
    query = regex ? query.regex() : query;
    query = ignoreCase ? query.ignoreCase() : query;
    query = words ? query.wholeWords() : query;
    query = lines ? query.wholeLines() : query;
    query = iupac ? query.iupac() : query;
    return bothStrands ? query.bothStrands() : query;
  }
}
