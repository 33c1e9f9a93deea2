package dev.pajar.compare;

import dev.pajar.Option;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for an algorithm, and gives every later build the engine of the first. So one build
 * serves both a {@code Searcher} and a {@code DocumentIndex}, which adds only its tables. All
 * builds must be of the same text and settings.
 */
final class BuiltOnce implements PatternIndex {
  private final PatternIndex algorithm;
  private @Nullable Engine engine;

  BuiltOnce(PatternIndex algorithm) {
    this.algorithm = algorithm;
  }

  @Override
  public String name() {
    return algorithm.name();
  }

  @Override
  public List<Option> options() {
    return algorithm.options();
  }

  @Override
  public int version() {
    return algorithm.version();
  }

  @Override
  public void construct(Text text, Options options, Sections.Builder out) {
    if (engine == null) {
      algorithm.construct(text, options, out);
    }
  }

  @Override
  public Engine open(Sections sections, int version) {
    if (engine == null) {
      engine = algorithm.open(sections, version);
    }
    return engine;
  }
}
