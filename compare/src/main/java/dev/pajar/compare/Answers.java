package dev.pajar.compare;

import dev.pajar.DocumentIndex;
import dev.pajar.LineView;
import dev.pajar.Query;
import dev.pajar.Text;
import java.util.zip.CRC32C;

/** Reduces answers to hashes, to compare them by. Lines and matches are hashed as they come. */
final class Answers {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
  private static final int CHUNK_BYTES = 1 << 16;

  private long hash = 1;

  private Answers() {}

  /** Returns a {@code Long} as it is, and the hash of a {@code long[]} or a {@code byte[]}. */
  static long digest(Object answer) {
    if (answer instanceof Long number) {
      return number;
    }
    Answers all = new Answers();
    if (answer instanceof long[] positions) {
      for (long position : positions) {
        all.add(position);
      }
    } else {
      for (byte symbol : (byte[]) answer) {
        all.add(symbol);
      }
    }
    return all.hash;
  }

  /** Reads the lines that match, and returns the hash of their places and their bytes. */
  static long lines(DocumentIndex index, Query query, LineView view) {
    Answers all = new Answers();
    index.lines(
        query,
        view,
        line -> {
          all.add(line.document().number());
          all.add(line.number());
          all.add(checksum(line.content()));
          return true;
        });
    return all.hash;
  }

  /** Lists the matches, and returns the hash of their places. */
  static long matches(DocumentIndex index, Query query) {
    Answers all = new Answers();
    index.matches(
        query,
        match -> {
          all.add(match.document().number());
          all.add(match.offset());
          all.add(match.end());
          return true;
        });
    return all.hash;
  }

  private static long checksum(Text text) {
    CRC32C crc = new CRC32C();
    for (long at = 0; at < text.length(); at += CHUNK_BYTES) {
      crc.update(text.slice(at, Math.min(CHUNK_BYTES, text.length() - at)).toByteArray());
    }
    return crc.getValue();
  }

  /** Each step can be undone, so answers that differ in one place never hash alike. */
  private void add(long value) {
    hash = Long.rotateLeft((hash + value) * GOLDEN_RATIO, 29) + 1;
  }
}
