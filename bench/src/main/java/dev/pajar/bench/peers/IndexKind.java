package dev.pajar.bench.peers;

import dev.pajar.Options;
import java.util.Locale;

/** The indexes of pajar that are compared. Each is built on two threads. */
enum IndexKind {
  SUFFIX_ARRAY,
  FM_FAST,
  FM_COMPACT,
  R_INDEX,
  R_INDEX_MOVE,
  HYBRID;

  String algorithm() {
    return switch (this) {
      case SUFFIX_ARRAY -> "suffix-array";
      case FM_FAST, FM_COMPACT -> "fm";
      case R_INDEX, R_INDEX_MOVE -> "r-index";
      case HYBRID -> "hybrid";
    };
  }

  Options options() {
    Options options = Options.defaults().threads(2);
    return switch (this) {
      case SUFFIX_ARRAY, R_INDEX, HYBRID -> options;
      case R_INDEX_MOVE -> options.set("layout", "move");
      case FM_FAST -> sampledAsSdsl(options).set("layout", "fast");
      case FM_COMPACT -> sampledAsSdsl(options).set("layout", "compact");
    };
  }

  String fileName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".pajar";
  }

  private static Options sampledAsSdsl(Options options) {
    return options.set("sa-sample", 32).set("isa-sample", 64);
  }
}
