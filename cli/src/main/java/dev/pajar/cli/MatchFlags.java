package dev.pajar.cli;

import dev.pajar.PatternIndex;
import dev.pajar.cli.search.Matching;
import dev.pajar.internal.text.Nucleotides;
import dev.pajar.online.internal.Request;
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
    Request request =
        new Request(
            patterns,
            arguments.has(Flag.ALGORITHM)
                ? PatternIndex.named(arguments.required(Flag.ALGORITHM))
                : null,
            arguments.has(Flag.IGNORE_CASE),
            regex,
            (int) arguments.number(Flag.MISMATCHES, 0, Integer.MAX_VALUE, 0),
            (int) arguments.number(Flag.EDITS, 0, Integer.MAX_VALUE, 0),
            iupac);
    return new Matching(request, bothStrands, !arguments.has(Flag.HEX), !arguments.raw());
  }
}
