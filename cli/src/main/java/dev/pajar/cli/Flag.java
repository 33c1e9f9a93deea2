package dev.pajar.cli;

/** The options of all commands. Each command lists those that it takes. */
enum Flag {
  OUTPUT("-o --output", "FILE", "The file to write. It is replaced all at once, or not at all."),
  PATTERN_FILE(
      "-f --file", "FILE", "Take the patterns from FILE, one a line, in place of PATTERN."),
  IGNORE_CASE("-i --ignore-case", "", "Match letters of either case."),
  REGEX("-E --regex", "", "Read each pattern as a regular expression. An offset is a match's end."),
  MISMATCHES("--mismatches", "K", "Allow up to K characters to differ."),
  EDITS(
      "--edits",
      "K",
      "Allow up to K characters to be inserted, deleted or replaced. An offset is a match's end."),
  ALGORITHM("-a --algorithm", "NAME", "The algorithm for plain input: see 'pajar algorithms'."),
  SET("--set", "KEY=VALUE", "Set an option of the algorithm. May be repeated."),
  FORMAT("--format", "FORMAT", "How to read input: raw takes the bytes exactly as they are."),
  THREADS("--threads", "N", "Use at most N threads. The default is one for each processor."),
  MEMORY("--memory", "SIZE", "Work in SIZE, such as 800M or 1.5G, beside Java's own 150 MB."),
  RLE("--rle", "", "Encode runs of equal bytes by their length."),
  BARE("--bare", "", "Write only the bytes, as divbwt makes them, and report the primary index."),
  PRIMARY("--primary", "N", "Take FILE as a bare transform with this primary index."),
  PROFILE("--profile", "", "Print the time and memory of each phase, and the peak resident size."),
  COUNT("--count", "", "Print only the number of phrases."),
  LIMIT("--limit", "N", "Print only the first N results."),
  FROM("--from", "N", "Start at this 0-based offset."),
  LENGTH("--length", "N", "Print at most N bytes."),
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

  boolean repeats() {
    return this == SET || this == PATTERN_FILE;
  }
}
