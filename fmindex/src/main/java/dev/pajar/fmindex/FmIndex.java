package dev.pajar.fmindex;

import dev.pajar.Option;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.bwt.Bwt;
import dev.pajar.internal.documents.Doclist;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import java.util.List;

/**
 * The provider {@code fm}: the FM-index of Ferragina and Manzini, which replaces its text. Count
 * takes one rank step for each byte of the pattern, locate up to {@code sa-sample} for each
 * occurrence, and extract one for each byte and up to {@code isa-sample} more.
 */
public final class FmIndex implements PatternIndex {
  private static final int MAX_SAMPLE_DISTANCE = 1 << 20;

  static final Option LAYOUT =
      Option.choice(
          "layout",
          List.of("fast", "compact"),
          "fast is laid out for cache lines; compact is entropy-compressed, and slower");
  static final Option SA_SAMPLE =
      Option.integer(
          "sa-sample",
          32,
          1,
          MAX_SAMPLE_DISTANCE,
          "text positions between suffix array samples: fewer make locate faster, and the index larger");
  static final Option ISA_SAMPLE =
      Option.integer(
          "isa-sample",
          64,
          1,
          MAX_SAMPLE_DISTANCE,
          "text positions between inverse samples: fewer make extract faster, and the index larger");

  static final Option TEXT =
      Option.choice(
          "text",
          List.of("auto", "packed", "none"),
          "packed keeps a copy of the text, in two bits a base, to verify and extract from; auto does so for sequences in the fast layout");

  /** For {@link java.util.ServiceLoader}. */
  public FmIndex() {}

  @Override
  public String name() {
    return "fm";
  }

  @Override
  public String description() {
    return "FM-index: a self-index smaller than its text; the general choice";
  }

  @Override
  public List<Option> options() {
    return List.of(LAYOUT, SA_SAMPLE, ISA_SAMPLE, TEXT, Doclist.OPTION, Bwt.CONSTRUCTION);
  }

  /** Version 2 may hold its transform in two bits a symbol. */
  @Override
  public int version() {
    return 2;
  }

  @Override
  public void construct(Text text, Options options, Sections.Builder out) {
    new FmBuilder(text, options).build(out);
  }

  @Override
  public Engine open(Sections sections, int version) {
    return new FmEngine(sections);
  }
}
