package dev.pajar.compare;

/**
 * One variant's result.
 *
 * @param scans whether it keeps only the text, and so has no build to repay
 */
record Row(Variant variant, boolean scans, Figures figures) {
  private static final String DEFAULT_SCAN = "scan";

  boolean isOk() {
    return figures.status() == Status.OK;
  }

  String label() {
    return variant.label();
  }

  /** Returns whether the row is OK, and has a time for this kind of query. */
  boolean has(Operation operation) {
    return isOk() && figures.timings().containsKey(operation);
  }

  /** Returns whether it is a scan other than the default, which is linear on any text. */
  boolean isBaseline() {
    return scans && !variant.algorithm().equals(DEFAULT_SCAN);
  }

  String kind() {
    return scans ? "scan" : "index";
  }

  Row with(Figures others) {
    return new Row(variant, scans, others);
  }

  /** Returns the mean time of a query that the row {@link #has}. */
  double seconds(Operation operation) {
    return figures.timing(operation).seconds();
  }

  /** Returns the size of the index, in a row that is OK. */
  long bytes() {
    return figures.built().bytes();
  }
}
