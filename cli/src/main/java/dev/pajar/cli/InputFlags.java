package dev.pajar.cli;

import dev.pajar.Document;
import dev.pajar.Searchable;
import dev.pajar.formats.Formats;
import dev.pajar.input.InputFormat;
import dev.pajar.input.InputOptions;
import dev.pajar.input.Omission;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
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

  /**
   * Warns if the globs keep all the sequences of an index or none, as those meant for files do. If
   * they keep some other document and name no file of sequences, they are taken to be for the text.
   */
  static void checkSequences(
      String name,
      Searchable index,
      Predicate<Document> selection,
      Arguments arguments,
      Streams streams) {
    boolean keepsOne = false;
    boolean dropsOne = false;
    boolean keepsText = false;
    for (Document document : index.documents()) {
      if (index.isSequence(document)) {
        boolean kept = selection.test(document);
        keepsOne |= kept;
        dropsOne |= !kept;
      } else {
        keepsText = keepsText || selection.test(document);
      }
    }
    if (keepsOne != dropsOne && (!keepsText || namesSequenceFiles(arguments))) {
      streams.tell(
          name
              + ": the globs keep "
              + (keepsOne ? "all" : "none")
              + " of its sequences, which go by their identifiers and not by their files");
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
