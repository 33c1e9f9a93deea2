package dev.pajar.internal.query;

import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.results.Search;
import dev.pajar.internal.succinct.AtomicBitSet;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The documents that a search's filters keep, among some or all. It asks the filters about a
 * document once, on the calling thread, and only when a plan comes to it.
 */
final class Selection {
  /** Decoding a name, and trying a glob on it. */
  private static final double FILTER_NANOS = 1500;

  /** A number of documents, and their bytes. */
  record Extent(long documents, long bytes) {}

  private final Corpus corpus;
  private final Search search;
  private final @Nullable AtomicBitSet among;
  private final BitSet asked = new BitSet();
  private final BitSet kept = new BitSet();
  private @Nullable AtomicBitSet all;

  /** Here and below, null stands for all the documents. */
  Selection(Corpus corpus, Search search, @Nullable AtomicBitSet among) {
    this.corpus = corpus;
    this.search = search;
    this.among = among == null ? corpus.live() : among;
    all = search.hasFilters() ? null : this.among;
  }

  boolean keepsAll() {
    return among == null && !search.hasFilters();
  }

  /** Returns what {@link #all} still costs. */
  double nanos() {
    return all != null || !search.hasFilters()
        ? 0
        : FILTER_NANOS * (among == null ? corpus.size() : among.count());
  }

  boolean keeps(long document) {
    int number = (int) document;
    if (among != null && !among.holds(number)) {
      return false;
    }
    if (search.hasFilters() && !asked.get(number)) {
      kept.set(number, search.keeps(corpus.documents().get(number)));
      asked.set(number);
    }
    return !search.hasFilters() || kept.get(number);
  }

  @Nullable AtomicBitSet all() {
    if (all == null && search.hasFilters()) {
      all = (among == null ? AtomicBitSet.full(corpus.size()) : among).where(this::keeps);
    }
    return all;
  }

  /** Returns the extent of what is kept, or of the whole corpus while that is not known. */
  Extent extent() {
    AtomicBitSet known = all == null ? among : all;
    // Adding up all but the few documents that are deleted would cost more than most plans.
    if (known == null || known.equals(corpus.live())) {
      return new Extent(corpus.size(), corpus.length());
    }
    Partition parts = corpus.documents().parts();
    long bytes = 0;
    for (long each = known.next(0); each != AtomicBitSet.NONE; each = known.next(each + 1)) {
      bytes += parts.end(each) - parts.start(each);
    }
    return new Extent(known.count(), bytes);
  }
}
