/** The Burrows-Wheeler transform. */
module dev.pajar.bwt {
  requires transitive dev.pajar;
  requires dev.pajar.suffixarray;

  exports dev.pajar.bwt;
}
