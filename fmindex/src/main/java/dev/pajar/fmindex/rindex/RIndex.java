package dev.pajar.fmindex.rindex;

import dev.pajar.Option;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.bwt.Bwt;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.store.Group;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import java.util.List;

/**
 * The provider {@code r-index}, after Gagie, Navarro and Prezza. It replaces a text of n bytes,
 * whose transform has r runs, with O(r + n / {@code isa-sample}) words. Count takes one step of LF
 * for each byte of the pattern, locate one step of phi for each occurrence, and extract one step of
 * LF for each byte and up to {@code isa-sample} more.
 */
public final class RIndex implements PatternIndex {
  static final Option ISA_SAMPLE =
      Option.integer(
          "isa-sample",
          512,
          1,
          1 << 30,
          "text positions between inverse samples: fewer make extract faster, and the index larger");

  static final Option LAYOUT =
      Option.choice(
          "layout",
          List.of("runs", "move"),
          "runs is the smaller; move has a table for each step, and is several times as fast");

  /** For {@link java.util.ServiceLoader}. */
  public RIndex() {}

  @Override
  public String name() {
    return "r-index";
  }

  @Override
  public String description() {
    return "for repetitive collections; counts without locating";
  }

  @Override
  public List<Option> options() {
    return List.of(ISA_SAMPLE, Bwt.CONSTRUCTION, LAYOUT);
  }

  /** Version 2 may have move tables. */
  @Override
  public int version() {
    return 2;
  }

  @Override
  public void construct(Text text, Options options, Sections.Builder out) {
    if (!hasMoveTables(options)) {
      new RIndexBuilder(text, options, out).build();
      return;
    }
    Group runs = new Group();
    new RIndexBuilder(text, options, runs).build();
    Memory.collect(text.length() / Byte.SIZE);
    new MoveBuilder(runs, out).build(options);
  }

  @Override
  public Engine open(Sections sections, int version) {
    return sections.has(MoveEngine.LF) ? new MoveEngine(sections) : new RIndexEngine(sections);
  }

  static boolean hasMoveTables(Options options) {
    return options.get(LAYOUT).equals("move");
  }
}
