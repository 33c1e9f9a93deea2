package dev.pajar.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.input.internal.BulkStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.jspecify.annotations.Nullable;

/**
 * Where the stored stretches of a sparse tar member belong, in GNU's old form or its pax forms 0.0,
 * 0.1 and 1.0. The library fails on large files in each of them, so the map is taken out of the
 * headers before it sees them, and it reads the stretches as one ordinary member.
 */
final class SparseMap {
  private static final int RECORD_BYTES = 512;
  private static final int MAX_STRETCHES = 1 << 21;
  private static final int MAX_DIGITS = 18;
  private static final String PAX_PREFIX = "GNU.sparse.";

  // The old form has pairs of numbers, and after them a byte that says whether more follow.
  private static final int NUMBER_BYTES = 12;
  private static final int HEADER_PAIRS_AT = 386;
  private static final int HEADER_CONTINUED_AT = 482;
  private static final int HEADER_SIZE_AT = 483;
  private static final int MAP_CONTINUED_AT = 504;

  /** The offset and then the length of each stretch. */
  private long[] numbers = new long[8];

  private int count;
  private long size;
  private @Nullable String name;
  private boolean precedesData;

  private SparseMap() {}

  /** Takes the map out of an old GNU header, and out of the records that continue it. */
  static SparseMap takeFromHeader(byte[] header, InputStream in) throws IOException {
    SparseMap map = new SparseMap();
    map.size = TarUtils.parseOctalOrBinary(header, HEADER_SIZE_AT, NUMBER_BYTES);
    boolean continued = map.addPairs(header, HEADER_PAIRS_AT, HEADER_CONTINUED_AT);
    for (int records = 0; continued; records++) {
      byte[] record = in.readNBytes(RECORD_BYTES);
      if (record.length < RECORD_BYTES || records > MAX_STRETCHES) {
        throw new EOFException();
      }
      continued = map.addPairs(record, 0, MAP_CONTINUED_AT);
    }
    Arrays.fill(header, HEADER_PAIRS_AT, HEADER_SIZE_AT + NUMBER_BYTES, (byte) 0);
    return map;
  }

  /**
   * Takes the map, if any, out of pax attributes, by renaming its keys. Each attribute is {@code
   * LENGTH KEY=VALUE} and a newline. Malformed ones are left for the library to judge.
   */
  static @Nullable SparseMap takeFromAttributes(byte[] attributes) throws IOException {
    String text = new String(attributes, ISO_8859_1);
    if (!text.contains(PAX_PREFIX)) {
      return null;
    }
    SparseMap map = null;
    for (int at = 0, space = text.indexOf(' '); space > 0; space = text.indexOf(' ', at)) {
      long end = at + number(text.substring(at, space));
      int equals = text.indexOf('=', space);
      if (equals < 0 || end <= equals + 1 || end > text.length()) {
        throw invalid();
      }
      at = (int) end;
      if (text.startsWith(PAX_PREFIX, space + 1)) {
        map = map == null ? new SparseMap() : map;
        map.set(
            text.substring(space + 1 + PAX_PREFIX.length(), equals),
            new String(attributes, equals + 1, at - equals - 2, UTF_8));
        attributes[space + 1] = '_';
      }
    }
    return map;
  }

  /** Returns the name of the file. The header's own may be made up. */
  String nameOr(String inHeader) {
    return name == null ? inHeader : name;
  }

  /** Returns the length of the file with its holes. */
  long size() {
    return size;
  }

  /** Returns the file, given the member's stored bytes. */
  InputStream expand(InputStream stored) throws IOException {
    if (precedesData) {
      readLeadingMap(stored);
    }
    long end = 0;
    for (int i = 0; i < count; i += 2) {
      if (i + 1 == count || numbers[i] < end || numbers[i + 1] > size - numbers[i]) {
        throw invalid();
      }
      end = numbers[i] + numbers[i + 1];
    }
    return new Expanded(stored);
  }

  private void set(String key, String value) throws IOException {
    switch (key) {
      case "name" -> name = value;
      case "size", "realsize" -> size = number(value);
      case "major" -> precedesData = number(value) > 0;
      case "offset", "numbytes", "map" -> {
        for (int at = 0; at < value.length(); ) {
          int comma = value.indexOf(',', at);
          int end = comma < 0 ? value.length() : comma;
          add(number(value.substring(at, end)));
          at = end + 1;
        }
      }
      default -> {
        // The minor version and the number of stretches follow from the rest.
      }
    }
  }

  private boolean addPairs(byte[] record, int from, int continuedAt) throws IOException {
    for (int at = from; at < continuedAt && record[at] != 0; at += NUMBER_BYTES) {
      add(TarUtils.parseOctalOrBinary(record, at, NUMBER_BYTES));
    }
    return record[continuedAt] != 0;
  }

  /**
   * Form 1.0 has lines of decimal numbers, of which the first counts the stretches, and padding.
   */
  private void readLeadingMap(InputStream stored) throws IOException {
    StringBuilder digits = new StringBuilder();
    long stretches = -1;
    for (long at = 0; stretches < 0 || count < 2 * stretches || at % RECORD_BYTES != 0; at++) {
      int next = stored.read();
      if (next < 0 || digits.length() > MAX_DIGITS) {
        throw invalid();
      }
      if (stretches >= 0 && count >= 2 * stretches) {
        continue;
      }
      if (next != '\n') {
        digits.append((char) next);
        continue;
      }
      if (stretches < 0) {
        stretches = number(digits.toString());
      } else {
        add(number(digits.toString()));
      }
      digits.setLength(0);
    }
  }

  private void add(long number) throws IOException {
    if (number < 0) {
      throw invalid();
    }
    if (count == 2 * MAX_STRETCHES) {
      throw new Refusal(
          "a sparse file passes the limit of " + MAX_STRETCHES + " stretches; unpack it first");
    }
    if (count == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * count);
    }
    numbers[count++] = number;
  }

  private static long number(String digits) throws IOException {
    if (digits.isEmpty()
        || digits.length() > MAX_DIGITS
        || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw invalid();
    }
    return Long.parseLong(digits);
  }

  private static IOException invalid() {
    return new IOException("the map of a sparse file is invalid");
  }

  private final class Expanded extends BulkStream {
    private final InputStream stored;
    private long position;

    /** Where in {@code numbers} the first stretch that ends after the position is. */
    private int stretch;

    Expanded(InputStream stored) {
      this.stored = stored;
    }

    @Override
    protected int readSome(byte[] into, int offset, int room) throws IOException {
      while (stretch < count && position >= numbers[stretch] + numbers[stretch + 1]) {
        stretch += 2;
      }
      if (position >= size) {
        return -1;
      }
      long start = stretch < count ? numbers[stretch] : size;
      int read;
      if (position < start) {
        read = (int) Math.min(room, start - position);
        Arrays.fill(into, offset, offset + read, (byte) 0);
      } else {
        long left = start + numbers[stretch + 1] - position;
        read = stored.read(into, offset, (int) Math.min(room, left));
        if (read < 0) {
          throw invalid();
        }
      }
      position += read;
      return read;
    }
  }
}
