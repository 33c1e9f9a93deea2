package dev.pajar.bench;

/** A row cannot be measured on this corpus. The run says why, and goes on. */
final class NotComparable extends RuntimeException {
  private static final long serialVersionUID = 1;

  NotComparable(String reason) {
    super(reason);
  }
}
