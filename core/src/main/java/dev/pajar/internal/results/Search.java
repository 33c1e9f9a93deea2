package dev.pajar.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import dev.pajar.Document;
import dev.pajar.internal.documents.Globs;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.text.Utf8Decoder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link dev.pajar.Query} holds.
 *
 * @param names each must include the name of a document, and is asked before that is read
 * @param filter what a document must pass, or null
 * @param otherForms who hears of {@link OtherForms}, or null
 * @param plans who hears of each plan, or null
 */
public record Search(
    PatternSet patterns,
    List<Globs> names,
    @Nullable Predicate<Document> filter,
    List<Condition> conditions,
    @Nullable Consumer<String> otherForms,
    @Nullable Consumer<Forecast> plans) {
  /** A search that a document must match, or must not. */
  public record Condition(Search search, boolean wanted) {}

  /** Makes a search of all documents. */
  public Search(PatternSet patterns) {
    this(patterns, List.of(), null, List.of(), null, null);
  }

  public Search with(PatternSet other) {
    return new Search(other, names, filter, conditions, otherForms, plans);
  }

  public Search onOtherForm(Consumer<String> listener) {
    return new Search(patterns, names, filter, conditions, listener, plans);
  }

  public Search onPlan(@Nullable Consumer<Forecast> listener) {
    return new Search(patterns, names, filter, conditions, otherForms, listener);
  }

  /** Returns a search for other patterns with these filters, and no conditions or listeners. */
  public Search sameDocuments(PatternSet other) {
    return new Search(other, names, filter, List.of(), null, null);
  }

  public boolean hasFilters() {
    return !names.isEmpty() || filter != null;
  }

  public boolean keepsName(String name) {
    for (Globs globs : names) {
      if (!globs.includes(name)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a document passes the filters, whatever the conditions. */
  public boolean keeps(Document document) {
    return keepsName(document.name()) && (filter == null || filter.test(document));
  }

  /** Returns this search, with filters that see each document as a function gives it. */
  public Search seeing(UnaryOperator<Document> view) {
    Predicate<Document> test = filter;
    List<Condition> seeing = new ArrayList<>();
    for (Condition condition : conditions) {
      seeing.add(new Condition(condition.search.seeing(view), condition.wanted));
    }
    return new Search(
        patterns,
        names,
        test == null ? null : document -> test.test(view.apply(document)),
        seeing,
        otherForms,
        plans);
  }

  /** Returns this search and all those of its conditions, each before its own. */
  public List<Search> flattened() {
    List<Search> all = new ArrayList<>(List.of(this));
    for (Condition condition : conditions) {
      all.addAll(condition.search.flattened());
    }
    return all;
  }

  /** Returns the patterns of those searches that are UTF-8, and not all ASCII. */
  public List<String> patternsBeyondAscii() {
    List<String> found = new ArrayList<>();
    for (Search search : flattened()) {
      for (byte[] pattern : search.patterns.patterns()) {
        if (!Utf8Decoder.isAscii(pattern) && Utf8.isWellFormed(pattern)) {
          found.add(new String(pattern, UTF_8));
        }
      }
    }
    return found;
  }
}
