/** Algorithms that preprocess the pattern and scan the text. */
module dev.pajar.online {
  requires transitive dev.pajar;
  requires it.unimi.dsi.fastutil.core;

  exports dev.pajar.online;

  provides dev.pajar.PatternIndex with
      dev.pajar.online.internal.ScanIndex,
      dev.pajar.online.internal.KmpIndex,
      dev.pajar.online.internal.ShiftAndIndex,
      dev.pajar.online.internal.NaiveIndex,
      dev.pajar.online.internal.HorspoolIndex,
      dev.pajar.online.internal.KarpRabinIndex,
      dev.pajar.online.internal.BndmIndex;
}
