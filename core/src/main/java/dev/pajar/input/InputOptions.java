package dev.pajar.input;

import dev.pajar.input.internal.Reading;
import java.nio.charset.Charset;
import java.nio.file.Path;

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
   * elements of a path, and may hold {@code *}, {@code **}, {@code ?}, {@code [a-z]} and <code>
   * {a,b}</code>.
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
   * Sets the file that the results go to, which is then left out of directories under whatever name
   * it has there. It need not exist.
   */
  InputOptions excludeOutput(Path file);

  /**
   * Sets who is told of each omission. By default all but those of {@link Omission#GLOB} are
   * warnings of the {@link System.Logger} named {@code dev.pajar.input}.
   */
  InputOptions onOmission(Omission.Listener listener);
}
