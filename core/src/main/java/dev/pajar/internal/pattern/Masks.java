package dev.pajar.internal.pattern;

import dev.pajar.internal.text.CaseFolding;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * For each character, the positions that take it, as bits. Those of ASCII are in a table. The rest
 * are worked out when the text brings them, and kept in a direct-mapped cache of at most 8 MiB.
 * Threads share the cache with no lock: its entries are immutable, so a race only repeats work.
 */
final class Masks {
  static final int ASCII = 128;

  private static final int MAX_CACHED_CHARACTERS = 1 << 12;
  private static final int MAX_CACHED_WORDS = 1 << 20;

  private final int words;
  private final boolean ignoreCase;
  private final Map<Integer, IntList> literals = new HashMap<>();
  private final Map<CharacterClass, IntList> classes = new HashMap<>();
  private final List<long[]> ascii = new ArrayList<>();
  private final @Nullable Entry[] cache;

  /** The positions in {@code newlines} take the newline alone, and no other takes it. */
  Masks(List<CharacterClass> atoms, BitSet newlines, boolean ignoreCase) {
    this.words = Bits.words(atoms.size());
    this.ignoreCase = ignoreCase;
    for (int position = 0; position < atoms.size(); position++) {
      CharacterClass atom = atoms.get(position);
      IntList same =
          atom.literal() != CharacterClass.NO_LITERAL
              ? literals.computeIfAbsent(atom.literal(), unused -> new IntArrayList())
              : classes.computeIfAbsent(atom, unused -> new IntArrayList());
      same.add(position);
    }
    for (int character = 0; character < ASCII; character++) {
      ascii.add(character == '\n' ? Bits.toWords(newlines, words) : compute(character));
    }
    cache =
        new Entry[Integer.highestOneBit(Math.min(MAX_CACHED_CHARACTERS, MAX_CACHED_WORDS / words))];
  }

  /** Returns a character's mask, which the caller must not change. */
  long[] of(int character) {
    if (character < ASCII) {
      return ascii.get(character);
    }
    int slot = character & (cache.length - 1);
    Entry entry = cache[slot];
    if (entry == null || entry.character != character) {
      entry = new Entry(character, compute(character));
      cache[slot] = entry;
    }
    return entry.mask;
  }

  /** Returns the first word of each ASCII character's mask. */
  long[] asciiWords() {
    long[] table = new long[ASCII];
    for (int character = 0; character < ASCII; character++) {
      table[character] = of(character)[0];
    }
    return table;
  }

  private int key(int character) {
    return ignoreCase ? CaseFolding.fold(character) : character;
  }

  private long[] compute(int character) {
    long[] mask = new long[words];
    setAll(mask, literals.getOrDefault(key(character), IntList.of()));
    for (Map.Entry<CharacterClass, IntList> each : classes.entrySet()) {
      if (each.getKey().contains(character)) {
        setAll(mask, each.getValue());
      }
    }
    return mask;
  }

  private static void setAll(long[] mask, IntList positions) {
    for (int i = 0; i < positions.size(); i++) {
      Bits.set(mask, positions.getInt(i));
    }
  }

  private static final class Entry {
    final int character;
    final long[] mask;

    Entry(int character, long[] mask) {
      this.character = character;
      this.mask = mask;
    }
  }
}
