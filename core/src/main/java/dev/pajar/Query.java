package dev.pajar;

import dev.pajar.internal.documents.Globs;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.MatchOptions.Mode;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.results.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Patterns, how they match, and which documents count. Immutable: each setter returns a changed
 * copy, or throws {@link IllegalArgumentException} if its setting does not suit the patterns or the
 * other settings.
 *
 * <pre>{@code
 * Query locks = Query.regex("mutex_(try)?lock").ignoreCase().wholeWords().within("drivers/**");
 * Query primer = Query.of("GATTRCA").iupac().bothStrands().mismatches(1);
 * Query unlocked = Query.of("mutex_lock(").andNot(Query.of("mutex_unlock("));
 * }</pre>
 *
 * <p>A pattern is exact bytes, on one strand or both, and its overlapping matches all count. With
 * any other setting, patterns and text are read as UTF-8 characters, and no match holds a newline.
 * Each of several patterns matches as it would alone.
 */
public final class Query {
  private final Search search;

  private Query(Search search) {
    this.search = search;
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
      copies.add(pattern.clone());
    }
    return new Query(new Search(new PatternSet(copies, MatchOptions.NONE)));
  }

  /**
   * Returns a query for the UTF-8 bytes of each of several strings.
   *
   * @throws IllegalArgumentException if one is empty, or has a lone surrogate
   */
  public static Query anyOf(String... patterns) {
    return anyOf(Arrays.stream(patterns).map(Utf8::encode).toList());
  }

  /**
   * Returns a query for a {@linkplain #regex() regular expression}.
   *
   * @throws IllegalArgumentException if it is empty or malformed; the message says where
   */
  public static Query regex(String expression) {
    return of(expression).regex();
  }

  /**
   * Gives each pattern a name, which its matches {@linkplain Match#patternName tell}. An empty name
   * is none.
   *
   * @throws IllegalArgumentException unless there are as many names as patterns
   */
  public Query named(List<String> names) {
    int patterns = search.patterns().patterns().size();
    if (names.size() != patterns) {
      throw new IllegalArgumentException(
          names.size() + " names for " + patterns + " patterns; give one for each");
    }
    return new Query(search.with(search.patterns().named(List.copyOf(names))));
  }

  /**
   * Reads each pattern as a regular expression, in the syntax of {@code grep -E}. Its matches are
   * those of {@code grep -o}: leftmost, longest, and not overlapping. An empty match selects its
   * line and its document, but is not listed or counted.
   *
   * <p>With {@link #mismatches} or {@link #edits}, whose matches it then has, an expression must be
   * a sequence of characters, classes and dots. It does not combine with nucleotides.
   */
  public Query regex() {
    return with(options().with(Mode.REGEX));
  }

  /** Matches letters of either case, by Unicode's simple case folding. */
  public Query ignoreCase() {
    return with(options().with(Mode.IGNORE_CASE));
  }

  /**
   * Ignores case unless a pattern has a capital letter, as {@code rg -S} does. An escape is none.
   */
  public Query smartCase() {
    return with(options().with(Mode.SMART_CASE));
  }

  /**
   * Lets an IUPAC code in a pattern, such as {@code R}, match each base that it stands for. {@code
   * T} and {@code U} are one base. A code in the text, {@code N} too, is no base.
   *
   * @throws IllegalArgumentException if a pattern holds anything but IUPAC codes
   */
  public Query iupac() {
    return with(options().with(Mode.IUPAC));
  }

  /**
   * Also matches the reverse complement of each pattern. Offsets are those of the text as it is
   * stored. A pattern that is its own reverse complement matches once on each strand.
   *
   * @throws IllegalArgumentException if a pattern holds anything but IUPAC codes
   */
  public Query bothStrands() {
    return with(options().with(Mode.BOTH_STRANDS));
  }

  /**
   * Allows up to so many characters of a match to differ from the pattern.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public Query mismatches(int most) {
    return with(options().withMismatches(most));
  }

  /**
   * Allows up to so many characters to be inserted, deleted or replaced. The adjacent ends of one
   * alignment are one match: the one with the fewest errors, and of those the longest.
   *
   * @throws IllegalArgumentException if the number is negative, or there are mismatches too
   */
  public Query edits(int most) {
    return with(options().withEdits(most));
  }

  /**
   * Allows no mismatch or edit in the characters of each pattern from {@code from}, counted from 0,
   * to just before {@code to}: none is replaced or deleted, and nothing is inserted between two of
   * them. On the reverse strand they are the complements of the same characters. Places past the
   * end of a pattern are ignored. Each call adds its places.
   *
   * @throws IllegalArgumentException unless {@code 0 <= from < to}
   */
  public Query exact(int from, int to) {
    return with(options().withExact(from, to));
  }

  /**
   * Takes only matches with no letter, digit or underscore beside them, as {@code grep -w} does.
   */
  public Query wholeWords() {
    return with(options().with(Mode.WHOLE_WORDS));
  }

  /** Takes only matches that are a whole line, as {@code grep -x} does. */
  public Query wholeLines() {
    return with(options().with(Mode.WHOLE_LINES));
  }

  /** For expressions and whole lines, ends a line before a final carriage return. */
  public Query crlf() {
    return with(options().with(Mode.CRLF));
  }

  /**
   * Of the matches of all the patterns, takes only the leftmost, of those the longest, and so on
   * after it, as {@code grep -o} does. No two then overlap, and of equals the earlier pattern's
   * counts.
   */
  public Query leftmostLongest() {
    return with(options().with(Mode.LEFTMOST_LONGEST));
  }

  /**
   * Selects the lines in which nothing matches, and the documents that have one, as {@code grep -v}
   * does. There are then no matches to list or count, except in a {@link Line} of context.
   *
   * @throws IllegalArgumentException if an exact pattern holds a newline
   */
  public Query invert() {
    return with(options().with(Mode.INVERT));
  }

  /**
   * Adds the empty pattern, as an empty line in the list of {@code grep -f} does. As a whole line
   * it matches an empty one, as a whole word any place with no letter, digit or underscore beside
   * it, and otherwise every line. It allows no errors. It selects lines and documents, but has no
   * number, and its matches are not listed or counted.
   *
   * @throws IllegalArgumentException unless {@link #wholeWords}, {@link #wholeLines} or {@link
   *     #invert} is already set
   */
  public Query orEmpty() {
    return with(options().with(Mode.OR_EMPTY));
  }

  /**
   * For an expression or edits, reports each place where any match ends, as a {@link Match} of no
   * bytes. Matches may then overlap or be empty. This is quicker than finding their starts, and
   * needs no line to be held. Other patterns are unchanged.
   */
  public Query ends() {
    return with(options().with(Mode.ENDS));
  }

  /**
   * Keeps only the documents whose names match one of some globs; the others are not searched. A
   * glob matches the last elements of a path, as for {@link
   * dev.pajar.input.DocumentReader#include}. A scan still opens each file, which may hold such a
   * document, unless its {@link dev.pajar.input.InputOptions} leave it out.
   *
   * @throws IllegalArgumentException if a glob is malformed
   */
  public Query within(String glob, String... others) {
    Globs globs = Globs.NONE.including(glob);
    for (String other : others) {
      globs = globs.including(other);
    }
    return with(plus(search.names(), globs), search.filter(), search.conditions());
  }

  /**
   * Keeps only the documents that pass a test, which runs on the calling thread. An index asks it
   * first, and a scan of plain files once it has read a document.
   */
  public Query where(Predicate<Document> filter) {
    Predicate<Document> earlier = search.filter();
    Predicate<Document> both =
        earlier == null ? Objects.requireNonNull(filter) : earlier.and(filter);
    return with(search.names(), both, search.conditions());
  }

  /** Keeps only the documents that another query matches too. That one has its own settings. */
  public Query and(Query other) {
    return with(other, /* wanted= */ true);
  }

  /** Leaves out the documents that another query matches. That one has its own settings. */
  public Query andNot(Query other) {
    return with(other, /* wanted= */ false);
  }

  /**
   * Tells a listener if the text holds a pattern in another Unicode form, with its accents composed
   * or decomposed. That looks the same, and does not match. The listener gets one such form from
   * each index or scan, on the calling thread.
   */
  public Query onOtherForm(Consumer<String> listener) {
    return new Query(search.onOtherForm(Objects.requireNonNull(listener)));
  }

  /**
   * Tells a listener of each plan, on the calling thread and before the plan is carried out. One
   * question may have several: for each index of a union, for each condition, and for reading the
   * start of the text before a costly plan.
   */
  public Query onPlan(Consumer<Plan> listener) {
    Objects.requireNonNull(listener);
    return new Query(search.onPlan(forecast -> listener.accept(new Plan(forecast))));
  }

  /** Returns this query, with filters that see each document as a function gives it. */
  Query seeing(UnaryOperator<Document> view) {
    return new Query(search.seeing(view));
  }

  /** Returns this query, with each pattern held to the fewest errors that a haystack has. */
  Query bestIn(Haystack haystack) {
    PatternSet patterns = search.patterns();
    if (options().errors() == 0) {
      return this;
    }
    int[] fewest = new int[patterns.patterns().size()];
    Arrays.setAll(fewest, patterns::bound);
    haystack.matches(
        this,
        match -> {
          fewest[match.pattern()] = Math.min(fewest[match.pattern()], match.errors());
          return true;
        });
    return new Query(search.with(patterns.bounded(fewest)));
  }

  Search search() {
    return search;
  }

  private MatchOptions options() {
    return search.patterns().options();
  }

  private Query with(MatchOptions options) {
    return new Query(search.with(search.patterns().with(options)));
  }

  private Query with(Query other, boolean wanted) {
    Search.Condition condition = new Search.Condition(other.search, wanted);
    return with(search.names(), search.filter(), plus(search.conditions(), condition));
  }

  private Query with(
      List<Globs> names, @Nullable Predicate<Document> filter, List<Search.Condition> conditions) {
    return new Query(
        new Search(
            search.patterns(), names, filter, conditions, search.otherForms(), search.plans()));
  }

  private static <T> List<T> plus(List<T> list, T more) {
    List<T> all = new ArrayList<>(list);
    all.add(more);
    return all;
  }
}
