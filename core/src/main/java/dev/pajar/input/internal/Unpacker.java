package dev.pajar.input.internal;

import dev.pajar.input.Omission;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A compression, an archive, or a format of records: what turns one stream into others. */
public interface Unpacker {
  /** The most bytes that {@link #recognises} is shown. A tar header has this many. */
  int HEAD_BYTES = 512;

  /** Returns the name of the format, for messages. */
  String name();

  /** Returns whether a stream that starts so is of this format. A shorter head is all of it. */
  boolean recognises(byte[] head);

  /** Returns whether a stream is of this format, where its name may settle a doubt. */
  default boolean recognises(String name, byte[] head) {
    return recognises(head);
  }

  /** Starts on a stream, from its first byte. Closing the result does not close the stream. */
  Members open(InputStream in) throws IOException;

  /**
   * What a stream holds, in order. Damage and truncation are an {@link IOException}, from here or
   * from a member's bytes, whose message says where in the stream; the caller adds which stream.
   */
  interface Members extends Closeable {
    /** Returns the next member, or null at the end. The one before may then no longer be read. */
    @Nullable Member next() throws IOException;

    /** Returns, once the end is reached, what was irregular about a stream that could be read. */
    default @Nullable Omission irregularity() {
      return null;
    }

    /** Returns how many directories have been passed over so far. They take time as members do. */
    default long directories() {
      return 0;
    }
  }

  /**
   * A stream inside another.
   *
   * @param name its path in an archive or its line in a file of records; empty for the one member
   *     of a compressed stream
   * @param bytes its content, which the caller does not close; null if it is a link or a device
   * @param firstName if it is a hard link, the path of the member that has its content
   * @param holes how many of its bytes are the zeros that a sparse file does not store
   */
  record Member(String name, @Nullable InputStream bytes, @Nullable String firstName, long holes) {
    /** Makes a member that is no hard link, and is not sparse. */
    public Member(String name, @Nullable InputStream bytes) {
      this(name, bytes, null, 0);
    }
  }
}
