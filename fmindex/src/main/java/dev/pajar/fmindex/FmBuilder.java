package dev.pajar.fmindex;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.bwt.internal.Construction;
import dev.pajar.bwt.internal.Transform;
import dev.pajar.fmindex.internal.ForestSize;
import dev.pajar.fmindex.internal.Layout;
import dev.pajar.fmindex.internal.SequenceBuilder;
import dev.pajar.fmindex.internal.TwoBitSequence;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.documents.DoclistBuilder;
import dev.pajar.internal.documents.Joined;
import dev.pajar.internal.store.Group;
import dev.pajar.spi.Sections;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Builds the sections of an FM-index. After the construction of the transform, it holds the
 * transform and the forest, then the forest and the samples, and last what {@link DocumentWalks}
 * needs. What a phase leaves behind is referred to only from that phase's method, so that it can be
 * collected before the next.
 */
final class FmBuilder {
  /** With this much for each symbol beside the samples, any text fits and need not be counted. */
  private static final int AMPLE_BYTES = 8;

  /** The k-mer table and the prefetcher's samples take less than a byte for this many symbols. */
  private static final int SYMBOLS_PER_TABLE_BYTE = 10;

  // The k-mer table takes at most 0.06, 0.015 and 0.002 bytes a symbol.
  private static final int SYMBOLS_PER_FAST_ENTRY = 128;
  private static final int SYMBOLS_PER_TWO_BIT_ENTRY = 512;
  private static final int SYMBOLS_PER_COMPACT_ENTRY = 4096;

  private final Text text;
  private final Options options;
  private final Layout layout;
  private final long samplerBytes;
  private final ForestSize forestSize;
  private final boolean listsDocuments;
  private final boolean keepsText;
  private final long doclistBytes;
  private @Nullable Sampler sampler;
  private @Nullable DoclistBuilder doclist;

  FmBuilder(Text text, Options options) {
    this.text = text;
    this.options = options;
    layout = Layout.valueOf(options.get(FmIndex.LAYOUT).toUpperCase(Locale.ROOT));
    String kept = options.get(FmIndex.TEXT);
    keepsText =
        kept.equals("packed")
            || (kept.equals("auto") && layout == Layout.FAST && Joined.isMostlySequences(text));
    long n = text.length();
    samplerBytes = Sampler.bytes(n, options);
    listsDocuments = DoclistBuilder.isWanted(text, options);
    doclistBytes = DoclistBuilder.bytes(text, options);
    ForestSize worst = ForestSize.worst(n);
    long ample = AMPLE_BYTES * n + 3 * samplerBytes + worst.bytes(layout, options.threads());
    forestSize = Memory.fits(options, ample + doclistBytes) ? worst : ForestSize.of(text, options);
  }

  void build(Sections.Builder out) {
    writeForest(out);
    Memory.collect(forestBytes(layout));

    Rows rows = new Rows(out);
    LfPrefetcher.build(
        rows, KmerTable.build(rows, symbolsPerEntry(rows), out.putGroup(FmEngine.TABLE)), out);
    (sampler == null ? walk(rows) : sampler)
        .writeTo(out, rows, layout == Layout.COMPACT || rows.symbols() instanceof TwoBitSequence);
    sampler = null;
    if (listsDocuments) {
      Memory.collect(samplerBytes);
      long held = forestBytes(layout) + finishedTableBytes();
      (doclist == null ? walkDocuments(rows, held) : doclist).writeTo(out);
    }
    if (keepsText) {
      PackedText.write(text, out.putGroup(PackedText.GROUP));
    }
  }

  private int symbolsPerEntry(Rows rows) {
    if (layout == Layout.COMPACT) {
      return SYMBOLS_PER_COMPACT_ENTRY;
    }
    return rows.symbols() instanceof TwoBitSequence && !keepsText
        ? SYMBOLS_PER_TWO_BIT_ENTRY
        : SYMBOLS_PER_FAST_ENTRY;
  }

  private void writeForest(Sections.Builder out) {
    SequenceBuilder forest = encodeTransform(out);
    Memory.collect(text.length());
    forest.writeTo(out.putGroup(Rows.TRANSFORM));
  }

  private SequenceBuilder encodeTransform(Sections.Builder out) {
    long n = text.length();
    long transformBytes = Construction.transformBytes(n);
    long windowBytes = listsDocuments ? DocumentWalks.leastBytes(n) : 0;
    long lastPhase =
        finishedTableBytes() + Math.max(samplerBytes, windowBytes) + (keepsText ? n : 0);
    long besideTransform = forestBytes(layout) + Math.max(0, lastPhase - transformBytes);
    long besideParse = listsDocuments ? Long.MAX_VALUE : n + samplerBytes;
    Construction.Needs needs =
        new Construction.Needs(
            samplerBytes + doclistBytes, besideTransform + doclistBytes, besideParse);
    Transform bwt = transform(Construction.choose(text, options, needs));
    // Both walks of a compact forest take far longer than building a fast one just for them.
    if (sampler == null && layout == Layout.COMPACT) {
      long largerForest = Math.max(forestBytes(Layout.FAST), forestBytes(layout));
      long held = transformBytes + largerForest + samplerBytes;
      if (Memory.fits(options, held)) {
        walkFastRows(bwt, held);
        Memory.collect(largerForest + windowBytes);
      }
    }
    describe(bwt, out);
    return SequenceBuilder.of(bwt.bytes(), layout, options);
  }

  private Transform transform(Construction construction) {
    if (!construction.parses()) {
      return construction.run(this::read, (position, row) -> {});
    }
    Sampler parsed = new Sampler(text.length(), options);
    sampler = parsed;
    return construction.run(this::read, parsed::offer, parsed.distances());
  }

  private void walkFastRows(Transform bwt, long heldBytes) {
    Group scratch = new Group();
    describe(bwt, scratch);
    SequenceBuilder.of(bwt.bytes(), Layout.FAST, options).writeTo(scratch.putGroup(Rows.TRANSFORM));
    Rows rows = new Rows(scratch);
    sampler = walk(rows);
    long least = heldBytes + doclistBytes + DocumentWalks.leastBytes(text.length());
    if (listsDocuments && Memory.fits(options, least)) {
      doclist = walkDocuments(rows, heldBytes);
    }
  }

  private static void describe(Transform bwt, Sections.Builder out) {
    out.put(Rows.PRIMARY, bwt.primary());
    out.put(Rows.LENGTH, bwt.bytes().length());
  }

  private void read(int[] suffixes) {
    sampler = new Sampler(text.length(), options);
    sampler.read(suffixes);
    if (listsDocuments) {
      doclist = new DoclistBuilder(text);
      doclist.read(suffixes, options);
    }
  }

  private Sampler walk(Rows rows) {
    Sampler walked = new Sampler(text.length(), options);
    walked.walk(rows);
    return walked;
  }

  private DoclistBuilder walkDocuments(Rows rows, long heldBytes) {
    DoclistBuilder walked = new DoclistBuilder(text);
    new DocumentWalks(rows, walked.map(), options, heldBytes + doclistBytes).feed(walked, options);
    return walked;
  }

  /** Returns the most that the written samples, the table and the prefetcher's samples take. */
  private long finishedTableBytes() {
    return 2 * samplerBytes + text.length() / SYMBOLS_PER_TABLE_BYTE;
  }

  private long forestBytes(Layout of) {
    return forestSize.bytes(of, options.threads());
  }
}
