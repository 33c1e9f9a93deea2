package dev.pajar.hybrid;

/**
 * Decides which occurrences of a piece are wanted, by the text around them. A copy inherits the
 * verdict of its original if the source holds all that the verdict rests on. So the text is
 * extracted once for all the versions that agree there.
 */
interface Verifier {
  /** The verdict on an occurrence that is wanted. No other is negative. */
  int MATCH = -1;

  /** Returns the position to report for a piece that is wanted. */
  long start(long piecePosition);

  int verify(long piecePosition);

  /** Returns the verdict for a piece that was copied from {@code original} by a source. */
  int ofCopy(long piecePosition, long original, int verdict, Sources sources, long source);
}
