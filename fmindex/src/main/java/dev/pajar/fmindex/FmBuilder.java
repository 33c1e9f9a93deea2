package dev.pajar.fmindex;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.bwt.internal.Construction;
import dev.pajar.bwt.internal.Transform;
import dev.pajar.fmindex.internal.ForestBuilder;
import dev.pajar.fmindex.internal.Layout;
import dev.pajar.spi.Sections;
import java.util.Locale;

/** Builds the sections of an FM-index. */
final class FmBuilder {

  private final Options options;
  private final Layout layout;

  FmBuilder(Options options) {
    this.options = options;
    layout = Layout.valueOf(options.get(FmIndex.LAYOUT).toUpperCase(Locale.ROOT));
  }

  void build(Text text, Sections.Builder out) {
    long n = text.length();
    Construction construction = Construction.choose(text, options.set("construction", "sorted"), 0);
    SampledRows forLocate = new SampledRows(n, options.getInt(FmIndex.SA_SAMPLE));
    SampledRows forExtract = new SampledRows(n, options.getInt(FmIndex.ISA_SAMPLE));
    Transform bwt =
        construction.run(
            suffixes -> {
              forLocate.fill(suffixes, options.threads());
              forExtract.fill(suffixes, options.threads());
            });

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
}
