package dev.pajar.trigram;

import dev.pajar.Option;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import java.util.List;

/**
 * The provider {@code trigram}: an inverted index from {@link Grams} to the blocks of text that
 * hold them, and the text in compressed blocks. A query reads only the blocks that have all the
 * grams of its literals. This is the block addressing of Manber and Wu's Glimpse, with the trigram
 * queries of Cox's Code Search.
 */
public final class TrigramIndex implements PatternIndex {
  private static final Option BLOCK =
      Option.integer(
          "block",
          1 << 14,
          16,
          1 << 15,
          "bytes of text in a block; with more the index is smaller, and a query reads more");

  /** For {@link java.util.ServiceLoader}. */
  public TrigramIndex() {}

  @Override
  public String name() {
    return "trigram";
  }

  @Override
  public String description() {
    return "small and quick to build; the fastest for lines and expressions in code and logs";
  }

  @Override
  public List<Option> options() {
    return List.of(BLOCK);
  }

  @Override
  public void construct(Text text, Options options, Sections.Builder out) {
    new TrigramBuilder(text, options.getInt(BLOCK), options).writeTo(out);
  }

  @Override
  public Engine open(Sections sections, int version) {
    return new TrigramEngine(sections);
  }
}
