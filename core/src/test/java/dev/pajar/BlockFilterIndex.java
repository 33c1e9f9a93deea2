package dev.pajar;

import dev.pajar.spi.Candidates;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Literals;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * A naive provider that offers candidates. Its blocks are short, and it gives only those in which a
 * literal starts, so a match often reaches beyond its block.
 */
public class BlockFilterIndex implements PatternIndex {
  public static final int BLOCK_BYTES = 16;

  @Override
  public String name() {
    return "test-block-filter";
  }

  @Override
  public Engine open(Sections sections, int version) {
    return new Filter(sections.storage("text"));
  }

  /** The engine, which is its own filter. */
  public static class Filter extends NaiveIndex.Scan implements Candidates {
    public Filter(Storage text) {
      super(text);
    }

    @Override
    public Optional<Candidates> candidates() {
      return Optional.of(this);
    }

    @Override
    public Iterator<Block> blocks(Literals literals) {
      return witnesses(literals)
          .map(at -> at - at % BLOCK_BYTES)
          .sorted()
          .distinct()
          .mapToObj(from -> new Block(from, Math.min(text.length(), from + BLOCK_BYTES)))
          .iterator();
    }

    /** Returns positions of which every stretch that holds the literals has one. */
    protected LongStream witnesses(Literals literals) {
      if (literals instanceof Literals.Literal literal) {
        return positions(literal.bytes());
      }
      if (literals instanceof Literals.Or or) {
        return or.parts().stream().flatMapToLong(this::witnesses);
      }
      // Any one part of a conjunction will do, so this takes the rarest.
      return ((Literals.And) literals)
          .parts().stream()
              .map(part -> witnesses(part).toArray())
              .min(Comparator.comparingInt(positions -> positions.length))
              .map(LongStream::of)
              .orElseGet(() -> LongStream.range(0, text.length()));
    }
  }
}
