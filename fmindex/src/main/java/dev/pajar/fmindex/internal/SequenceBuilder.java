package dev.pajar.fmindex.internal;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.spi.Sections;

/** An encoded {@link RankSequence} that is yet to be written. It no longer refers to its input. */
public interface SequenceBuilder {
  /** Encodes a sequence. In the fast layout, one that is nearly all four letters takes two bits. */
  static SequenceBuilder of(Text sequence, Layout layout, Options options) {
    TwoBitBuilder twoBit = layout == Layout.FAST ? TwoBitBuilder.of(sequence, options) : null;
    return twoBit == null ? new ForestBuilder(sequence, layout, options) : twoBit;
  }

  /** Writes the sequence to a group of its own, once. */
  void writeTo(Sections.Builder out);
}
