package dev.pajar;

import dev.pajar.internal.text.CaseFolding;
import dev.pajar.internal.text.Nucleotides;
import dev.pajar.internal.text.Utf8Decoder;
import dev.pajar.spi.Cursor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongToIntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A strand of an inexact pattern: a row of places, each of which takes one character of the text.
 *
 * @param mismatches how many places may take a character that they do not accept
 * @param hasStrayBytes whether the pattern is not valid UTF-8. Then its bytes may also occur inside
 *     characters, where they are no match.
 */
record Shape(
    int pattern, boolean reverse, List<Place> places, int mismatches, boolean hasStrayBytes) {
  /** What one character of a pattern accepts. Equal characters of a query share one. */
  static final class Place {
    private final int[] characters;
    private final List<byte[]> spellings = new ArrayList<>();

    private Place(int character, Query.Tolerance tolerance) {
      if (tolerance.iupac()) {
        String bases = Nucleotides.basesOf(character, tolerance.ignoreCase());
        characters = new int[bases.length()];
        for (int i = 0; i < characters.length; i++) {
          characters[i] = bases.charAt(i);
        }
      } else if (character == Census.NEWLINE) {
        characters = new int[0];
      } else {
        characters =
            tolerance.ignoreCase() ? CaseFolding.casesOf(character) : new int[] {character};
      }
      for (int each : characters) {
        spellings.add(Utf8Decoder.encode(each));
      }
    }

    /** Returns the bytes of each character that it accepts. */
    List<byte[]> spellings() {
      return spellings;
    }

    boolean accepts(int character) {
      boolean found = false;
      for (int each : characters) {
        found |= each == character;
      }
      return found;
    }
  }

  static List<Shape> of(List<Needles.Strand> strands, Query.Tolerance tolerance) {
    Map<Integer, Place> shared = new HashMap<>();
    List<Shape> shapes = new ArrayList<>(strands.size());
    for (Needles.Strand strand : strands) {
      List<Place> places = new ArrayList<>(strand.bytes().length);
      boolean stray = false;
      for (int character : Utf8Decoder.decode(strand.bytes())) {
        places.add(shared.computeIfAbsent(character, each -> new Place(each, tolerance)));
        stray |= Utf8Decoder.isStray(character);
      }
      int mismatches = Math.min(tolerance.mismatches(), places.size());
      shapes.add(new Shape(strand.pattern(), strand.reverse(), places, mismatches, stray));
    }
    return shapes;
  }

  int size() {
    return places.size();
  }

  /** Returns what gives the bytes of the match at a position, or null if the text is ASCII. */
  @Nullable LongToIntFunction ruler(Corpus corpus, boolean ascii) {
    return ascii ? null : at -> Excerpt.measure(corpus, at, size());
  }

  /** Returns a needle for some of the matches. With no ruler, each character is one byte. */
  Needle needle(@Nullable LongToIntFunction ruler, long known, Supplier<Cursor> positions) {
    return new Needle(pattern, reverse, size(), ruler, null, known, positions);
  }
}
