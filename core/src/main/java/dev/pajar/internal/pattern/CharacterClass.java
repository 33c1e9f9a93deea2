package dev.pajar.internal.pattern;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pajar.internal.text.CaseFolding;
import dev.pajar.internal.text.Utf8Decoder;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The characters that one position of a pattern takes. The newline is never among them. */
public final class CharacterClass implements Expression {
  static final int NO_LITERAL = -1;

  /** The digits are so many. */
  private static final int FEW = 10;

  static final CharacterClass DOT = matching(character -> true);
  static final CharacterClass WORD = matching(NamedClass::isWord);
  static final CharacterClass NOT_WORD = matching(character -> !NamedClass.isWord(character));

  private final int literal;
  private final boolean ignoreCase;
  private final @Nullable IntPredicate members;

  /** All the members, or with {@link #ignoreCase} one case of each; null if they are many. */
  private final int @Nullable [] listed;

  private volatile @Nullable List<byte[]> spellings;

  private CharacterClass(
      int literal, boolean ignoreCase, @Nullable IntPredicate members, int @Nullable [] listed) {
    this.literal = literal;
    this.ignoreCase = ignoreCase;
    this.members = members;
    this.listed = listed;
  }

  /** Returns the class of one character, or of all its cases. */
  static CharacterClass literal(int character, boolean ignoreCase) {
    int key = ignoreCase ? CaseFolding.fold(character) : character;
    return new CharacterClass(key, ignoreCase, null, new int[] {key});
  }

  /** Returns the class of the characters in a string of ASCII. */
  static CharacterClass listing(String characters) {
    int[] listed = Utf8Decoder.decode(characters.getBytes(US_ASCII));
    return new CharacterClass(
        NO_LITERAL, false, c -> c < 0x80 && characters.indexOf(c) >= 0, listed);
  }

  /** Returns the class of the characters that pass a test. */
  static CharacterClass matching(IntPredicate members) {
    return matching(members, null, false);
  }

  /**
   * Returns the same, given a list of its members, or with {@code ignoreCase} of a case of each.
   */
  static CharacterClass matching(
      IntPredicate members, int @Nullable [] listed, boolean ignoreCase) {
    return new CharacterClass(NO_LITERAL, ignoreCase, members, listed);
  }

  public boolean contains(int character) {
    if (members != null) {
      return character != '\n' && members.test(character);
    }
    return character != '\n'
        && (character == literal || (ignoreCase && CaseFolding.fold(character) == literal));
  }

  /** Returns the class of those members that are in words, or are not; null if it has none. */
  @Nullable CharacterClass inWords(boolean wanted) {
    if (literal != NO_LITERAL || equals(WORD) || equals(NOT_WORD)) {
      return (equals(WORD) || (literal != NO_LITERAL && NamedClass.isWord(literal))) == wanted
          ? this
          : null;
    }
    return matching(character -> contains(character) && NamedClass.isWord(character) == wanted);
  }

  /** Returns the one character that this class stands for, folded if in any case; or none. */
  int literal() {
    return literal;
  }

  /** Returns whether the members are few enough to have {@link #spellings}. */
  boolean isListed() {
    return listed != null;
  }

  /** Returns whether they are so few that the class can be part of a required literal. */
  boolean isFew() {
    return listed != null && listed.length <= FEW;
  }

  /** Returns the bytes of each member of a class that is a literal, a code or a short list. */
  public List<byte[]> spellings() {
    List<byte[]> known = spellings;
    if (known == null) {
      Set<Integer> characters = new TreeSet<>();
      for (int member : Objects.requireNonNull(listed)) {
        for (int character : ignoreCase ? CaseFolding.casesOf(member) : new int[] {member}) {
          characters.add(character);
        }
      }
      known = characters.stream().filter(this::contains).map(Utf8Decoder::encode).toList();
      spellings = known;
    }
    return known;
  }
}
