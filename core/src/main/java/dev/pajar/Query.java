package dev.pajar;

import dev.pajar.internal.text.Nucleotides;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Patterns, how they match, and which documents count. Immutable: each setter returns a changed
 * copy.
 *
 * <pre>{@code
 * Query primer = Query.of("GATTRCA").iupac().bothStrands().mismatches(1);
 * Query unlocked = Query.of("mutex_lock(").andNot(Query.of("mutex_unlock("));
 * }</pre>
 *
 * <p>With {@link #ignoreCase}, {@link #iupac} or {@link #mismatches}, patterns and text are read as
 * UTF-8 characters, and no match holds a newline. Otherwise a pattern is exact bytes.
 */
public final class Query {
  private final List<byte[]> patterns;
  private final Tolerance tolerance;
  private final List<Condition> conditions;

  /** How far a match may differ from its pattern. */
  record Tolerance(boolean ignoreCase, boolean iupac, boolean bothStrands, int mismatches) {
    static final Tolerance NONE = new Tolerance(false, false, false, 0);

    /** Returns whether a strand of a pattern is exact bytes. */
    boolean isExact() {
      return !ignoreCase && !iupac && mismatches == 0;
    }
  }

  /** A query that a document must match, or must not. */
  record Condition(Query query, boolean wanted) {}

  private Query(List<byte[]> patterns, Tolerance tolerance, List<Condition> conditions) {
    this.patterns = patterns;
    this.tolerance = tolerance;
    this.conditions = conditions;
  }

  /**
   * Returns a query for the UTF-8 bytes of a string.
   *
   * @throws IllegalArgumentException if it is empty, or has a lone surrogate
   */
  public static Query of(String pattern) {
    return of(Utf8.encode(pattern));
  }

  /**
   * Returns a query for some bytes, which it copies.
   *
   * @throws IllegalArgumentException if there are none
   */
  public static Query of(byte[] pattern) {
    return anyOf(List.of(pattern));
  }

  /**
   * Returns a query for each of several patterns, which it copies. Results number them from 0. With
   * no patterns, it matches nothing.
   *
   * @throws IllegalArgumentException if one is empty
   */
  public static Query anyOf(List<byte[]> patterns) {
    List<byte[]> copies = new ArrayList<>(patterns.size());
    for (byte[] pattern : patterns) {
      copies.add(Searcher.checked(pattern).clone());
    }
    return new Query(copies, Tolerance.NONE, List.of());
  }

  /** Matches letters of either case, by Unicode's simple case folding. */
  public Query ignoreCase() {
    Tolerance old = tolerance;
    return with(new Tolerance(true, old.iupac, old.bothStrands, old.mismatches));
  }

  /**
   * Lets an IUPAC code in a pattern, such as {@code R}, match each base that it stands for. {@code
   * T} and {@code U} are one base. A code in the text, {@code N} too, is no base.
   *
   * @throws IllegalArgumentException if a pattern holds anything but IUPAC codes
   */
  public Query iupac() {
    Nucleotides.check(patterns);
    Tolerance old = tolerance;
    return with(new Tolerance(old.ignoreCase, true, old.bothStrands, old.mismatches));
  }

  /**
   * Also matches the reverse complement of each pattern. Offsets are those of the text as it is
   * stored. A pattern that is its own reverse complement matches once on each strand.
   *
   * @throws IllegalArgumentException if a pattern holds anything but IUPAC codes
   */
  public Query bothStrands() {
    Nucleotides.check(patterns);
    Tolerance old = tolerance;
    return with(new Tolerance(old.ignoreCase, old.iupac, true, old.mismatches));
  }

  /**
   * Allows up to so many characters of a match to differ from the pattern.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public Query mismatches(int most) {
    if (most < 0) {
      throw new IllegalArgumentException(
          "invalid number of mismatches " + most + "; give 0 or more");
    }
    Tolerance old = tolerance;
    return with(new Tolerance(old.ignoreCase, old.iupac, old.bothStrands, most));
  }

  /** Keeps only the documents that another query matches too. That one has its own settings. */
  public Query and(Query other) {
    return with(new Condition(Objects.requireNonNull(other), true));
  }

  /** Leaves out the documents that another query matches. That one has its own settings. */
  public Query andNot(Query other) {
    return with(new Condition(Objects.requireNonNull(other), false));
  }

  List<byte[]> patterns() {
    return patterns;
  }

  Tolerance tolerance() {
    return tolerance;
  }

  List<Condition> conditions() {
    return conditions;
  }

  private Query with(Tolerance changed) {
    return new Query(patterns, changed, conditions);
  }

  private Query with(Condition condition) {
    List<Condition> all = new ArrayList<>(conditions);
    all.add(condition);
    return new Query(patterns, tolerance, all);
  }
}
