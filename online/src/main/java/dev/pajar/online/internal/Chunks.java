package dev.pajar.online.internal;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Workers;

/** Reads a text from start to end through one buffer. */
public final class Chunks {
  /** Takes {@code chunk[0, length)}, and returns whether to go on. */
  @FunctionalInterface
  public interface Sink {
    boolean accept(byte[] chunk, int length);
  }

  private Chunks() {}

  /** Gives a sink chunks of up to {@code chunkBytes}. An interrupt cancels it. */
  public static void forEach(Text text, int chunkBytes, Sink sink) {
    byte[] chunk = new byte[(int) Math.min(chunkBytes, text.length())];
    for (long at = 0; at < text.length(); at += chunk.length) {
      Workers.checkInterrupt();
      int length = (int) Math.min(chunk.length, text.length() - at);
      text.read(at, chunk, 0, length);
      if (!sink.accept(chunk, length)) {
        return;
      }
    }
  }
}
