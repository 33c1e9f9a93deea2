package dev.pajar.internal.schemes;

import dev.pajar.internal.pattern.CharacterClass;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * What each byte of a pattern matches, worked out when a pattern first has it. Any thread may ask
 * about the patterns that it has had learnt.
 */
final class Letters {
  /** The cost of a byte that no match holds: a newline, or the separator of documents. */
  static final int BARRIER = 1 << 10;

  private static final int ASCII = 128;

  private final Alphabet alphabet;
  private final IntFunction<CharacterClass> classes;
  private final byte[][] accepted = new byte[ASCII][];
  private final boolean[] isLiteral = new boolean[ASCII];
  private final short[][] costs = new short[ASCII][];

  /** Which bytes are learnt. It is replaced whole, which publishes what is known of them. */
  private volatile boolean[] known = new boolean[2 * ASCII];

  Letters(Alphabet alphabet, IntFunction<CharacterClass> classes) {
    this.alphabet = alphabet;
    this.classes = classes;
  }

  /** Learns the bytes of a pattern, or returns false if one is a newline or is not ASCII. */
  boolean learn(byte[] pattern) {
    boolean[] learnt = known;
    for (byte letter : pattern) {
      if (!learnt[letter & 0xFF]) {
        return learnAll(pattern);
      }
    }
    return true;
  }

  private synchronized boolean learnAll(byte[] pattern) {
    for (byte letter : pattern) {
      if (letter < 0 || letter == '\n') {
        return false;
      }
      if (!known[letter]) {
        learnOne(letter);
        boolean[] more = known.clone();
        more[letter] = true;
        known = more;
      }
    }
    return true;
  }

  private void learnOne(byte letter) {
    CharacterClass members = classes.apply(letter);
    byte[] found = new byte[ASCII];
    int count = 0;
    costs[letter] = new short[2 * ASCII];
    Arrays.fill(costs[letter], (short) BARRIER);
    for (byte symbol : alphabet.symbols()) {
      boolean matches = members.contains(symbol);
      costs[letter][symbol] = (short) (matches ? 0 : 1);
      found[count] = symbol;
      count += matches ? 1 : 0;
    }
    accepted[letter] = Arrays.copyOf(found, count);
    isLiteral[letter] = count == 1 && found[0] == letter;
  }

  /** Returns every symbol of the text, the most frequent first. */
  byte[] all() {
    return alphabet.symbols();
  }

  /** Returns whether a letter matches just itself. */
  boolean isLiteral(byte letter) {
    return isLiteral[letter];
  }

  /** Returns those that a letter matches. */
  byte[] accepted(byte letter) {
    return accepted[letter];
  }

  /**
   * Returns, for each byte of the text, 0 if a letter matches it, and else 1 or {@link #BARRIER}.
   */
  short[] costs(byte letter) {
    return costs[letter];
  }
}
