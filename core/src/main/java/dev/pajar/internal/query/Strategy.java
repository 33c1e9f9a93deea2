package dev.pajar.internal.query;

/** The kinds of plan. All give the same answers, and a test may ask for one. */
public enum Strategy {
  /** Locates the matches themselves. */
  LOCATE,

  /** Locates the rarest literals that a match requires, and scans the lines around them. */
  LITERALS,

  /** The same, for the strings that an {@link AutomatonWalk} finds. */
  WALK,

  /** Scans the blocks that the engine offers as candidates. */
  CANDIDATES,

  /** Scans the documents, as it extracts them. */
  EXTRACT,

  /** Scans the documents, as the engine decodes its whole text. */
  DECODE,

  /** Scans the start of the text, in the hope that the caller then has enough. */
  HEAD
}
