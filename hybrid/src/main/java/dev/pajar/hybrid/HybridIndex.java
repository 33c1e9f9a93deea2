package dev.pajar.hybrid;

import dev.pajar.Option;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.lz77.Lz77;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import java.util.List;

/**
 * The provider {@code hybrid}: the Hybrid Index of Ferrada, Gagie, Hirvola and Puglisi, whose size
 * follows the text's LZ77 parse. An ordinary index finds a pattern in the kernel, which is the text
 * without the middles of its long copies; the other occurrences are copies of those.
 */
public final class HybridIndex implements PatternIndex {
  private static final Option MAX_PATTERN =
      Option.integer(
          "max-pattern",
          32,
          1,
          1 << 16,
          "the longest pattern that is searched directly; longer ones work, more slowly");
  private static final Option MAX_CHAIN =
      Option.integer(
          "max-chain",
          256,
          2,
          Chains.MAX_HEIGHT,
          "the most copies of copies that extract may have to follow");
  private static final Option INNER =
      Option.algorithm(
          "inner", "fm", "the algorithm for the kernel; inner.KEY sets its option KEY");

  /**
   * Other defaults for an inner FM-index. Size is what this index is chosen for, but locating in
   * the kernel is most of a query: on releases, 28 is the densest sampling that keeps it as small
   * as the index of its authors.
   */
  private static final List<Option> FM_DEFAULTS =
      List.of(
          Option.choice("layout", List.of("compact", "fast"), ""),
          Option.integer("sa-sample", 28, 1, Integer.MAX_VALUE, ""),
          Option.integer("isa-sample", 56, 1, Integer.MAX_VALUE, ""));

  /** Three packed positions and three Elias-Fano ones, in a text of up to a terabyte. */
  private static final long TABLE_BYTES_PER_COPY = 32;

  /** For {@link java.util.ServiceLoader}. */
  public HybridIndex() {}

  @Override
  public String name() {
    return "hybrid";
  }

  @Override
  public String description() {
    return "Hybrid Index: for versions and other repetitive collections; far smaller than fm there";
  }

  @Override
  public List<Option> options() {
    return List.of(MAX_PATTERN, INNER, Lz77.PARSE, MAX_CHAIN);
  }

  @Override
  public void construct(Text text, Options options, Sections.Builder out) {
    PatternIndex inner = PatternIndex.named(options.get(INNER));
    Options innerOptions = innerOptions(inner, options);
    MemoryCheck.check(text, options.getInt(MAX_PATTERN), inner, innerOptions);
    Reduced reduced = reduce(text, options, out);
    Memory.collect(text.length());
    Memory.beside(
        innerOptions,
        reduced.heldBytes(),
        left -> {
          out.putIndex(HybridEngine.KERNEL, inner, reduced.kernel(), left);
          return out;
        });
  }

  /** The kernel, and the memory that it and the tables of copies take. */
  private record Reduced(Text kernel, long heldBytes) {}

  /** Parses the text, writes the tables of its copies, and cuts them out. */
  private static Reduced reduce(Text text, Options options, Sections.Builder out) {
    int maxChain = options.getInt(MAX_CHAIN);
    CopyList copies = new CopyList(options.getInt(MAX_PATTERN));
    Lz77.parse(text, options, copies);
    Memory.collect(text.length());
    Chains.shorten(copies, maxChain);
    Text kernel = Kernel.cut(text, copies, options);
    Copies.write(copies, text.length(), out.putGroup(HybridEngine.COPIES));
    Sources.write(copies, text.length(), out.putGroup(HybridEngine.SOURCES));
    out.put(HybridEngine.MAX_CHAIN, maxChain);
    return new Reduced(kernel, kernel.length() + TABLE_BYTES_PER_COPY * copies.size());
  }

  private static Options innerOptions(PatternIndex inner, Options options) {
    Options innerOptions = options.under(INNER);
    if (inner.name().equals("fm")) {
      for (Option option : FM_DEFAULTS) {
        innerOptions = innerOptions.set(option.name(), innerOptions.get(option));
      }
    }
    return innerOptions;
  }

  @Override
  public Engine open(Sections sections, int version) {
    return new HybridEngine(sections);
  }
}
