package dev.pajar.suffixarray.internal;

import com.google.common.math.LongMath;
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
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * The {@code suffix-array} algorithm: the text and its suffix array, in under 5 bytes a symbol. It
 * counts a pattern of m bytes in O(m log n) time at worst, and close to O(m + log n) on real text,
 * and then locates each occurrence in constant time. A text of 2^31 bytes or more is cut into
 * pieces, each with a suffix array of its own.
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

  private static final Option PIECE =
      Option.integer(
          "piece",
          0,
          0,
          Memory.MAX_ARRAY_LENGTH,
          "the most bytes under one suffix array; 0 keeps a text under 2 GiB whole, and cuts a longer one at 1 GiB or less");

  private static final String PIECES = "pieces";
  private static final int USUAL_PIECE = 1 << 30;

  @Override
  public String name() {
    return "suffix-array";
  }

  @Override
  public String description() {
    return "the fastest locate, in 4 to 5 times the size of the text";
  }

  @Override
  public List<Option> options() {
    return List.of(Doclist.OPTION, CONSTRUCTION, PIECE);
  }

  /** Version 2 may be in pieces. */
  @Override
  public int version() {
    return 2;
  }

  @Override
  public void construct(Text text, Options options, Sections.Builder out) {
    long length = text.length();
    long most = options.getInt(PIECE);
    if (length <= (most == 0 ? Memory.MAX_ARRAY_LENGTH : most)) {
      constructWhole(text, options, out);
      return;
    }
    if (Boolean.parseBoolean(options.get(Doclist.OPTION))) {
      throw new IllegalArgumentException(
          "doclist=true takes a text in one piece, of under 2 GiB; leave it out, or use fm");
    }
    long pieces = LongMath.divide(length, most == 0 ? USUAL_PIECE : most, RoundingMode.CEILING);
    long each = LongMath.divide(length, pieces, RoundingMode.CEILING);
    long sorting = (1 + Integer.BYTES + Sorter.WORST_CURSOR_BYTES) * each;
    Memory.requireWithin(options, pieces * indexBytes(each) + sorting, WORK);
    Memory.require(
        options,
        pieces * indexBytes(each) + (1L + Integer.BYTES) * each,
        each + InducedSort.heapFor(each),
        WORK);
    out.put(PIECES, pieces);
    for (long piece = 0; piece < pieces; piece++) {
      Text part = text.slice(piece * each, Math.min(each, length - piece * each));
      constructWhole(part, options, out.putGroup("piece-" + piece));
      Memory.collect(sorting);
    }
  }

  private static void constructWhole(Text text, Options options, Sections.Builder out) {
    long length = text.length();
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
    if (!sections.has(PIECES)) {
      return openWhole(sections, new Suffixes(sections));
    }
    List<Engine> pieces = new ArrayList<>();
    LongArrayList starts = LongArrayList.of(0);
    for (long piece = 0; piece < Math.max(1, sections.number(PIECES)); piece++) {
      Sections group = sections.group("piece-" + piece);
      Suffixes suffixes = new Suffixes(group);
      pieces.add(openWhole(group, suffixes));
      starts.add(starts.topLong() + suffixes.size());
    }
    return new PiecewiseEngine(pieces, starts.toLongArray());
  }

  private static Engine openWhole(Sections sections, Suffixes suffixes) {
    return new SuffixArrayEngine(
        suffixes,
        new SampledPrefixes(sections, suffixes.size()),
        new Doclist(sections, suffixes.size()));
  }
}
