package dev.pajar.compare;

import dev.pajar.DocumentIndex;
import dev.pajar.LineView;
import dev.pajar.Query;
import dev.pajar.Searcher;
import java.util.List;
import java.util.Locale;

/** A kind of query. */
enum Operation {
  COUNT("count", "a count"),
  LOCATE("locate", "a locate"),
  EXTRACT("extract", "an extract"),
  LINES("line list", "lines"),
  PAGE("first page", "a first page"),
  EXPRESSION("expression", "an expression"),
  MISMATCHES("inexact pattern", "mismatches");

  /** What an algorithm implements. A row that is OK has a time for each. */
  static final List<Operation> PRIMITIVES = List.of(COUNT, LOCATE, EXTRACT);

  /** What people ask of documents. A row that is OK may lack those that it had no time for. */
  static final List<Operation> QUESTIONS = List.of(LINES, PAGE, EXPRESSION, MISMATCHES);

  static final int PAGE_LINES = 20;

  private final String unit;
  private final String words;

  Operation(String unit, String words) {
    this.unit = unit;
    this.words = words;
  }

  /** Returns a number of such queries in words, as "3 counts". */
  String quantity(long count) {
    return Units.quantity(count, unit);
  }

  /** Returns what a sentence calls this kind. */
  String words() {
    return words;
  }

  int size(Queries queries) {
    return this == EXTRACT ? queries.starts().size() : patterns(queries).size();
  }

  List<byte[]> patterns(Queries queries) {
    return QUESTIONS.contains(this)
        ? queries.questions().getOrDefault(this, List.of())
        : queries.patterns();
  }

  /** Returns what {@link Answers#digest} takes. */
  Object ask(Subject subject, Queries queries, int number) {
    Searcher searcher = subject.searcher();
    return switch (this) {
      case COUNT -> Long.valueOf(searcher.count(queries.patterns().get(number)));
      case LOCATE -> searcher.locate(queries.patterns().get(number));
      case EXTRACT -> searcher.extract(queries.starts().get(number), queries.extractBytes());
      default ->
          Long.valueOf(ask(subject.documents().get(), Query.of(patterns(queries).get(number))));
    };
  }

  private long ask(DocumentIndex index, Query query) {
    return switch (this) {
      case PAGE -> Answers.lines(index, query, LineView.whole().limit(PAGE_LINES));
      case EXPRESSION -> Answers.matches(index, query.regex());
      case MISMATCHES -> Answers.matches(index, query.mismatches(1));
      default -> Answers.lines(index, query, LineView.whole());
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
