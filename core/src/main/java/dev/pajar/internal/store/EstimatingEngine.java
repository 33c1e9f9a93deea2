package dev.pajar.internal.store;

import dev.pajar.spi.Engine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An engine that counts by locating, but may be able to estimate its counts quickly. */
public interface EstimatingEngine extends Engine {
  /**
   * Returns about how often each pattern occurs, and 0 only if it does not; or null if it cannot
   * tell.
   */
  long @Nullable [] estimateAll(List<byte[]> patterns);

  /** Returns the same for any engine. Counts that are quick are their own estimates. */
  static long @Nullable [] estimateAll(Engine engine, List<byte[]> patterns) {
    if (!engine.countsByLocating()) {
      return engine.countAll(patterns);
    }
    return engine instanceof EstimatingEngine estimating ? estimating.estimateAll(patterns) : null;
  }
}
