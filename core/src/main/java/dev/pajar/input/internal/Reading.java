package dev.pajar.input.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.Document;
import dev.pajar.Searchable;
import dev.pajar.input.Input;
import dev.pajar.input.InputFormat;
import dev.pajar.input.InputOptions;
import dev.pajar.input.Omission;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.documents.Globs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How inputs become documents: the one implementation of {@link InputOptions}.
 *
 * @param records what divides text into records named by their lines, in place of the format
 * @param encoding that of text with no byte-order mark
 * @param unpackers the compressions and archives to detect beside gzip
 * @param output the file to leave out of directories
 * @param errors who hears of what cannot be read, or null if that is thrown
 */
public record Reading(
    InputFormat format,
    @Nullable Unpacker records,
    Charset encoding,
    boolean keepCase,
    Globs globs,
    List<Unpacker> unpackers,
    @Nullable Path output,
    Omission.Listener omissions,
    boolean gitignore,
    @Nullable Consumer<IOException> errors)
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
          new Warnings(null, "InputOptions.encoding"),
          false,
          null);

  @Override
  public Reading format(InputFormat format) {
    Objects.requireNonNull(format);
    return new Reading(
        format, null, encoding, keepCase, globs, unpackers, output, omissions, gitignore, errors);
  }

  @Override
  public Reading encoding(Charset encoding) {
    Objects.requireNonNull(encoding);
    return new Reading(
        format, records, encoding, keepCase, globs, unpackers, output, omissions, gitignore,
        errors);
  }

  @Override
  public Reading keepCase(boolean keepCase) {
    return new Reading(
        format, records, encoding, keepCase, globs, unpackers, output, omissions, gitignore,
        errors);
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
  public Reading glob(String glob) {
    return selecting(globs.withRule(glob));
  }

  @Override
  public Reading gitignore(boolean gitignore) {
    return new Reading(
        format, records, encoding, keepCase, globs, unpackers, output, omissions, gitignore,
        errors);
  }

  @Override
  public boolean excludes(Input file) {
    return globs.below(file.name()).excludes(file.name(), /* isDirectory= */ false);
  }

  @Override
  public Predicate<Document> selection(Searchable index) {
    return new IndexSelection(globs, index);
  }

  @Override
  public Reading onError(Consumer<IOException> listener) {
    Objects.requireNonNull(listener);
    return new Reading(
        format, records, encoding, keepCase, globs, unpackers, output, omissions, gitignore,
        listener);
  }

  @Override
  public Reading excludeOutput(Path file) {
    Objects.requireNonNull(file);
    return new Reading(
        format, records, encoding, keepCase, globs, unpackers, file, omissions, gitignore, errors);
  }

  @Override
  public Reading onOmission(Omission.Listener listener) {
    Objects.requireNonNull(listener);
    return new Reading(
        format, records, encoding, keepCase, globs, unpackers, output, listener, gitignore, errors);
  }

  /** Returns a copy that detects these compressions and archives beside gzip. */
  public Reading unpacking(List<Unpacker> unpackers) {
    return new Reading(
        format, records, encoding, keepCase, globs, unpackers, output, omissions, gitignore,
        errors);
  }

  /** Returns a copy that divides text into records, in place of its format. */
  public Reading dividing(Unpacker records) {
    return new Reading(
        InputFormat.LINES,
        records,
        encoding,
        keepCase,
        globs,
        unpackers,
        output,
        omissions,
        gitignore,
        errors);
  }

  /** Returns a copy whose globs are anchored at an argument of this name. */
  public Reading below(String argument) {
    return globs.isEmpty() ? this : selecting(globs.below(argument));
  }

  /** Tells the listener that an input cannot be read, or throws if there is none. */
  public void fail(IOException failure) throws IOException {
    if (errors == null) {
      throw failure;
    }
    Workers.checkInterrupt();
    errors.accept(failure);
  }

  private Reading selecting(Globs globs) {
    return new Reading(
        format, records, encoding, keepCase, globs, unpackers, output, omissions, gitignore,
        errors);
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
