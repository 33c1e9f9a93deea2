package dev.pajar.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Boolean combination of strings of bytes, which a stretch of text holds or does not. */
public sealed interface Literals {
  /** Held by text in which these bytes occur. There is at least one, and nothing changes them. */
  @SuppressWarnings("ArrayRecordComponent") // Its methods go by the content.
  record Literal(byte[] bytes) implements Literals {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Literal literal && Arrays.equals(bytes, literal.bytes);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
      return '"' + new String(bytes, UTF_8) + '"';
    }
  }

  /** Held by text that holds all the parts. With no parts, any text holds it. */
  record And(List<Literals> parts) implements Literals {}

  /** Held by text that holds one of the parts. With no parts, no text holds it. */
  record Or(List<Literals> parts) implements Literals {}
}
