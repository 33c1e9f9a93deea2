package dev.pajar.internal.store;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.spi.Engine;
import org.jspecify.annotations.Nullable;

/** An engine that reads all its text in order faster than it extracts the parts. */
public interface DecodingEngine extends Engine {
  /** A way to read the whole text. */
  interface Decoding {
    /** Returns what that costs, as {@link dev.pajar.spi.Costs} counts. */
    double nanos();

    /** Returns the text, for any number of threads; or null if the memory proves to be in use. */
    @Nullable Text start(Threads threads);
  }

  /**
   * Returns the quickest way that takes no more memory than this, or null if none beats extracting.
   */
  @Nullable Decoding decoding(long memory);

  /** Returns the same for any engine. */
  static @Nullable Decoding decoding(Engine engine, long memory) {
    return engine instanceof DecodingEngine decoding ? decoding.decoding(memory) : null;
  }
}
