package dev.pajar.internal.query;

import dev.pajar.Document;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.pattern.RequiredLiterals;
import dev.pajar.internal.scan.Source;
import dev.pajar.internal.scan.Sources;
import dev.pajar.internal.succinct.AtomicBitSet;
import dev.pajar.spi.Candidates;
import dev.pajar.spi.Literals;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Some documents of an index, whose text is extracted as it is read. If the engine offers
 * candidates, a document outside them is given as empty.
 */
final class StoredSources implements Sources {
  private final Corpus corpus;
  private final @Nullable AtomicBitSet wanted;
  private final @Nullable AtomicBitSet read;
  private final Iterator<Candidates.Block> blocks;
  private Candidates.@Nullable Block block;
  private long listed;

  /** Lists the wanted documents, and gives those as empty that are not to be read. Null is all. */
  StoredSources(
      Corpus corpus,
      @Nullable AtomicBitSet wanted,
      @Nullable AtomicBitSet read,
      PatternSet patterns) {
    this.read = read;
    this.corpus = corpus;
    this.wanted = wanted;
    blocks = blocks(corpus, patterns);
    block = blocks.hasNext() ? blocks.next() : null;
  }

  @Override
  public @Nullable Item next() {
    long number = wanted == null ? listed : wanted.next(listed);
    if (number == AtomicBitSet.NONE || number >= corpus.documents().parts().size()) {
      return null;
    }
    listed = number + 1;
    Document document = corpus.documents().get((int) number);
    long start = corpus.documents().parts().start(number);
    while (block != null && block.to() <= start) {
      block = blocks.hasNext() ? blocks.next() : null;
    }
    boolean mayMatch =
        (read == null || read.holds(number))
            && block != null
            && block.from() < start + document.length();
    return new Stored(document, start, mayMatch ? document.length() : 0);
  }

  private static Iterator<Candidates.Block> blocks(Corpus corpus, PatternSet patterns) {
    Optional<Candidates> candidates = corpus.stored().engine().candidates();
    if (candidates.isPresent()) {
      Set<PatternSet> forms =
          corpus.sequences().none()
              ? Set.of(patterns)
              : Set.copyOf(List.of(patterns, patterns.forSequences()));
      List<Literals> required = forms.stream().map(PatternSet::requiredLiterals).toList();
      if (required.stream().noneMatch(RequiredLiterals::isAnything)) {
        return candidates.get().blocks(new Literals.Or(required));
      }
    }
    return List.of(new Candidates.Block(0, Long.MAX_VALUE)).iterator();
  }

  private final class Stored extends Source {
    private final Document document;
    private final long start;

    Stored(Document document, long start, long length) {
      super(document.name(), length);
      this.document = document;
      this.start = start;
    }

    @Override
    protected Reader open() {
      return (position, into, offset, count) -> {
        corpus.stored().engine().extract(start + position, into, offset, count);
        return count;
      };
    }

    @Override
    protected boolean isSequence() {
      return corpus.sequences().holds(document.number());
    }

    @Override
    protected Document document(int number) {
      return document;
    }
  }
}
