/** Algorithms that preprocess the pattern and scan the text. */
module dev.pajar.online {
  requires dev.pajar;

  provides dev.pajar.PatternIndex with
      dev.pajar.online.KmpIndex,
      dev.pajar.online.ShiftAndIndex;
}
