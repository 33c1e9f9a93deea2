/** Suffix sorting, and the {@code suffix-array} index. */
module dev.pajar.suffixarray {
  requires transitive dev.pajar;
  requires com.google.common;
  requires it.unimi.dsi.fastutil.core;

  exports dev.pajar.suffixarray;

  provides dev.pajar.PatternIndex with
      dev.pajar.suffixarray.internal.SuffixArrayIndex;
}
