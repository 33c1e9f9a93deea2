package dev.pajar.suffixarray.internal;

import dev.pajar.Option;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.documents.Doclist;
import dev.pajar.internal.documents.DoclistBuilder;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import java.util.List;

/**
 * The {@code suffix-array} algorithm: the text and its suffix array, in under 5 bytes a symbol. It
 * counts a pattern of m bytes in O(m log n) time at worst, and close to O(m + log n) on real text,
 * and then locates each occurrence in constant time. The text must be shorter than 2^31 bytes.
 */
public final class SuffixArrayIndex implements PatternIndex {
  private static final String INDUCED = "induced";
  private static final String WORK = "building a suffix array";

  private static final Option CONSTRUCTION =
      Option.choice(
              "construction",
              List.of(INDUCED, "doubling"),
              "how suffixes are sorted: by induction, or by prefix doubling, which is slower")
          .buildOnly();

  @Override
  public String name() {
    return "suffix-array";
  }

  @Override
  public String description() {
    return "the fastest locate, in 4 to 5 times the size of the text; up to 2 GiB";
  }

  @Override
  public List<Option> options() {
    return List.of(Doclist.OPTION, CONSTRUCTION);
  }

  @Override
  public void construct(Text text, Options options, Sections.Builder out) {
    long length = text.length();
    if (length > Memory.MAX_ARRAY_LENGTH) {
      throw new IllegalArgumentException(
          "suffix-array takes at most "
              + Memory.MAX_ARRAY_LENGTH
              + " bytes, and this text has "
              + length
              + "; use the algorithm fm");
    }
    boolean induced = options.get(CONSTRUCTION).equals(INDUCED);
    long sorting = induced ? InducedSort.heapFor(length) : PrefixDoubling.heapFor(length);
    long packing =
        (1L + Integer.BYTES) * length + indexBytes(length) + DoclistBuilder.bytes(text, options);
    // Only the limit has to cover the worst text; the sorters check the heap again as they learn.
    long worstExtra = (induced ? Sorter.WORST_CURSOR_BYTES : Long.BYTES) * length;
    Memory.requireWithin(options, Math.max(packing, length + sorting + worstExtra), WORK);
    Memory.require(options, Math.max(packing, length + sorting), length + sorting, WORK);
    options.progress().update("sorting suffixes", 0, length);
    byte[] bytes = text.toByteArray();
    int[] sa = induced ? Sorter.sort(bytes, options.threads()) : PrefixDoubling.sort(bytes);
    options.progress().update("sorting suffixes", length, length);
    Memory.collect(sorting - Integer.BYTES * length);
    options.progress().update("packing", 0, length);
    Suffixes.write(bytes, sa, new Slices(options.threads()), out);
    SampledPrefixes.write(bytes, sa, out);
    options.progress().update("packing", length, length);
    if (DoclistBuilder.isWanted(text, options)) {
      DoclistBuilder doclist = new DoclistBuilder(text);
      doclist.read(sa, options);
      doclist.writeTo(out);
    }
  }

  private static long indexBytes(long length) {
    long starts = length * PackedInts.widthOf(length) / Byte.SIZE;
    return length + starts + length * SampledPrefixes.BYTES / SampledPrefixes.STRIDE;
  }

  @Override
  public Engine open(Sections sections, int version) {
    Suffixes suffixes = new Suffixes(sections);
    return new SuffixArrayEngine(
        suffixes,
        new SampledPrefixes(sections, suffixes.size()),
        new Doclist(sections, suffixes.size()));
  }
}
