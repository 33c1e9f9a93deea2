package dev.pajar.cli;

import dev.pajar.Text;
import dev.pajar.internal.text.Snippet;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Enumeration;

/** A text of any length as arrays of bounded size, cut between UTF-8 characters. */
final class Blocks {
  /** A text up to this length is one block. */
  static final int MAX_BYTES = 1 << 17;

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
      block = Arrays.copyOf(block, (int) Snippet.boundary(Text.of(block), MAX_BYTES, -1));
    }
    done += block.length;
    return block;
  }
}
