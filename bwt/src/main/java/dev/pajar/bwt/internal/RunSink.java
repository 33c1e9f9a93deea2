package dev.pajar.bwt.internal;

/** Takes a transform as runs, in the order of the rows, with what is known of its suffix array. */
public interface RunSink {
  /** The symbol of the primary row. */
  int MARKER = -1;

  /** Takes the next maximal run, with the text positions of its first and its last row. */
  void run(int symbol, long length, long firstPosition, long lastPosition);

  /** Takes the row of a text position that is a multiple of a sampling distance. */
  void sample(long position, long row);
}
