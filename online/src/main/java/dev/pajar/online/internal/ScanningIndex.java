package dev.pajar.online.internal;

import dev.pajar.PatternIndex;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import java.util.ArrayList;
import java.util.List;

/** A provider that keeps the text alone, and answers each query with one pass of an automaton. */
public abstract class ScanningIndex implements PatternIndex {
  private final String name;
  private final String description;

  ScanningIndex(String name, String description) {
    this.name = name;
    this.description = description;
  }

  /** Compiles one exact pattern, which is not empty and does not change afterwards. */
  abstract Automaton compile(byte[] pattern);

  /** Compiles a request with at least one pattern. By default each is exact, and searched alone. */
  Automaton compile(Request request) {
    if (!request.isExact()) {
      throw new IllegalArgumentException(
          name + " matches exactly; use shift-and for case, expressions, mismatches or edits");
    }
    List<Automaton> each = new ArrayList<>();
    for (byte[] pattern : request.patterns()) {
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
