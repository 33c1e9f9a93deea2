package dev.pajar.compare;

/**
 * One algorithm's result.
 *
 * @param scans whether it keeps only the text, and so has no build to repay
 */
record Row(String algorithm, boolean scans, Figures figures) {
  boolean isOk() {
    return figures.status() == Status.OK;
  }

  String kind() {
    return scans ? "scan" : "index";
  }

  Row with(Figures others) {
    return new Row(algorithm, scans, others);
  }

  /** Returns the mean time of a query, in a row that is OK. */
  double seconds(Operation operation) {
    return figures.timing(operation).seconds();
  }

  /** Returns the size of the index, in a row that is OK. */
  long bytes() {
    return figures.built().bytes();
  }
}
