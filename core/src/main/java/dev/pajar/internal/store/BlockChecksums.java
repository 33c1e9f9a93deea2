package dev.pajar.internal.store;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The checksums of one section of a file, and which of its bytes have passed them.
 *
 * <p>A kernel's loop is half as fast again if it holds no call, even one that is seldom made. So a
 * read of a number only sets a flag in {@link #touched}, and a {@link Guard} has the flagged
 * stretches checked before the answer leaves. A flag is never cleared, so threads need no lock, and
 * damage fails every later answer too, which an engine may have drawn from what it kept. Reads
 * below {@link #passedPrefix} set no flag, and that grows to the whole of a section in steady use.
 */
public final class BlockChecksums {
  /** Looking for new flags takes time with their number, so a large section has wider stretches. */
  private static final int FLAG_BITS = 16;

  private static final int MAX_STRETCH_SHIFT = 16;

  /**
   * After so many answers, each checks a stretch that it did not read. A short command has fewer.
   */
  private static final int PATIENCE = 64;

  private final String name;
  private final Pages section;
  private final IntUnaryOperator expected;
  private final int blockShift;
  private final int stretchShift;

  /** A flag for each stretch, and a last one that says whether any is set. */
  private final boolean[] touched;

  private final boolean[] passed;
  private long passedPrefix;
  private int answers;
  private @Nullable LongConsumer listener;

  /** Takes a section with its padding, and the checksum of each block of {@code 2^blockShift}. */
  BlockChecksums(String name, Pages section, int blockShift, IntUnaryOperator expected) {
    this.name = name;
    this.section = section;
    this.blockShift = blockShift;
    this.expected = expected;
    int bits = Long.SIZE - Long.numberOfLeadingZeros(section.length());
    stretchShift = Math.max(blockShift, Math.min(MAX_STRETCH_SHIFT, bits - FLAG_BITS));
    touched = new boolean[Math.toIntExact(Format.blocks(section.length(), stretchShift) + 1)];
    passed = new boolean[touched.length];
  }

  /** Returns the flags. To read at an offset, set the one of its stretch, and the last. */
  public boolean[] touched() {
    return touched;
  }

  /** Returns the binary logarithm of a stretch's length. */
  public int stretchShift() {
    return stretchShift;
  }

  /** Sets who is told of each new length of the prefix that has passed. */
  public void onProgress(LongConsumer storage) {
    listener = storage;
  }

  /** Checks some bytes at once. */
  public void check(long from, int length) {
    Objects.checkFromIndexSize(from, length, section.length());
    long last = (from + length - 1) >> stretchShift;
    for (long stretch = from >> stretchShift; stretch <= last && length > 0; stretch++) {
      pass((int) stretch);
    }
  }

  /** Returns whether the whole section has passed. */
  public boolean hasPassed() {
    return passedPrefix >= section.length();
  }

  /** Returns whether the byte at an offset has passed, or will be checked. */
  public boolean isTouched(long at) {
    return touched[(int) (at >>> stretchShift)];
  }

  /** Returns whether something that was read may be unchecked. */
  boolean isPending() {
    return !hasPassed() && touched[touched.length - 1];
  }

  /** Checks what was read. */
  void settle() {
    int stretches = touched.length - 1;
    int first = (int) (passedPrefix >>> stretchShift);
    for (int at = first, skip;
        at < stretches
            && (skip = Arrays.mismatch(touched, at, stretches, passed, at, stretches)) >= 0;
        at += skip + 1) {
      pass(at + skip);
    }
    int extra = answers < PATIENCE ? 0 : 1 + (stretches >>> FLAG_BITS);
    if (extra == 0) {
      answers++;
    }
    for (; first < stretches && (passed[first] || extra-- > 0); first++) {
      pass(first);
    }
    passedPrefix = (long) first << stretchShift;
    if (listener != null) {
      listener.accept(passedPrefix);
    }
  }

  private void pass(int stretch) {
    if (passed[stretch]) {
      return;
    }
    touched[stretch] = true;
    long end = Math.min(section.length(), (stretch + 1L) << stretchShift);
    for (long at = (long) stretch << stretchShift; at < end; at += 1L << blockShift) {
      long length = Math.min(section.length() - at, (1L << blockShift) + Format.BLOCK_OVERLAP);
      if (section.checksum(at, length) != expected.applyAsInt((int) (at >>> blockShift))) {
        touched[touched.length - 1] = true;
        throw new IllegalStateException("section " + name + " fails its checksum");
      }
    }
    passed[stretch] = true;
  }
}
