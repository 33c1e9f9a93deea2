package dev.pajar.input.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.input.InputFormat;
import dev.pajar.input.InputOptions;
import dev.pajar.input.Omission;
import dev.pajar.internal.documents.Globs;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How inputs become documents: the one implementation of {@link InputOptions}.
 *
 * @param records what divides text into records named by their lines, in place of the format
 * @param encoding that of text with no byte-order mark
 * @param unpackers the compressions and archives to detect beside gzip
 * @param output the file to leave out of directories
 */
public record Reading(
    InputFormat format,
    @Nullable Unpacker records,
    Charset encoding,
    boolean keepCase,
    Globs globs,
    List<Unpacker> unpackers,
    @Nullable Path output,
    Omission.Listener omissions)
    implements InputOptions {
  public static final Reading DEFAULTS =
      new Reading(
          InputFormat.AUTO,
          null,
          UTF_8,
          false,
          Globs.NONE,
          List.of(),
          null,
          new Warnings(null, "InputOptions.encoding"));

  @Override
  public Reading format(InputFormat format) {
    Objects.requireNonNull(format);
    return new Reading(format, null, encoding, keepCase, globs, unpackers, output, omissions);
  }

  @Override
  public Reading encoding(Charset encoding) {
    Objects.requireNonNull(encoding);
    return new Reading(format, records, encoding, keepCase, globs, unpackers, output, omissions);
  }

  @Override
  public Reading keepCase(boolean keepCase) {
    return new Reading(format, records, encoding, keepCase, globs, unpackers, output, omissions);
  }

  @Override
  public Reading include(String glob) {
    return selecting(globs.including(glob));
  }

  @Override
  public Reading exclude(String glob) {
    return selecting(globs.excluding(glob));
  }

  @Override
  public Reading excludeOutput(Path file) {
    Objects.requireNonNull(file);
    return new Reading(format, records, encoding, keepCase, globs, unpackers, file, omissions);
  }

  @Override
  public Reading onOmission(Omission.Listener listener) {
    Objects.requireNonNull(listener);
    return new Reading(format, records, encoding, keepCase, globs, unpackers, output, listener);
  }

  /** Returns a copy that detects these compressions and archives beside gzip. */
  public Reading unpacking(List<Unpacker> unpackers) {
    return new Reading(format, records, encoding, keepCase, globs, unpackers, output, omissions);
  }

  /** Returns a copy that divides text into records, in place of its format. */
  public Reading dividing(Unpacker records) {
    return new Reading(
        InputFormat.LINES, records, encoding, keepCase, globs, unpackers, output, omissions);
  }

  private Reading selecting(Globs globs) {
    return new Reading(format, records, encoding, keepCase, globs, unpackers, output, omissions);
  }

  /** Returns whether all detection is off. */
  public boolean isRaw() {
    return format == InputFormat.RAW;
  }

  /** Returns whether a file or a member that was not named by the user has to be opened. */
  boolean opens(String name) {
    return globs.includes(name) || (!isRaw() && !unpackers.isEmpty() && Globs.mayBeArchive(name));
  }
}
