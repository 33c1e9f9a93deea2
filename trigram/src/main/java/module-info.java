/** An inverted index of grams over compressed blocks, for code and logs. */
module dev.pajar.trigram {
  requires transitive dev.pajar;
  requires dev.pajar.online;
  requires it.unimi.dsi.fastutil.core;

  provides dev.pajar.PatternIndex with
      dev.pajar.trigram.TrigramIndex;
}
