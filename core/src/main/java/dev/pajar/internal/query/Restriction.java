package dev.pajar.internal.query;

import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.results.Search;
import dev.pajar.internal.succinct.AtomicBitSet;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Which documents count for a search: those that its filters keep, and that meet its conditions.
 * Both are tried only on documents that may match, and before any text of those is read for the
 * search.
 *
 * @param matching gives those of some documents that another search matches
 */
record Restriction(
    Corpus corpus,
    Selection selection,
    List<Search.Condition> conditions,
    BiFunction<Search, AtomicBitSet, AtomicBitSet> matching) {
  boolean isNone() {
    return selection.keepsAll() && conditions.isEmpty();
  }

  boolean hasConditions() {
    return !conditions.isEmpty();
  }

  /** Returns those of some documents that count. */
  AtomicBitSet apply(AtomicBitSet documents) {
    AtomicBitSet left = selection.keepsAll() ? documents : documents.where(selection::keeps);
    for (Search.Condition condition : conditions) {
      if (left.count() > 0) {
        AtomicBitSet other = matching.apply(condition.search(), left);
        left = left.where(document -> other.holds(document) == condition.wanted());
      }
    }
    return left;
  }

  /** Returns the documents that count among those with some places, or null if all do. */
  @Nullable AtomicBitSet documentsOf(Places places) {
    return isNone() ? null : apply(places.documents(corpus));
  }
}
