/** The Hybrid Index, for repetitive collections. */
module dev.pajar.hybrid {
  requires dev.pajar.lz77;
  requires it.unimi.dsi.fastutil.core;

  provides dev.pajar.PatternIndex with
      dev.pajar.hybrid.HybridIndex;
}
