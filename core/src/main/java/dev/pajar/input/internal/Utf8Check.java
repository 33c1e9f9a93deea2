package dev.pajar.input.internal;

import dev.pajar.internal.text.Utf8Decoder;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Finds out, a chunk at a time, whether a document is text in an encoding other than UTF-8. */
public final class Utf8Check {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

  /** A zero among the first so many bytes marks a binary file. */
  private static final int HEAD_BYTES = 1 << 10;

  private static final int MIN_UTF16_BYTES = 8;

  private final Utf8Decoder decoder = new Utf8Decoder();
  private boolean started;
  private boolean binary;
  private boolean foreign;

  /** Returns, at almost no cost, whether a document starts as Latin text does in UTF-16. */
  public static boolean mayBeUtf16(byte[] bytes, int count) {
    return count >= MIN_UTF16_BYTES && (bytes[0] == 0) != (bytes[1] == 0);
  }

  /** Takes the next bytes. The first call has all of them, or at least a kilobyte. */
  public void update(byte[] bytes, int count) {
    if (!started) {
      started = true;
      inspectHead(bytes, Math.min(count, HEAD_BYTES));
    }

    for (int at = 0; at < count && !isSettled(); ) {
      while (decoder.held() == 0 && at + Long.BYTES < count && isAscii(bytes, at)) {
        at += Long.BYTES;
      }
      step(bytes[at++]);
    }
  }

  /** Returns whether more bytes would change nothing. */
  public boolean isSettled() {
    return binary || foreign;
  }

  /** Returns the verdict, once all bytes were given or it is settled. */
  public boolean isForeignText() {
    return !binary && (foreign || decoder.held() > 0);
  }

  private static boolean isAscii(byte[] bytes, int at) {
    return ((long) WORDS.get(bytes, at) & HIGH_BITS) == 0;
  }

  /** Latin text in UTF-16 with no mark has zeros in most even places, or in most odd ones. */
  private void inspectHead(byte[] bytes, int count) {
    int zeros = 0;
    int oddZeros = 0;
    int controls = 0;
    for (int at = 0; at < count; at++) {
      if (bytes[at] >= 0 && bytes[at] < '\t') {
        zeros += bytes[at] == 0 ? 1 : 0;
        oddZeros += bytes[at] == 0 ? at & 1 : 0;
        controls++;
      }
    }
    boolean alternates = (oddZeros == 0 || oddZeros == zeros) && 3 * zeros > count;
    foreign = count >= MIN_UTF16_BYTES && alternates && controls == zeros;
    binary = zeros > 0 && !foreign;
  }

  private void step(byte next) {
    if (next >= 0 && decoder.held() == 0) {
      return;
    }
    if (!decoder.offer(next)) {
      foreign = true;
    } else if (decoder.isReady()) {
      // A byte outside ASCII that is a character on its own is a stray one.
      foreign = decoder.held() == 1;
      decoder.reset();
    }
  }
}
