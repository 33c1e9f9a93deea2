package dev.pajar.internal.query;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.pattern.ClassSequence;
import dev.pajar.internal.text.Utf8Decoder;
import java.util.Arrays;

/**
 * A stretch of the joined text as characters, with a newline between documents, so that one test
 * keeps a match inside both a line and a document.
 */
final class Excerpt {
  /** Decoding that starts or ends inside a character is wrong for at most this many bytes. */
  static final int MARGIN = Utf8Decoder.MAX_WIDTH - 1;

  private final long from;
  private final byte[] bytes;
  private final int[] characters;

  /** Where each character starts, and then the end. */
  private final int[] starts;

  /** Decodes the bytes that were extracted at a position, and may overwrite them. */
  Excerpt(Corpus corpus, long from, byte[] bytes) {
    this.from = from;
    this.bytes = bytes;
    Partition parts = corpus.documents().parts();
    for (long part = parts.partOf(from); part < parts.size(); part++) {
      long separator = parts.end(part) - from;
      if (separator >= bytes.length) {
        break;
      }
      parts.check(separator >= 0);
      bytes[(int) separator] = '\n';
    }
    characters = Utf8Decoder.decode(bytes);
    starts = new int[characters.length + 1];
    for (int i = 0; i < characters.length; i++) {
      starts[i + 1] = starts[i] + Utf8Decoder.width(characters[i]);
    }
  }

  /** Extracts what the text has of a range, whose start is inside it or before it. */
  static Excerpt of(StoredText text, long from, long to) {
    Corpus corpus = text.corpus();
    long start = Math.max(0, from);
    byte[] bytes = room(corpus, start, to);
    text.read(start, bytes, 0, bytes.length);
    return new Excerpt(corpus, start, bytes);
  }

  /** Returns an array for the bytes from a position up to another, or to the end of the text. */
  static byte[] room(Corpus corpus, long from, long to) {
    long length = Math.min(to, corpus.stored().length()) - from;
    if (length > Memory.MAX_ARRAY_LENGTH) {
      throw new InsufficientMemoryException(
          "the pattern is too long to match inexactly; give a part of it", length);
    }
    return new byte[(int) length];
  }

  /** Returns the most bytes that so many characters and a margin take. */
  static long reach(int characters) {
    return (long) Utf8Decoder.MAX_WIDTH * characters + MARGIN;
  }

  /** Returns how many bytes the characters from a position on take. */
  static int measure(Corpus corpus, long position, int characters) {
    Excerpt excerpt = of(new StoredText(corpus, null), position, position + reach(characters));
    return excerpt.starts[Math.min(characters, excerpt.characters.length)];
  }

  byte[] bytes() {
    return bytes;
  }

  long position(int index) {
    return from + starts[index];
  }

  /** Returns the index of the character that starts at a position, or a negative number. */
  int indexAt(long position) {
    return Arrays.binarySearch(starts, (int) (position - from));
  }

  /**
   * Returns whether some classes have few enough mismatches with the characters from an index on.
   */
  boolean fits(ClassSequence sequence, int index, int mismatches) {
    return sequence.distance(characters, index, mismatches) <= mismatches;
  }
}
