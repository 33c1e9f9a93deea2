package dev.pajar.fmindex;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.bwt.Bwt;
import dev.pajar.fmindex.internal.ForestBuilder;
import dev.pajar.fmindex.internal.Layout;
import dev.pajar.internal.ArrayText;
import dev.pajar.internal.Memory;
import dev.pajar.internal.Phase;
import dev.pajar.spi.Sections;
import dev.pajar.suffixarray.SuffixArrays;
import java.util.Locale;

/** Builds the sections of an FM-index. */
final class FmBuilder {
  /** The text, its suffix array and its transform. */
  private static final int HEAP_BYTES_PER_SYMBOL = 6;

  private final Options options;
  private final Layout layout;

  FmBuilder(Options options) {
    this.options = options;
    layout = Layout.valueOf(options.get(FmIndex.LAYOUT).toUpperCase(Locale.ROOT));
  }

  void build(Text text, Sections.Builder out) {
    long n = text.length();
    if (n > Memory.MAX_ARRAY_LENGTH) {
      throw new IllegalArgumentException("fm takes less than 2 GiB; index the text in parts");
    }
    Memory.requireHeap(HEAP_BYTES_PER_SYMBOL * n, "building an fm index of " + n + " bytes");
    SampledRows forLocate = new SampledRows(n, options.getInt(FmIndex.SA_SAMPLE));
    SampledRows forExtract = new SampledRows(n, options.getInt(FmIndex.ISA_SAMPLE));
    Bwt bwt = transform(text, forLocate, forExtract);

    out.put(Rows.PRIMARY, bwt.primary());
    out.put(Rows.LENGTH, n);
    ForestBuilder.build(bwt.bytes(), layout, options, out.putGroup(Rows.TRANSFORM));
    boolean compact = layout == Layout.COMPACT;
    Rows rows = new Rows(out);
    Forecast.build(rows, SuffixTable.build(rows, compact, out.putGroup(FmEngine.TABLE)), out);
    SuffixSamples.build(forLocate, out.putGroup(FmEngine.SAMPLES));
    boolean abbreviate = compact && forExtract.distance() % forLocate.distance() == 0;
    InverseSamples.build(forExtract, abbreviate, out.putGroup(FmEngine.INVERSE));
  }

  private Bwt transform(Text text, SampledRows forLocate, SampledRows forExtract) {
    Phase.start(options, "sorting suffixes");
    byte[] bytes = ArrayText.bytesOf(text);
    int[] suffixes = SuffixArrays.sort(bytes, options.threads());
    Phase.start(options, "sampling");
    forLocate.fill(suffixes, options.threads());
    forExtract.fill(suffixes, options.threads());
    return Bwt.of(bytes, suffixes, options.threads());
  }
}
