package dev.pajar.internal.pattern;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pajar.internal.pattern.Expression.Alternation;
import dev.pajar.internal.pattern.Expression.Concatenation;
import dev.pajar.internal.pattern.Expression.Repetition;
import dev.pajar.spi.Literals;
import dev.pajar.spi.Literals.And;
import dev.pajar.spi.Literals.Literal;
import dev.pajar.spi.Literals.Or;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Works out the literals that every match of a pattern holds: its necessary factors, as a Boolean
 * formula. A part that matches only a few strings is known by those. Neighbours multiply out while
 * the strings stay few, and are otherwise required side by side.
 */
public final class RequiredLiterals {
  private static final Literals ANYTHING = new And(List.of());
  static final int MAX_STRINGS = 32;

  /** A longer literal is cut, so that building it does not take quadratic time. */
  private static final int MAX_BYTES = 256;

  /**
   * What is known of a part. A string has one {@code char} for each byte.
   *
   * @param strings all that it matches, or null if those are many
   */
  private record Factors(@Nullable Set<String> strings, Literals formula) {
    static final Factors EMPTY = exactly(Set.of(""));

    static Factors exactly(Set<String> strings) {
      return new Factors(strings, ANYTHING);
    }

    Literals required() {
      if (strings == null || strings.contains("")) {
        return formula;
      }
      return anyOf(strings.stream().map(each -> new Literal(each.getBytes(ISO_8859_1))).toList());
    }
  }

  private final int maxStrings;

  private RequiredLiterals(int maxStrings) {
    this.maxStrings = maxStrings;
  }

  /** Returns the formula, in which a part is known by at most so many strings. */
  static Literals of(PatternSet patterns, int maxStrings) {
    return new RequiredLiterals(maxStrings).of(patterns);
  }

  private Literals of(PatternSet patterns) {
    List<Literals> each = new ArrayList<>();
    int errors = patterns.options().errors();
    for (int strand = 0; strand < patterns.strands(); strand++) {
      if (patterns.options().isLiteral()) {
        each.add(new Literal(patterns.strand(strand)));
      } else if (errors == 0) {
        each.add(factors(patterns.expression(strand)).required());
      } else {
        each.add(pigeonhole(patterns.sequence(strand), errors));
      }
    }
    return anyOf(each);
  }

  /** The pigeonhole principle: of k + 1 pieces, k errors leave one untouched. */
  private Literals pigeonhole(ClassSequence sequence, int errors) {
    if (errors >= sequence.size()) {
      return ANYTHING;
    }
    List<Literals> pieces = new ArrayList<>();
    for (int piece = 0; piece <= errors; piece++) {
      int from = sequence.pieceStart(piece, errors + 1);
      int to = sequence.pieceStart(piece + 1, errors + 1);
      pieces.add(concatenation(sequence.slice(from, to).classes()).required());
    }
    return anyOf(pieces);
  }

  private Factors factors(Expression expression) {
    if (expression instanceof CharacterClass one) {
      if (!one.isFew()) {
        return new Factors(null, ANYTHING);
      }
      Set<String> strings = new TreeSet<>();
      one.spellings().forEach(bytes -> strings.add(new String(bytes, ISO_8859_1)));
      return Factors.exactly(strings);
    }
    if (expression instanceof Repetition repeated) {
      if (repeated.min() == 0 && repeated.max() == 1) {
        return alternation(List.of(Factors.EMPTY, factors(repeated.body())));
      }
      Factors least = concatenation(Collections.nCopies(repeated.min(), repeated.body()));
      return repeated.min() == repeated.max() ? least : new Factors(null, least.required());
    }
    if (expression instanceof Alternation branches) {
      return alternation(branches.parts().stream().map(this::factors).toList());
    }
    return expression instanceof Concatenation all ? concatenation(all.parts()) : Factors.EMPTY;
  }

  private Factors alternation(List<Factors> branches) {
    Set<String> union = new TreeSet<>();
    for (Factors branch : branches) {
      if (branch.strings == null || union.size() + branch.strings.size() > maxStrings) {
        return new Factors(null, anyOf(branches.stream().map(Factors::required).toList()));
      }
      union.addAll(branch.strings);
    }
    return Factors.exactly(union);
  }

  private Factors concatenation(List<? extends Expression> parts) {
    List<Literals> required = new ArrayList<>();
    Factors run = Factors.EMPTY;
    Factors last = Factors.EMPTY;
    Factors beforeLast = Factors.EMPTY;
    for (Expression part : parts) {
      Factors next = factors(part);
      Set<String> product = product(run.strings, next.strings);
      if (product == null) {
        required.add(run.required());
        // Runs overlap by two parts, so that no trigram of a word in any case is lost between them.
        product = product(product(beforeLast.strings, last.strings), next.strings);
      }
      run = product == null ? next : Factors.exactly(product);
      beforeLast = last;
      last = next;
    }
    if (required.isEmpty()) {
      return run;
    }
    required.add(run.required());
    List<Literals> all = new ArrayList<>();
    for (Literals each : required) {
      if (!isAnything(each)) {
        all.add(each);
      }
    }
    return new Factors(null, all.size() == 1 ? all.get(0) : new And(all));
  }

  private @Nullable Set<String> product(@Nullable Set<String> heads, @Nullable Set<String> tails) {
    if (heads == null || tails == null || heads.size() * tails.size() > maxStrings) {
      return null;
    }
    Set<String> product = new TreeSet<>();
    for (String head : heads) {
      if (head.length() >= MAX_BYTES) {
        return null;
      }
      tails.forEach(tail -> product.add(head + tail));
    }
    return product;
  }

  private static Literals anyOf(List<? extends Literals> parts) {
    for (Literals part : parts) {
      if (isAnything(part)) {
        return ANYTHING;
      }
    }
    return parts.size() == 1 ? parts.get(0) : new Or(List.copyOf(parts));
  }

  /** Returns whether nothing is required. A record's own equality takes some 25 ms to link. */
  public static boolean isAnything(Literals literals) {
    return literals instanceof And all && all.parts().isEmpty();
  }
}
