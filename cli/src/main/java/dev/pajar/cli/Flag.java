package dev.pajar.cli;

/** The options of all commands. Each command lists those that it takes. */
enum Flag {
  OUTPUT("-o --output", "FILE", "The file to write. It is replaced all at once, or not at all."),
  PATTERN_FILE(
      "-f --file", "FILE", "Take the patterns from FILE: lines, FASTA, FASTQ or Pizza&Chili."),
  PATTERN(
      "-e --pattern", "PATTERN", "A pattern, in place of any PATTERN argument. May be repeated."),
  HEX("--hex", "", "Read each pattern as pairs of hexadecimal digits."),
  FIXED("-F --fixed-strings", "", "Take each pattern as it is. That is the default."),
  IGNORE_CASE("-i --ignore-case", "", "Match letters of either case."),
  SMART_CASE(
      "-S --smart-case", "", "Match letters of either case, unless a pattern has a capital."),
  WORDS("-w --word-regexp", "", "Take only matches with no letter, digit or _ beside them."),
  LINES("-x --line-regexp", "", "Take only matches that are a whole line."),
  CRLF("--crlf", "", "Let $ and -x allow a carriage return before the end of a line."),
  TEXT_ONLY("-I", "", "Take a document that holds a zero byte as one with no match."),
  REGEX("-E --regex", "", "Read each pattern as a regular expression. An offset is a match's end."),
  EXACT(
      "--exact",
      "FROM-TO",
      "Allow no error in these places of a pattern, from 1. May be repeated."),
  MISMATCHES("--mismatches", "K", "Allow up to K characters to differ."),
  EDITS(
      "--edits",
      "K",
      "Allow up to K characters to be inserted, deleted or replaced. An offset is a match's end."),
  BEST("--best", "", "Take only each pattern's matches with the fewest errors."),
  IUPAC("--iupac", "", "Let an IUPAC code, such as R or N, match each base that it stands for."),
  BOTH_STRANDS("--both-strands", "", "Also match the reverse complement of each pattern."),
  BED("--bed", "", "Print BED6: document, start, end, pattern, 0 and strand."),
  SPANS("--spans", "", "Print the start, the end and the errors of each match."),
  OR("--or", "PATTERN", "Also take the documents that hold this. May be repeated."),
  AND("--and", "PATTERN", "Keep only the documents that hold this too. May be repeated."),
  NOT("--not", "PATTERN", "Leave out the documents that hold this. May be repeated."),
  COUNTS("--counts", "", "Print the number of matches after each name."),
  SOURCES("--sources", "", "Print the files that the records came from, in place of the records."),
  EACH("--each", "", "Print PATTERN-NUMBER<tab>NAME for each pattern that a document holds."),
  MIN_LENGTH("--min-length", "N", "Leave out the stretches of under N bytes. The default is 20."),
  TOP("--top", "K", "Print the K documents with the most matches, and their numbers."),
  AFTER("-A --after-context", "N", "Also print N lines after each that matches."),
  BEFORE("-B --before-context", "N", "Also print N lines before each that matches."),
  CONTEXT("-C --context", "N", "Also print N lines before and after each that matches."),
  COUNT_LINES("-c --count", "", "Print only the number of matching lines in each document."),
  NAMES_ONLY("-l --files-with-matches", "", "Print only the name of each document that matches."),
  NAMES_WITHOUT(
      "-L --files-without-match",
      "",
      "Print only the name of each document with no line to print."),
  INVERT("-v --invert-match", "", "Select the lines that do not match."),
  ONLY_MATCHING("-o --only-matching", "", "Print each match alone, on a line of its own."),
  QUIET("-q --quiet", "", "Print nothing, and stop at the first match."),
  MAX_COUNT("-m --max-count", "N", "Stop in each document after N matching lines."),
  BYTE_OFFSET(
      "-b --byte-offset", "", "Also print the offset of each line, or with -o of each match."),
  COLUMN("--column", "", "Also print the column of the first match, in bytes from 1."),
  NULL("-Z --null", "", "End each name with a zero byte, and print it as it is."),
  COLOUR("--color", "WHEN", "Colour the results: never, always, or auto for a terminal."),
  NO_NAMES("-h --no-filename", "", "Leave out the names of the documents."),
  WITH_NAMES("-H --with-filename", "", "Print the names of the documents. That is the default."),
  LINE_NUMBERS("-n --line-number", "", "Print line numbers, as is always done."),
  RECURSIVE("-r --recursive", "", "Search under each directory, as is always done."),
  MAX_COLUMNS(
      "--max-columns",
      "N",
      "Cut a line of over N bytes to N, around its first match; 0 cuts none. By default a line of"
          + " over 4096 is cut to 256."),
  ALGORITHM("-a --algorithm", "NAME", "The algorithm for plain input: see 'pajar algorithms'."),
  ALGORITHMS(
      "-a --algorithm", "NAMES", "Run only these, with commas between them. May be repeated."),
  SET("--set", "KEY=VALUE", "Set an option of the algorithm. May be repeated."),
  FORMAT(
      "--format",
      "FORMAT",
      "How to read input: auto, fasta, fastq, lines, jsonl, or raw for the bytes as they are."),
  FIELD(
      "--field",
      "NAME",
      "A field of each JSON record to read, such as http.path. May be repeated."),
  ENCODING("--encoding", "NAME", "The encoding of text that has no byte-order mark."),
  KEEP_CASE("--keep-case", "", "Keep soft-masked bases in lower case, where they match only that."),
  INCLUDE("--include", "GLOB", "Read only the files that match. May be repeated."),
  EXCLUDE("--exclude", "GLOB", "Leave out the files and directories that match. May be repeated."),
  GLOB(
      "-g --glob",
      "GLOB",
      "Keep what matches, or with !GLOB leave it out. The last that matches decides."),
  GITIGNORE("--gitignore", "", "Leave out what .gitignore files and .git/info/exclude ignore."),
  KEEP_GOING("--keep-going", "", "Leave out what cannot be read, say which, and exit with 2."),
  THREADS("--threads", "N", "Use at most N threads. The default is one for each processor."),
  MEMORY("--memory", "SIZE", "Work in SIZE, such as 800M or 1.5G, beside Java's own 150 MB."),
  TIME(
      "--time",
      "SECONDS",
      "Measure for at most so long, once the input is read. The default is 60."),
  RLE("--rle", "", "Encode runs of equal bytes by their length."),
  BARE("--bare", "", "Write only the bytes, as divbwt makes them, and report the primary index."),
  PRIMARY("--primary", "N", "Take FILE as a bare transform with this primary index."),
  PROFILE("--profile", "", "Print the time and memory of each phase, and the peak resident size."),
  COUNT("--count", "", "Print only the number of phrases."),
  EXPLAIN("--explain", "", "Print each plan and its estimated time on standard error."),
  LIMIT("--limit", "N", "Print only the first N results."),
  FROM("--from", "N", "Start at this 0-based offset."),
  LENGTH("--length", "N", "Print at most N bytes."),
  REGIONS("--regions", "BED", "Print each interval of a BED file as FASTA, on its strand."),
  REGION("--region", "NAME:FROM-TO", "Print these bases, from 1, as FASTA. May be repeated."),
  HTML("--html", "FILE", "Also write a page with plots, which needs no other file."),
  CSV("--csv", "", "Print CSV, with a header."),
  JSON("--json", "", "Print JSON, one object a line.");

  private final String names;
  private final String label;
  private final String help;

  Flag(String names, String label, String help) {
    this.names = names;
    this.label = label;
    this.help = help;
  }

  /** Returns the spellings, shortest first. */
  String[] names() {
    return names.split(" ", -1);
  }

  /** Returns what the help calls the value, or nothing if there is no value. */
  String label() {
    return label;
  }

  String help() {
    return help;
  }

  /** Returns whether the value is the next word, whatever that looks like. */
  boolean takesAnyWord() {
    return this == PATTERN || this == OR || this == AND || this == NOT;
  }

  /** Returns whether a later value replaces an earlier one, as it does for grep. */
  boolean lastWins() {
    return this == AFTER
        || this == BEFORE
        || this == CONTEXT
        || this == MAX_COUNT
        || this == COLOUR;
  }

  boolean repeats() {
    return switch (this) {
      case ALGORITHMS,
          SET,
          FIELD,
          PATTERN_FILE,
          PATTERN,
          OR,
          AND,
          NOT,
          INCLUDE,
          EXCLUDE,
          GLOB,
          EXACT,
          REGION ->
          true;
      default -> false;
    };
  }
}
