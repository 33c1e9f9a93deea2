package dev.pajar;

/** A piece of work was refused because it would not fit in memory. */
public final class InsufficientMemoryException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final long needed;

  /** Creates one for work that needs about {@code needed} bytes. */
  public InsufficientMemoryException(String message, long needed) {
    super(message);
    this.needed = needed;
  }

  /** Returns about how many bytes would be enough. */
  public long needed() {
    return needed;
  }
}
