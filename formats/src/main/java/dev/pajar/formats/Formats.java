package dev.pajar.formats;

import dev.pajar.input.InputOptions;
import dev.pajar.input.internal.Reading;
import java.util.Objects;

/**
 * Options that read more formats than {@link InputOptions#defaults}, and are otherwise the same. No
 * decoder is loaded until an input needs it.
 *
 * <pre>{@code
 * reader.options(Formats.all().include("*.c")).read(Path.of("linux.tar.xz"));
 * }</pre>
 */
public final class Formats {
  private Formats() {}

  /**
   * Returns options that also know tar, zip, bzip2, xz and zstd by their content, and inside each
   * other. A member of an archive is named {@code ARCHIVE!/PATH}. Later releases may know more.
   */
  public static InputOptions all() {
    return Reading.DEFAULTS.unpacking(Packing.unpackers());
  }

  /**
   * Returns options that unpack as {@link #all} does, and then read JSON Lines. One field of each
   * object is a document, named {@code FILE:LINE}. Every object must have the field, as a string or
   * as null, which is an empty document. {@link InputOptions#format} would replace this format.
   */
  public static InputOptions jsonLines(String field) {
    return ((Reading) all()).dividing(JsonRecords.unpacker(Objects.requireNonNull(field)));
  }
}
