package dev.pajar.lz77;

import dev.pajar.Options;
import dev.pajar.internal.concurrent.Phase;

/** Passes phrases to a sink, keeps the position that they have reached, and reports progress. */
final class Phrases {
  private static final int REPORT_BYTES = 1 << 20;

  private final PhraseSink sink;
  private final Phase phase;
  private final long textLength;
  private long position;
  private long reported;

  Phrases(PhraseSink sink, Options options, long textLength) {
    this.sink = sink;
    this.textLength = textLength;
    phase = new Phase(options, "parsing", textLength);
  }

  /** Returns where the next phrase starts. */
  long position() {
    return position;
  }

  void literal(byte value) {
    sink.literal(value);
    advance(1);
  }

  void copy(long source, long length) {
    sink.copy(source, length);
    advance(length);
  }

  private void advance(long length) {
    position += length;
    if (position - reported >= REPORT_BYTES || position == textLength) {
      phase.advance(position - reported);
      reported = position;
    }
  }
}
