package dev.pajar.input.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.input.InputFormat;
import dev.pajar.internal.store.IndexFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tells from the first bytes of a stream what {@link Documents} has to do with it. */
public final class Detection {
  private Detection() {}

  /**
   * Returns whether a file is one {@linkplain Documents.Kind#UNCHANGED unchanged} document, from
   * its head.
   */
  public static boolean isUnchanged(String name, InputStream file, Reading reading)
      throws IOException {
    if (!reading.globs().includes(name) || reading.isRaw()) {
      return reading.globs().includes(name);
    }
    Lookahead in =
        new Lookahead(new Watch(name).over(name, file, 0), new byte[Unpacker.HEAD_BYTES]);
    return reading.format() == InputFormat.AUTO
        && !Gzip.recognises(in)
        && !isPacked(name, head(in), reading)
        && Transcoder.takeMark(in, reading.encoding()).equals(UTF_8)
        && SequenceSniffer.formatOf(name, in) == InputFormat.RAW
        && UnreadSequences.remark(name, in) == null;
  }

  /**
   * A short cut for {@link #isUnchanged}, whose false is no answer. It takes the whole file, or at
   * least {@link Unpacker#HEAD_BYTES}. Compiling the full detection cost a scan of 85,000 files a
   * sixth of its time.
   */
  public static boolean isSurelyUnchanged(String name, byte[] bytes, int length, Reading reading) {
    if (reading.isRaw()) {
      return reading.globs().includes(name);
    }
    int at = SequenceSniffer.afterComments(bytes, length);
    if (reading.format() != InputFormat.AUTO
        || !reading.encoding().equals(UTF_8)
        || at == length
        || (bytes[0] < ' ' && !SequenceSniffer.isSpace(bytes[0]))
        || bytes[at] < ' '
        || SequenceSniffer.mayStartWith(bytes[at])) {
      return false;
    }
    byte[] head = Arrays.copyOf(bytes, Math.min(length, Unpacker.HEAD_BYTES));
    return !isPacked(name, head, reading)
        && UnreadSequences.remark(name, head) == null
        && reading.globs().includes(name);
  }

  /** An index starts with a byte that no UTF-8 does, so this never waits for more of a text. */
  static boolean startsAsIndex(Lookahead in) throws IOException {
    return in.peek(0) >= 0x80
        && in.peek(0) < 0xC0
        && in.peek(IndexFile.MAGIC_BYTES - 1) >= 0
        && IndexFile.hasMagic(Arrays.copyOfRange(in.bytes, in.at, in.at + IndexFile.MAGIC_BYTES));
  }

  private static boolean isPacked(String name, byte[] head, Reading reading) {
    return unpackerOf(name, head, reading) != null || Signatures.formatOf(name, head) != null;
  }

  static @Nullable Unpacker unpackerOf(String name, byte[] head, Reading reading) {
    for (Unpacker unpacker : reading.unpackers()) {
      if (unpacker.recognises(name, head)) {
        return unpacker;
      }
    }
    return null;
  }

  /**
   * Returns the bytes by which formats are known. A newline before any zero ends the wait, so that
   * a pipe's first line is not held up: no magic number has one, and a tar's first name ends in
   * zero. So does a read of no bytes, by which a stream says that it has paused.
   */
  static byte[] head(Lookahead in) throws IOException {
    boolean binary = false;
    for (int i = 0; i < Unpacker.HEAD_BYTES && in.end - in.at < Unpacker.HEAD_BYTES; i++) {
      if (in.at + i == in.end && (!in.more() || in.at + i == in.end)) {
        break;
      }
      int next = in.peek(i);
      binary |= next == 0;
      if (next == '\n' && !binary) {
        break;
      }
    }
    return Arrays.copyOfRange(in.bytes, in.at, Math.min(in.end, in.at + Unpacker.HEAD_BYTES));
  }
}
