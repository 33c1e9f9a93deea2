package dev.pajar.spi;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.internal.store.Group;

/**
 * What an index keeps, by name: blocks of storage, numbers, and groups of these. The file and the
 * size report both derive from it. Opening a file checks the numbers against their checksums, but
 * not the storage.
 *
 * <p>Asking for a name that is absent, or is of another kind, throws {@link IllegalStateException}.
 * Only pajar implements this interface and its builder, and both may gain methods.
 */
public sealed interface Sections permits Sections.Builder {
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
   * Collects the sections of an index, from one thread. A name that the group already has throws
   * {@link IllegalArgumentException}. What has been added can be read back.
   */
  sealed interface Builder extends Sections permits Group {
    /** Adds storage, which must not change afterwards. */
    void put(String name, Storage storage);

    /** Adds a number. */
    void put(String name, long number);

    /** Adds an empty group, and returns it to be filled. */
    Builder putGroup(String name);

    /**
     * Indexes a text with another algorithm, and adds that whole index. It fails as {@link
     * PatternIndex#build(Text, Options)} does.
     *
     * @param options those of the inner algorithm, as {@link Options#under} gives them
     */
    void putIndex(String name, PatternIndex algorithm, Text text, Options options);
  }
}
