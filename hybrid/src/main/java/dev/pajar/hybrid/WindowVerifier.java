package dev.pajar.hybrid;

import dev.pajar.internal.store.KernelEngine;
import dev.pajar.spi.Engine;

/** Wants the pieces whose windows pass a test. Each verdict rests on the whole window. */
record WindowVerifier(Engine text, long textLength, KernelEngine.Window window)
    implements Verifier {
  @Override
  public long start(long piecePosition) {
    return piecePosition;
  }

  @Override
  public int verify(long piecePosition) {
    byte[] bytes =
        KernelEngine.Window.read(
            text, textLength, piecePosition - window.before(), window.length());
    return window.test().test(bytes) ? MATCH : 0;
  }

  @Override
  public int ofCopy(long piecePosition, long original, int verdict, Sources sources, long source) {
    long start = original - window.before();
    return sources.covers(source, start, start + window.length()) ? verdict : verify(piecePosition);
  }
}
