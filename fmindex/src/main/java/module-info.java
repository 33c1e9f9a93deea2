/** Self-indexes over the Burrows-Wheeler transform. */
module dev.pajar.fmindex {
  requires com.google.common;
  requires dev.pajar.bwt;
  requires it.unimi.dsi.fastutil.core;

  provides dev.pajar.PatternIndex with
      dev.pajar.fmindex.FmIndex,
      dev.pajar.fmindex.rindex.RIndex;
}
