package dev.pajar.internal.schemes;

import dev.pajar.spi.Steps;
import java.util.Arrays;
import java.util.List;

/**
 * The bytes that a match may hold, which are all ASCII.
 *
 * @param symbols the most frequent first
 * @param size how many equally frequent symbols would agree by chance as often; at least 2
 */
@SuppressWarnings("ArrayRecordComponent") // Alphabets are never compared.
record Alphabet(byte[] symbols, double size) {
  static Alphabet of(Steps steps, List<byte[]> present) {
    int count = present.size();
    Steps.Range[] ranges = new Steps.Range[count];
    Arrays.fill(ranges, steps.all());
    byte[] symbols = new byte[count];
    for (int i = 0; i < count; i++) {
      symbols[i] = present.get(i)[0];
    }
    steps.extend(ranges, symbols, count);
    long[] keys = new long[count];
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < count; i++) {
      double size = (double) ranges[i].size();
      keys[i] = (ranges[i].size() << Byte.SIZE) | (symbols[i] & 0xFF);
      sum += size;
      squares += size * size;
    }
    Arrays.sort(keys);
    for (int i = 0; i < count; i++) {
      symbols[i] = (byte) keys[count - 1 - i];
    }
    return new Alphabet(symbols, Math.max(2, sum * sum / Math.max(1, squares)));
  }
}
