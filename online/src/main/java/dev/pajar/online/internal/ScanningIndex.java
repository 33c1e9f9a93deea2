package dev.pajar.online.internal;

import dev.pajar.PatternIndex;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A provider that keeps the text alone, and answers each query with one pass of an automaton. */
public abstract class ScanningIndex implements PatternIndex, PatternSet.LiteralCompiler {
  private final String name;
  private final String description;

  ScanningIndex(String name, String description) {
    this.name = name;
    this.description = description;
  }

  /** Compiles one exact pattern, which is not empty and does not change afterwards. */
  abstract Automaton compile(byte[] pattern);

  /**
   * Returns an algorithm as one that scans. Null stands for the default.
   *
   * @throws IllegalArgumentException if it needs an index, or cannot match in this way
   */
  public static ScanningIndex of(@Nullable PatternIndex algorithm, MatchOptions options) {
    if (algorithm == null) {
      return new ScanIndex();
    }
    if (!(algorithm instanceof ScanningIndex scanning)) {
      throw new IllegalArgumentException(
          algorithm.name() + " needs an index of the text; choose one that scans, such as scan");
    }
    if (!options.isLiteral()
        && !(scanning instanceof ScanIndex || scanning instanceof ShiftAndIndex)) {
      throw new IllegalArgumentException(
          scanning.name
              + " matches exactly; use shift-and for case, expressions, mismatches or edits");
    }
    return scanning;
  }

  /** By default each pattern is searched alone. */
  @Override
  public Automaton compile(List<byte[]> literals) {
    List<Automaton> each = new ArrayList<>();
    for (byte[] pattern : literals) {
      each.add(compile(pattern));
    }
    return Union.of(each);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public Engine open(Sections sections, int version) {
    return new ScanEngine(sections.storage("text"), this::compile);
  }
}
