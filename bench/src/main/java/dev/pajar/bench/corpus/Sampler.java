package dev.pajar.bench.corpus;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;

/** Draws queries from uniformly random places in a file. The same calls give the same queries. */
public final class Sampler implements Closeable {
  /** The usual length of a pattern. {@code peers.cpp} has the same constant. */
  public static final int PATTERN_LENGTH = 20;

  private static final long SEED = 1;

  private final RandomAccessFile text;
  private final long textLength;
  private final SplittableRandom random = new SplittableRandom(SEED);

  /** Opens a file to draw from. */
  public Sampler(Path file) throws IOException {
    text = new RandomAccessFile(file.toFile(), "r");
    textLength = text.length();
  }

  /** Returns {@code count} substrings of the text. */
  public List<byte[]> patterns(int count) throws IOException {
    List<byte[]> patterns = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      patterns.add(pattern(PATTERN_LENGTH));
    }
    return patterns;
  }

  /**
   * Returns substrings of the text as a mix describes them. A text with few such substrings yields
   * fewer occurrences than the mix asks for, or none.
   */
  public List<byte[]> patternsOccurring(Mix mix, ToLongFunction<byte[]> counter)
      throws IOException {
    List<byte[]> patterns = new ArrayList<>();
    long sum = 0;
    for (int draws = 0; draws < mix.draws() && sum < mix.total(); draws++) {
      byte[] pattern = pattern(mix.length());
      long occurrences = counter.applyAsLong(pattern);
      if (occurrences >= mix.fewest() && occurrences <= mix.most()) {
        patterns.add(pattern);
        sum += occurrences;
      }
    }
    return patterns;
  }

  /** Returns the starts of {@code count} slices of {@code length} bytes. */
  public long[] starts(int count, int length) {
    return random.longs(count, 0, places(length)).toArray();
  }

  private byte[] pattern(int length) throws IOException {
    byte[] pattern = new byte[length];
    text.seek(random.nextLong(places(length)));
    text.readFully(pattern);
    return pattern;
  }

  private long places(int length) {
    if (length > textLength) {
      throw new IllegalArgumentException(
          "the text has " + textLength + " bytes; give one of at least " + length);
    }
    return textLength - length + 1;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
