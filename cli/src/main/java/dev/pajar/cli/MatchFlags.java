package dev.pajar.cli;

import dev.pajar.PatternIndex;
import dev.pajar.cli.search.Matching;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.MatchOptions.Mode;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.text.Nucleotides;
import java.util.List;

/** The options that say how patterns match. */
final class MatchFlags {
  static final List<Flag> ALL =
      List.of(
          Flag.FIXED,
          Flag.IGNORE_CASE,
          Flag.REGEX,
          Flag.MISMATCHES,
          Flag.EDITS,
          Flag.IUPAC,
          Flag.BOTH_STRANDS);

  private MatchFlags() {}

  /** Checks the options, and returns what they ask for. */
  static Matching matching(List<byte[]> patterns, Arguments arguments) {
    boolean regex = arguments.has(Flag.REGEX);
    boolean iupac = arguments.has(Flag.IUPAC);
    boolean bothStrands = arguments.has(Flag.BOTH_STRANDS);
    if (regex && arguments.has(Flag.FIXED)) {
      throw new IllegalArgumentException(
          "-F takes patterns as they are, and -E as expressions; give only one of the two");
    }
    if (iupac || bothStrands) {
      if (regex) {
        throw new IllegalArgumentException(
            "-E does not combine with --iupac or --both-strands; write a class such as [AG] as its IUPAC code");
      }
      Nucleotides.check(patterns);
    }
    MatchOptions options =
        MatchOptions.NONE
            .with(Mode.ENDS)
            .withMismatches((int) arguments.number(Flag.MISMATCHES, 0, Integer.MAX_VALUE, 0))
            .withEdits((int) arguments.number(Flag.EDITS, 0, Integer.MAX_VALUE, 0));
    options = arguments.has(Flag.IGNORE_CASE) ? options.with(Mode.IGNORE_CASE) : options;
    options = regex ? options.with(Mode.REGEX) : options;
    options = iupac ? options.with(Mode.IUPAC) : options;
    options = bothStrands ? options.with(Mode.BOTH_STRANDS) : options;
    PatternIndex algorithm =
        arguments.has(Flag.ALGORITHM)
            ? PatternIndex.named(arguments.required(Flag.ALGORITHM))
            : null;
    return new Matching(
        new PatternSet(patterns, options), algorithm, !arguments.has(Flag.HEX), !arguments.raw());
  }
}
