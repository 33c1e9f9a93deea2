package dev.pajar.input.internal;

import dev.pajar.internal.concurrent.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Neighbouring patterns of a file, as a {@link PatternParser} gathers them. */
public final class PatternBatch {
  /** The least heap that a short pattern takes on its way into a query, with its copies. */
  private static final int PATTERN_BYTES = 128;

  private static final long MAX_PATTERNS = Runtime.getRuntime().maxMemory() / PATTERN_BYTES;

  private final List<byte[]> patterns = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** For each empty record, in order, how many patterns come before it. */
  private final IntArrayList emptyRecords = new IntArrayList();

  private long bytes;
  private boolean hasEmptyLine;

  public List<byte[]> patterns() {
    return patterns;
  }

  /** Returns for each pattern the identifier of its record, or else an empty name. */
  public List<String> names() {
    return names;
  }

  /** Returns how many patterns and empty records there are. */
  public int records() {
    return patterns.size() + emptyRecords.size();
  }

  /** Returns how many patterns and empty records come before a pattern. */
  public int position(int pattern) {
    Objects.checkIndex(pattern, patterns.size());
    int low = 0;
    for (int high = emptyRecords.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (emptyRecords.getInt(middle) <= pattern) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return pattern + low;
  }

  public boolean hasEmptyLine() {
    return hasEmptyLine;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Returns about how much of the heap it takes. */
  long weight() {
    return bytes + (long) records() * PATTERN_BYTES;
  }

  /** Returns the most bytes of patterns that may be held at once. */
  static int maxBytes() {
    return (int) Math.min(1 << 30, Budget.PATTERN_FILE.bytes());
  }

  static IOException tooManyBytes(String file) {
    return new IOException(
        file + ": the patterns reach the limit of " + (maxBytes() >> 20) + " MiB; split the file");
  }

  void add(String file, byte[] pattern, String name) throws IOException {
    if (patterns.size() >= MAX_PATTERNS) {
      throw new IOException(
          file
              + ": passes the limit of "
              + MAX_PATTERNS
              + " patterns; split the file, or raise -Xmx");
    }
    bytes += pattern.length;
    if (bytes >= maxBytes()) {
      throw tooManyBytes(file);
    }
    patterns.add(pattern);
    names.add(name);
  }

  void addEmptyRecord() {
    emptyRecords.add(patterns.size());
  }

  void addEmptyLine() {
    hasEmptyLine = true;
  }
}
