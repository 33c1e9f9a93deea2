package dev.pajar.input;

import dev.pajar.input.internal.Origin;
import dev.pajar.input.internal.PatternParser;
import dev.pajar.input.internal.Reading;
import java.io.Closeable;
import java.io.IOException;

/**
 * Reads a {@link PatternFile} of any size in batches, in constant memory. For one thread at a time.
 *
 * <pre>{@code
 * try (PatternReader reads = PatternReader.open(Input.of(path), InputOptions.defaults())) {
 *   while (reads.hasNext()) {
 *     index.matches(reads.next(4 << 20).query().bothStrands(), sink);
 *   }
 * }
 * }</pre>
 */
public final class PatternReader implements Closeable {
  private final PatternParser parser;

  private PatternReader(PatternParser parser) {
    this.parser = parser;
  }

  /** Opens what {@link PatternFile#read(Input, InputOptions)} reads. */
  public static PatternReader open(Input input, InputOptions options) throws IOException {
    return new PatternReader(
        new PatternParser((Origin) input, /* hex= */ false, (Reading) options));
  }

  /** Opens what {@link PatternFile#readHex(Input, InputOptions)} reads. */
  public static PatternReader openHex(Input input, InputOptions options) throws IOException {
    return new PatternReader(new PatternParser((Origin) input, /* hex= */ true, (Reading) options));
  }

  /** Returns false once a batch has met the end of the file. The last batch may be empty. */
  public boolean hasNext() {
    return parser.hasNext();
  }

  /**
   * Returns the next patterns, which take about so many bytes of the heap. Each batch numbers its
   * patterns and positions from 0.
   *
   * @throws IllegalArgumentException if the size is not positive
   * @throws IOException if the file is unreadable or malformed
   */
  public PatternFile next(long bytes) throws IOException {
    if (bytes < 1) {
      throw new IllegalArgumentException("invalid size of a batch " + bytes + "; give 1 or more");
    }
    return new PatternFile(parser.next(bytes));
  }

  /** Closes a file that it opened. A caller's stream stays open. */
  @Override
  public void close() throws IOException {
    parser.close();
  }
}
