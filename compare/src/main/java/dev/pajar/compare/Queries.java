package dev.pajar.compare;

import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import dev.pajar.Text;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * What every algorithm is asked, in this order. The order is random, so that the first few, which
 * are all that a slow one answers, are a fair sample. The same input gives the same queries.
 *
 * @param starts the positions from which {@code extractBytes} are extracted
 * @param questions the patterns of each question that is asked
 */
record Queries(
    List<byte[]> patterns,
    List<Long> starts,
    int extractBytes,
    Map<Operation, List<byte[]>> questions)
    implements Serializable {
  static final int SAMPLED_BYTES = 20;

  /** Enough that a large index cannot keep what they touch in the nearer caches. */
  private static final int SAMPLED = 10_000;

  private static final int DRAWS = 10 * SAMPLED;
  private static final int MAX_PATTERNS = 100_000;
  private static final int EXTRACT_BYTES = 100;
  private static final long SEED = 1;

  /**
   * Takes the patterns, derives {@link Questions}, and picks positions in a text of this length.
   */
  static Queries of(List<byte[]> patterns, List<byte[]> sample, long length, boolean hasLines) {
    Random random = new Random(SEED);
    List<byte[]> shuffled = new ArrayList<>(patterns);
    Collections.shuffle(shuffled, random);
    int bytes = (int) Math.min(EXTRACT_BYTES, length);
    long places = length - bytes + 1;
    return new Queries(
        shuffled.stream().limit(MAX_PATTERNS).toList(),
        random.longs(Math.min(SAMPLED, places), 0, places).boxed().toList(),
        bytes,
        Questions.of(shuffled, sample, hasLines));
  }

  /**
   * Draws distinct patterns from inside the documents, and keeps those that came up least often.
   * That leaves out the likes of a run of spaces: nobody looks for it, and its millions of
   * occurrences would be all that a mean time of locate showed.
   *
   * @param joined the documents, with one byte between neighbours
   */
  static List<byte[]> sample(DocumentIndex documents, Text joined) {
    Random random = new Random(SEED);
    long length = documents.length();
    long[] draws = random.longs(Math.min(DRAWS, 10 * length), 0, length).sorted().toArray();
    Map<ByteBuffer, Integer> times = new HashMap<>();
    List<ByteBuffer> distinct = new ArrayList<>();
    int next = 0;
    long start = 0;
    for (Document document : documents.documents()) {
      long end = start + document.length();
      for (; next < draws.length && draws[next] < end; next++) {
        int bytes = (int) Math.min(SAMPLED_BYTES, document.length());
        long from = Math.min(draws[next], end - bytes) + document.number();
        ByteBuffer pattern = ByteBuffer.wrap(joined.slice(from, bytes).toByteArray());
        if (times.merge(pattern, 1, Integer::sum) == 1) {
          distinct.add(pattern);
        }
      }
      start = end;
    }
    Collections.shuffle(distinct, random);
    distinct.sort(Comparator.comparingInt(pattern -> times.getOrDefault(pattern, 0)));
    return distinct.stream().limit(SAMPLED).map(Queries::bytes).toList();
  }

  private static byte[] bytes(ByteBuffer pattern) {
    byte[] bytes = new byte[pattern.remaining()];
    pattern.get(0, bytes);
    return bytes;
  }
}
