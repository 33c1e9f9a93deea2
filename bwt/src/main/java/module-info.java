/** The Burrows-Wheeler transform. */
@SuppressWarnings("module") // The module that shares the internals is compiled after this one.
module dev.pajar.bwt {
  requires transitive dev.pajar;
  requires com.google.common;
  requires dev.pajar.suffixarray;
  requires it.unimi.dsi.fastutil.core;

  exports dev.pajar.bwt;
  exports dev.pajar.bwt.internal to
      dev.pajar.fmindex;
}
