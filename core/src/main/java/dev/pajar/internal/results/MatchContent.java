package dev.pajar.internal.results;

/** What a match holds. An index extracts it only if it is asked for. */
public interface MatchContent {
  /** Returns a new array. */
  byte[] bytes();

  int errors();

  /** Content that is at hand. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Known(byte[] shared, int errors) implements MatchContent {
    @Override
    public byte[] bytes() {
      return shared.clone();
    }
  }
}
