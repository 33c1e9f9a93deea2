package dev.pajar.spi;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;

/**
 * What an index keeps, by name: blocks of storage, numbers, and groups of these. The file and the
 * size report both derive from it. Numbers are checksummed when a file is opened; storage is not.
 *
 * <p>Asking for a name that is absent, or is of another kind, throws {@link IllegalStateException}.
 * Only pajar implements this interface and its builder; both may gain methods.
 */
public interface Sections {
  /** Returns whether anything has that name. */
  boolean has(String name);

  /** Returns the storage of that name. */
  Storage storage(String name);

  /** Returns the number of that name. */
  long number(String name);

  /** Returns the group of that name. */
  Sections group(String name);

  /** Opens the index that {@link Builder#putIndex} stored, finding its algorithm by name. */
  Engine index(String name);

  /**
   * Collects the sections of an index, from one thread. Each name may be used once in a group. What
   * has been added can be read back.
   */
  interface Builder extends Sections {
    /** Adds storage, which must not change afterwards. */
    void put(String name, Storage storage);

    /** Adds a number. */
    void put(String name, long number);

    /** Adds an empty group, and returns it to be filled. */
    Builder putGroup(String name);

    /** Indexes a text with another algorithm, and adds that whole index. */
    void putIndex(String name, PatternIndex algorithm, Text text, Options options);
  }
}
