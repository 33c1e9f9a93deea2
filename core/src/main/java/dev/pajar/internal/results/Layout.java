package dev.pajar.internal.results;

/** What a {@link dev.pajar.LineView} holds. */
public record Layout(
    int before,
    int after,
    long longerThan,
    int width,
    long limit,
    long limitPerDocument,
    boolean borrows) {
  public static final Layout WHOLE =
      new Layout(0, 0, Long.MAX_VALUE, 0, Long.MAX_VALUE, Long.MAX_VALUE, false);

  public boolean cuts(long lineLength) {
    return lineLength > longerThan;
  }
}
