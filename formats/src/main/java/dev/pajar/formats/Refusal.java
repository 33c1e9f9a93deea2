package dev.pajar.formats;

import dev.pajar.internal.concurrent.Budget;
import java.io.IOException;

/** Input that may well be whole, but is not read. The message names the way out. */
final class Refusal extends IOException {
  private static final long serialVersionUID = 1;

  /** The longest array that every JVM makes, with room to spare. */
  private static final int MAX_ARRAY = Integer.MAX_VALUE - (1 << 20);

  Refusal(String message) {
    super(message);
  }

  /** Returns the most bytes that one decoder may hold. */
  static int memoryLimit() {
    return (int) Math.min(MAX_ARRAY, Budget.DECODER.bytes());
  }

  static Refusal tooLarge(String what) {
    String wayOut = memoryLimit() < MAX_ARRAY ? ", or raise -Xmx" : "";
    return new Refusal(
        what
            + " needs more than the limit of "
            + (memoryLimit() >> 20)
            + " MiB; unpack it first"
            + wayOut);
  }
}
