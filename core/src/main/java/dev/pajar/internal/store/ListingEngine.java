package dev.pajar.internal.store;

import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;

/** An engine that can show which documents hold a pattern without reporting every occurrence. */
public interface ListingEngine extends Engine {
  /** The documents about which a listing still asks. They only become fewer. For any thread. */
  @FunctionalInterface
  interface Wanted {
    /**
     * Returns the first position from this one up in such a document, or else one past the text.
     */
    long from(long position);
  }

  /**
   * Returns some of the occurrences of a pattern: at least one from each document that holds it and
   * stays wanted. The pattern has no separator, so none of them leaves its document.
   */
  Cursor witnesses(byte[] pattern, Wanted wanted);

  /** Returns any engine's witnesses, which at worst are all the occurrences. */
  static Cursor witnesses(Engine engine, byte[] pattern, Wanted wanted) {
    return engine instanceof ListingEngine listing
        ? listing.witnesses(pattern, wanted)
        : engine.locate(pattern);
  }
}
