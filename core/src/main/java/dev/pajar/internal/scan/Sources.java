package dev.pajar.internal.scan;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lists what there is to scan: in order, on one thread at a time, and as late as it can. */
@FunctionalInterface
public interface Sources {
  /** A {@link Source}, which threads may share, or a {@link WholeInput}. */
  interface Item {}

  /** A file or a stream that one thread opens, and whose documents it scans as it decodes them. */
  interface WholeInput extends Item {
    /** Returns its length, or 0 if that is not known. */
    long size();

    void feed(Scan<?> scan) throws IOException;
  }

  /** Returns the next item, or null from the end on. */
  @Nullable Item next() throws IOException;

  /** Returns who hears of an item that cannot be read, or null if that ends the scan. */
  default @Nullable Consumer<IOException> errors() {
    return null;
  }

  /** Sees each chunk before it is searched, on any thread. */
  default void inspect(Chunk chunk) {}
}
