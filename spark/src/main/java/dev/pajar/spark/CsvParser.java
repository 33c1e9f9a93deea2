package dev.pajar.spark;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the records of RFC 4180, and keeps the bytes of their fields exactly.
 *
 * <p>It also takes what spreadsheets and scripts write: a UTF-8 byte-order mark, LF or CR for CRLF,
 * empty lines, and a quote inside a field that does not start with one.
 */
final class CsvParser {
  private static final int END = -1;
  private static final byte[] UTF8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream in;
  private final int longestRecord;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private byte[] field = new byte[BUFFER_BYTES];
  private int fieldLength;
  private int at;
  private int filled;
  private int previous;
  private long line = 1;
  private long recordLine;
  private int recordBytes;

  CsvParser(InputStream in, int longestRecord) throws IOException {
    this.in = in;
    this.longestRecord = longestRecord;
    filled = in.readNBytes(buffer, 0, UTF8_MARK.length);
    if (Arrays.equals(buffer, 0, filled, UTF8_MARK, 0, UTF8_MARK.length)) {
      at = filled;
    } else if ((buffer[0] == (byte) 0xFF && buffer[1] == (byte) 0xFE)
        || (buffer[0] == (byte) 0xFE && buffer[1] == (byte) 0xFF)) {
      throw new IOException("it is UTF-16; save it as UTF-8");
    }
  }

  /** Returns the fields of the next record, or null after the last. */
  @Nullable List<byte[]> next() throws IOException {
    int symbol;
    do {
      recordBytes = 0;
      recordLine = line;
      symbol = read();
    } while (symbol == '\r' || symbol == '\n');
    if (symbol == END) {
      return null;
    }
    List<byte[]> fields = new ArrayList<>();
    while (true) {
      fieldLength = 0;
      int after = symbol == '"' ? readQuoted() : readPlain(symbol);
      fields.add(Arrays.copyOf(field, fieldLength));
      if (after != ',') {
        return fields;
      }
      symbol = read();
    }
  }

  /** Returns the failure of the record that is being read, or was read last. */
  IOException malformed(String problem) {
    return new IOException("the record on line " + recordLine + " " + problem);
  }

  /** Reads a field from its first byte, and returns what ends it. */
  private int readPlain(int first) throws IOException {
    int symbol = first;
    for (; !endsField(symbol); symbol = read()) {
      append(symbol);
    }
    return symbol;
  }

  /** Reads a field from after its opening quote, and returns what ends it. */
  private int readQuoted() throws IOException {
    for (int symbol = read(); symbol != END; symbol = read()) {
      if (symbol == '"') {
        symbol = read();
        if (endsField(symbol)) {
          return symbol;
        }
        if (symbol != '"') {
          throw malformed("has text after a closing quote; write a quote within quotes as \"\"");
        }
      }
      append(symbol);
    }
    throw malformed("has a quote that is never closed; correct it");
  }

  private void append(int symbol) {
    if (fieldLength == field.length) {
      field = Arrays.copyOf(field, (int) Math.min(2L * fieldLength, longestRecord + 1L));
    }
    field[fieldLength++] = (byte) symbol;
  }

  private static boolean endsField(int symbol) {
    return symbol == ',' || symbol == '\r' || symbol == '\n' || symbol == END;
  }

  private int read() throws IOException {
    if (at == filled) {
      at = 0;
      filled = in.readNBytes(buffer, 0, buffer.length);
      if (filled == 0) {
        return END;
      }
    }
    if (recordBytes++ > longestRecord) {
      throw malformed(
          "is longer than the "
              + longestRecord
              + " bytes that a task takes; look for an unclosed quote, or raise spark.executor.memory");
    }
    int symbol = Byte.toUnsignedInt(buffer[at++]);
    if (symbol == '\r' || (symbol == '\n' && previous != '\r')) {
      line++;
    }
    previous = symbol;
    return symbol;
  }
}
