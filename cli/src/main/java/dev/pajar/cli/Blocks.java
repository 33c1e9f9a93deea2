package dev.pajar.cli;

import dev.pajar.Text;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Enumeration;

/** A text of any length as arrays of bounded size, cut between UTF-8 characters. */
final class Blocks {
  /** A text up to this length is one block. */
  static final int MAX_BYTES = 1 << 17;

  private static final int MAX_CHARACTER_BYTES = 4;

  private final Text text;
  private long done;

  Blocks(Text text) {
    this.text = text;
  }

  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
  static InputStream stream(Text text) {
    Blocks blocks = new Blocks(text);
    return new SequenceInputStream(
        new Enumeration<InputStream>() {
          @Override
          public boolean hasMoreElements() {
            return blocks.hasNext();
          }

          @Override
          public InputStream nextElement() {
            return new ByteArrayInputStream(blocks.next());
          }
        });
  }

  boolean hasNext() {
    return done < text.length();
  }

  byte[] next() {
    byte[] block = new byte[(int) Math.min(MAX_BYTES + 1, text.length() - done)];
    text.read(done, block, 0, block.length);
    if (block.length > MAX_BYTES) {
      block = Arrays.copyOf(block, lastBoundary(block));
    }
    done += block.length;
    return block;
  }

  /** Returns where the character of the last byte starts, or that byte if this is not UTF-8. */
  private static int lastBoundary(byte[] block) {
    for (int at = MAX_BYTES; at > MAX_BYTES - MAX_CHARACTER_BYTES; at--) {
      boolean continues = (block[at] & 0xC0) == 0x80;
      if (!continues) {
        return at;
      }
    }
    return MAX_BYTES;
  }
}
