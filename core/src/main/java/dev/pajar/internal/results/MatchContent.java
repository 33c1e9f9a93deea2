package dev.pajar.internal.results;

/** What a match holds. An index extracts it only if it is asked for. */
public interface MatchContent {
  /** Returns a new array. */
  byte[] bytes();

  int errors();

  /** Returns the name of its pattern, which is empty if that has none. */
  String patternName();

  String source();

  /** Content that is at hand. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Known(byte[] shared, int errors, String patternName, String source)
      implements MatchContent {
    @Override
    public byte[] bytes() {
      return shared.clone();
    }
  }
}
