package dev.pajar.cli;

import dev.pajar.Searchable;
import dev.pajar.formats.Formats;
import dev.pajar.input.InputFormat;
import dev.pajar.input.InputOptions;
import dev.pajar.input.Omission;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** The options that say how inputs become documents. */
final class InputFlags {
  static final List<Flag> ALL =
      List.of(
          Flag.FORMAT,
          Flag.FIELD,
          Flag.ENCODING,
          Flag.KEEP_CASE,
          Flag.INCLUDE,
          Flag.EXCLUDE,
          Flag.GLOB,
          Flag.GITIGNORE);

  /** Those that also select the documents of an index. */
  static final List<Flag> GLOBS = List.of(Flag.INCLUDE, Flag.EXCLUDE, Flag.GLOB);

  private InputFlags() {}

  /** Checks the options, and returns what they ask for. */
  static InputOptions options(Arguments arguments, Omission.Listener omissions) {
    InputFormat format = format(arguments.value(Flag.FORMAT, "auto"));
    boolean json = arguments.value(Flag.FORMAT, "").equals("jsonl");
    if (json != arguments.has(Flag.FIELD)) {
      throw new IllegalArgumentException(
          "--format jsonl and --field NAME go together; give both, or neither");
    }
    if (format == InputFormat.RAW && arguments.has(Flag.ENCODING)) {
      throw new IllegalArgumentException("--format raw decodes nothing; drop it or --encoding");
    }
    InputOptions options =
        json ? Formats.jsonLines(arguments.values(Flag.FIELD)) : Formats.all().format(format);
    for (String glob : arguments.values(Flag.INCLUDE)) {
      options = options.include(glob);
    }
    for (String glob : arguments.values(Flag.EXCLUDE)) {
      options = options.exclude(glob);
    }
    for (String glob : arguments.values(Flag.GLOB)) {
      options = options.glob(glob);
    }
    return options
        .gitignore(arguments.has(Flag.GITIGNORE))
        .encoding(encoding(arguments))
        .keepCase(arguments.has(Flag.KEEP_CASE))
        .onOmission(omissions);
  }

  static boolean hasGlobs(Arguments arguments) {
    return arguments.has(Flag.INCLUDE) || arguments.has(Flag.EXCLUDE) || arguments.has(Flag.GLOB);
  }

  /** Warns if the globs are meant for files of sequences, and an index does not record those. */
  static void checkSequences(String name, Searchable index, Arguments arguments, Streams streams) {
    if (namesSequenceFiles(arguments)
        && index.documents().stream()
            .anyMatch(each -> index.isSequence(each) && index.source(each).equals(each.name()))) {
      streams.tell(
          name
              + ": does not record the files of its sequences, so the globs go by their identifiers");
    }
  }

  private static boolean namesSequenceFiles(Arguments arguments) {
    Pattern suffix = Pattern.compile("(?i)[.{,](fa|fas|fasta|fna|faa|ffn|fq|fastq)\\b");
    return GLOBS.stream()
        .flatMap(flag -> arguments.values(flag).stream())
        .anyMatch(suffix.asPredicate());
  }

  private static InputFormat format(String name) {
    return switch (name) {
      case "auto" -> InputFormat.AUTO;
      case "fasta" -> InputFormat.FASTA;
      case "fastq" -> InputFormat.FASTQ;
      case "lines", "jsonl" -> InputFormat.LINES;
      case "raw" -> InputFormat.RAW;
      default ->
          throw Arguments.invalid(Flag.FORMAT, name, "auto, fasta, fastq, lines, jsonl or raw");
    };
  }

  static Charset encoding(Arguments arguments) {
    if (!arguments.has(Flag.ENCODING)) {
      return StandardCharsets.UTF_8;
    }
    String name = arguments.required(Flag.ENCODING);
    try {
      // Java knows latin1, but not the latin-1 that Python and Emacs write.
      return Charset.forName(name.replaceFirst("(?i)^latin-", "latin"));
    } catch (IllegalArgumentException unknown) {
      throw Arguments.invalid(
          Flag.ENCODING, name, "a name such as windows-1252, latin1, UTF-16LE or Shift_JIS");
    }
  }
}
