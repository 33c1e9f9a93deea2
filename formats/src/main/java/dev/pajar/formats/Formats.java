package dev.pajar.formats;

import dev.pajar.input.InputOptions;
import dev.pajar.input.internal.Reading;
import java.util.List;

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

  /** Returns the options of {@link #jsonLines(List)} for one field. */
  public static InputOptions jsonLines(String field) {
    return jsonLines(List.of(field));
  }

  /**
   * Returns options that unpack as {@link #all} does, and then read JSON Lines. Each object is a
   * document, named {@code FILE:LINE}, of these fields with a newline between each two. {@link
   * InputOptions#format} would replace this format.
   *
   * <p>{@code http.path} names the key {@code path} in the object {@code http}, unless the record
   * has that very key. A number or a boolean is taken as it is written, and a field that is null or
   * absent is empty. Every object must have one of the fields, and each field must be in some
   * object of a file.
   *
   * @throws IllegalArgumentException if there is no field
   */
  public static InputOptions jsonLines(List<String> fields) {
    if (fields.isEmpty()) {
      throw new IllegalArgumentException("there is no field; name at least one");
    }
    return ((Reading) all())
        .dividing(JsonRecords.unpacker(List.copyOf(fields).stream().distinct().toList()));
  }
}
