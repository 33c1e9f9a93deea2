package dev.pajar.bench;

/** Two sides gave different answers, so one of them is wrong and the run must fail. */
final class Disagreement extends RuntimeException {
  private static final long serialVersionUID = 1;

  Disagreement(String message) {
    super(message);
  }
}
