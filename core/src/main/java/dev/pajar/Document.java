package dev.pajar;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One of the texts of a {@link Haystack}.
 *
 * @param number its place in the order that the documents were added or read, from 0
 * @param name the name that it was added under, which others may share
 * @param length its length in bytes; or -1, if a scan reads it as a stream whose end is not yet
 *     known
 */
public record Document(int number, String name, long length) {
  // The generated methods mean the same, but take a short command 15 ms to link.

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Document that
        && number == that.number
        && length == that.length
        && Objects.equals(name, that.name);
  }

  @Override
  public int hashCode() {
    return (31 * number + Objects.hashCode(name)) * 31 + Long.hashCode(length);
  }
}
