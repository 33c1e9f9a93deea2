package dev.pajar.lz77;

import dev.pajar.Options;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.internal.text.Gear;
import dev.pajar.spi.Storage;
import it.unimi.dsi.fastutil.HashCommon;

/**
 * Finds long repeats at any distance, by content-defined sampling of a rolling hash, in linear time
 * and 8 bytes an anchor.
 *
 * <p>An anchor is a position whose {@link Gear} fingerprint is in a sample, so two copies of a
 * string have their anchors at the same places. A table gives the latest anchor with the same
 * fingerprint: in a series of versions that is the previous one, which differs least. The match is
 * then extended both ways by comparing bytes, so a collision can lose a repeat but not invent one.
 * A slot of the table is 0, or:
 *
 * <pre>
 * | high bits of the mixed fingerprint | position after the anchor's last byte |
 * </pre>
 */
final class RepeatFinder {
  /** The shortest repeat, in mean distances between anchors. */
  private static final int MIN_REPEAT_SPACINGS = 4;

  /** A short period may have no fingerprint in the sample, so this many spacings force one. */
  private static final int MAX_GAP_SPACINGS = 16;

  /** How often, on average, a byte may be compared backwards. This keeps the time linear. */
  private static final int BACKWARD_PASSES = 4;

  private static final int CHUNK_BYTES = 1 << 14;
  private static final int MAX_SLOTS = 1 << 30;

  private final Storage text;
  private final long spacing;
  private final long[] table;
  private final long positionMask;
  private final Repeats repeats = new Repeats();
  private long fingerprint;
  private long lastAnchor;
  private long covered;
  private long comparedBackward;

  private RepeatFinder(Storage text, long spacing) {
    this.text = text;
    this.spacing = spacing;
    int slots = (int) Math.min(MAX_SLOTS, text.length() / spacing + 1);
    Memory.requireHeap((long) Long.BYTES * slots, "finding repeats");
    table = new long[slots];
    positionMask = -1L >>> Long.numberOfLeadingZeros(text.length());
  }

  static Repeats find(Storage text, long spacing, Options options) {
    RepeatFinder finder = new RepeatFinder(text, spacing);
    Phase phase = new Phase(options, "finding repeats", text.length());
    byte[] chunk = new byte[CHUNK_BYTES];
    for (long at = 0; at < text.length(); at += chunk.length) {
      int count = (int) Math.min(chunk.length, text.length() - at);
      text.read(at, chunk, 0, count);
      finder.scan(chunk, count, at);
      phase.advance(count);
    }
    return finder.repeats;
  }

  private void scan(byte[] chunk, int count, long start) {
    long mask = Gear.sampleMask(spacing);
    long maxGap = MAX_GAP_SPACINGS * spacing;
    long rolling = fingerprint;
    int at = 0;
    while (at < count) {
      int stop = (int) Math.min(count, lastAnchor + maxGap - start);
      do {
        rolling = Gear.roll(rolling, chunk[at++]);
      } while (at < stop && (rolling & mask) != 0);
      if ((rolling & mask) == 0 || start + at == lastAnchor + maxGap) {
        anchor(start + at, HashCommon.murmurHash3(rolling));
      }
    }
    fingerprint = rolling;
  }

  private void anchor(long position, long hash) {
    lastAnchor = position;
    int slot = (int) ((Integer.toUnsignedLong((int) hash) * table.length) >>> Integer.SIZE);
    if (position > covered) {
      long entry = table[slot];
      if (entry != 0 && ((entry ^ hash) & ~positionMask) == 0) {
        extend(entry & positionMask, position);
      }
    }
    table[slot] = (hash & ~positionMask) | position;
  }

  private void extend(long source, long position) {
    long allowance = BACKWARD_PASSES * position - comparedBackward;
    long before = CommonExtension.backward(text, source, position, allowance);
    comparedBackward += before;
    long end = position + CommonExtension.forward(text, source, position);
    if (repeats.offer(position - before, end, position - source, MIN_REPEAT_SPACINGS * spacing)) {
      covered = end;
    }
  }
}
