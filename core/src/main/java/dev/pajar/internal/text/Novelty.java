package dev.pajar.internal.text;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.internal.concurrent.Workers;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the share of some texts that is new, in one pass and about a megabyte.
 *
 * <p>A byte is new if the {@code width} bytes that end with it occur nowhere earlier, or if it is
 * too near the start of its text to end so many. So the new bytes are counted by the distinct
 * {@link Gear} fingerprints, of which a fixed fraction is kept. The set that results does not
 * depend on the order of reading.
 */
public final class Novelty {
  /** A text with no repeats gives from half as many samples up to this many: an error under 1%. */
  private static final int EXPECTED_SAMPLES = 1 << 15;

  /** Bounds the memory on a text made to defeat the hash. The estimate is then 1 anyway. */
  private static final int MAX_SAMPLES = 2 * EXPECTED_SAMPLES;

  private static final int PIECE_BYTES = 1 << 18;

  private final List<Text> texts;
  private final int overlap;
  private final int shift;
  private final long mask;
  private final Phase phase;
  private final LongSet samples = new LongOpenHashSet();
  private int nextText;
  private long nextOffset;

  private Novelty(List<Text> texts, int width, long spacing, Phase phase) {
    this.overlap = width - 1;
    this.shift = Gear.WIDTH / width;
    this.texts = texts;
    this.mask = Gear.sampleMask(spacing);
    this.phase = phase;
  }

  /** Returns a share from 0 to 1. The width is a power of two, from 2 to {@link Gear#WIDTH}. */
  public static double estimate(List<Text> texts, int width, Options options) {
    long length = Math.max(1, texts.stream().mapToLong(Text::length).sum());
    long spacing = 2 * Long.highestOneBit(length / EXPECTED_SAMPLES + 1);
    Novelty novelty = new Novelty(texts, width, spacing, new Phase(options, "sampling", length));
    int threads = (int) Math.min(options.threads(), length / PIECE_BYTES + 1);
    Workers.run(threads, worker -> novelty.samplePieces());
    long heads = texts.stream().mapToLong(text -> Math.min(width - 1L, text.length())).sum();
    return Math.min(1, (double) (heads + spacing * novelty.samples.size()) / length);
  }

  private void samplePieces() {
    byte[] buffer = new byte[PIECE_BYTES];
    for (Text piece = nextPiece(); piece != null; piece = nextPiece()) {
      int count = (int) piece.length();
      piece.read(0, buffer, 0, count);
      sample(buffer, count);
      phase.advance(count);
    }
  }

  /** Returns the next piece that has a fingerprint. Each fingerprint is in exactly one piece. */
  private synchronized @Nullable Text nextPiece() {
    for (; nextText < texts.size(); nextText++, nextOffset = 0) {
      Text text = texts.get(nextText);
      long count = Math.min(PIECE_BYTES, text.length() - nextOffset);
      if (count > overlap) {
        Text piece = text.slice(nextOffset, count);
        nextOffset += count - overlap;
        return piece;
      }
    }
    return null;
  }

  private void sample(byte[] bytes, int count) {
    long sampleMask = mask;
    long fingerprint = 0;
    for (int i = 0; i < count; i++) {
      fingerprint = Gear.roll(fingerprint, bytes[i], shift);
      if ((fingerprint & sampleMask) == 0 && i >= overlap) {
        add(fingerprint);
      }
    }
  }

  private synchronized void add(long fingerprint) {
    if (samples.size() < MAX_SAMPLES) {
      samples.add(fingerprint);
    }
  }
}
