package dev.pajar.online.internal.extended;

import dev.pajar.internal.text.CaseFolding;
import dev.pajar.online.internal.extended.Expression.AnyOf;
import dev.pajar.online.internal.extended.Expression.Atom;
import dev.pajar.online.internal.extended.Expression.Literal;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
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
  private final Map<IntPredicate, IntList> classes = new HashMap<>();
  private final List<long[]> ascii = new ArrayList<>();
  private final @Nullable Entry[] cache;

  /** The positions in {@code newlines} take the newline alone, and no other takes it. */
  Masks(List<Atom> atoms, BitSet newlines, boolean ignoreCase) {
    this.words = Bits.words(atoms.size());
    this.ignoreCase = ignoreCase;
    for (int position = 0; position < atoms.size(); position++) {
      Atom atom = atoms.get(position);
      IntList same =
          atom instanceof Literal literal
              ? literals.computeIfAbsent(key(literal.character()), unused -> new IntArrayList())
              : classes.computeIfAbsent(((AnyOf) atom).members(), unused -> new IntArrayList());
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
    for (Map.Entry<IntPredicate, IntList> each : classes.entrySet()) {
      if (each.getKey().test(character)) {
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
