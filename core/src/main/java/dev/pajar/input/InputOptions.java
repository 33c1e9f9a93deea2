package dev.pajar.input;

import dev.pajar.Document;
import dev.pajar.Searchable;
import dev.pajar.input.internal.Reading;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * How {@linkplain Input inputs} become documents. Immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * InputOptions sources = InputOptions.defaults().include("*.java").exclude("target");
 * }</pre>
 *
 * <p>To read archives and more compressions, start from {@code Formats.all()} of the module {@code
 * dev.pajar.formats} instead.
 */
public sealed interface InputOptions permits Reading {
  /**
   * Returns the options that read every file, and know gzip, FASTA, FASTQ, and UTF-16 and UTF-32
   * with a byte-order mark, by their content.
   */
  static InputOptions defaults() {
    return Reading.DEFAULTS;
  }

  /** Sets the format, in place of any other. The default is {@link InputFormat#AUTO}. */
  InputOptions format(InputFormat format);

  /**
   * Sets the encoding of text that has no byte-order mark, which is then read as UTF-8. The default
   * is UTF-8, and keeps any bytes as they are.
   */
  InputOptions encoding(Charset encoding);

  /**
   * Sets whether FASTA and FASTQ records keep their case, and are matched exactly. By default each
   * is a {@linkplain dev.pajar.DocumentIndex.Builder#addSequence sequence}.
   */
  InputOptions keepCase(boolean keepCase);

  /**
   * Reads only the files that match this glob or another included one. A glob matches the last
   * elements of a path, or with a leading slash all of it below the input. With a trailing slash it
   * matches only directories. It may hold {@code *}, {@code **}, {@code ?}, {@code [a-z]}, {@code
   * [[:digit:]]} and <code>{a,b}</code>.
   *
   * @throws IllegalArgumentException if the glob is malformed
   */
  InputOptions include(String glob);

  /**
   * Leaves out the files and directories that match a glob, even if they are included.
   *
   * @throws IllegalArgumentException if the glob is malformed
   */
  InputOptions exclude(String glob);

  /**
   * Adds a rule as ripgrep's {@code -g} does: a glob as in {@code .gitignore} that keeps what it
   * matches, or after {@code !} leaves it out. The last rule that matches a path decides. If any
   * rule keeps, a file that none matches is left out. A file that is itself an input is read.
   *
   * @throws IllegalArgumentException if the glob is malformed
   */
  InputOptions glob(String glob);

  /**
   * Sets whether to leave out of directories what git ignores, by the {@code .gitignore} files from
   * the top of the repository down and by {@code .git/info/exclude}. A {@link #glob} wins over
   * them. Each such path is an {@link Omission#GLOB}.
   */
  InputOptions gitignore(boolean gitignore);

  /** Returns whether a file that is itself an input is {@linkplain #exclude excluded} unopened. */
  boolean excludes(Input file);

  /**
   * Returns which documents of an index the globs select, for {@link dev.pajar.Query#where}. They
   * are those that the globs would select among the inputs that it was built from. A record is also
   * matched by its own name. If the index does not record its inputs, as those of release 1.0 do
   * not, the deepest directory that holds all its documents stands for them.
   */
  Predicate<Document> selection(Searchable index);

  /**
   * Sets the file that the results go to, which is then left out of directories under whatever name
   * it has there. It need not exist.
   */
  InputOptions excludeOutput(Path file);

  /**
   * Sets who is told of each omission. By default all but those of {@link Omission#GLOB} are
   * warnings of the {@link System.Logger} named {@code dev.pajar.input}.
   */
  InputOptions onOmission(Omission.Listener listener);

  /**
   * Sets who is told of each file, member or directory that cannot be read. Reading then goes on
   * with the next, where by default it throws. The listener runs on the calling thread, in a scan
   * after the results before the failure, and may throw to stop. Each message names the path.
   */
  InputOptions onError(Consumer<IOException> listener);
}
