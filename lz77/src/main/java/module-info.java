/** LZ77 parsing and decoding, and the choice of an index by how repetitive a text is. */
@SuppressWarnings("module") // The digits are the algorithm's name, and not a version.
module dev.pajar.lz77 {
  requires transitive dev.pajar;
  requires com.google.common;
  requires dev.pajar.suffixarray;
  requires it.unimi.dsi.fastutil.core;

  exports dev.pajar.lz77;
}
