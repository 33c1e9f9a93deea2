package dev.pajar.compare;

import dev.pajar.Searcher;
import java.util.Locale;

/** A kind of query. */
enum Operation {
  COUNT,
  LOCATE,
  EXTRACT;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  int size(Queries queries) {
    return this == EXTRACT ? queries.starts().size() : queries.patterns().size();
  }

  /** Returns a {@code Long}, a {@code long[]} or a {@code byte[]}. */
  Object ask(Searcher searcher, Queries queries, int number) {
    return switch (this) {
      case COUNT -> Long.valueOf(searcher.count(queries.patterns().get(number)));
      case LOCATE -> searcher.locate(queries.patterns().get(number));
      case EXTRACT -> searcher.extract(queries.starts().get(number), queries.extractBytes());
    };
  }

  /** Returns what is kept of an answer, to compare it by: a count as it is, or else a hash. */
  static long digest(Object answer) {
    if (answer instanceof Long count) {
      return count;
    }
    long hash = 1;
    if (answer instanceof long[] positions) {
      for (long position : positions) {
        hash = mix(hash, position);
      }
    } else {
      for (byte symbol : (byte[]) answer) {
        hash = mix(hash, symbol);
      }
    }
    return hash;
  }

  /** Each step can be undone, so answers that differ in one place never hash alike. */
  private static long mix(long hash, long value) {
    return Long.rotateLeft((hash + value) * GOLDEN_RATIO, 29) + 1;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
