package dev.pajar.cli;

import dev.pajar.Text;
import dev.pajar.internal.IndexFile;
import dev.pajar.internal.Memory;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads inputs through one buffer, which grows only for a line or a pattern that is over half of
 * it. A batch is a buffer of pieces. An input that does not fit is cut, and what lies after the cut
 * starts the next batch.
 */
final class Batches implements Closeable {
  /** In place of an overlap: cut after a newline. */
  static final int WHOLE_LINES = -1;

  private static final int MAX_PIECES = 1 << 16;

  /**
   * A part of an input, valid until the next batch is read.
   *
   * @param input the index of the input
   * @param offset where it starts in the input
   * @param linesBefore the newlines before it, if cuts are at {@link #WHOLE_LINES}
   * @param cut the rest of the text, from here, also starts the input's next piece
   */
  record Piece(int input, String name, long offset, long linesBefore, Text text, int cut) {}

  private final List<Input> inputs;
  private final Streams streams;
  private final int overlap;
  private byte[] buffer;

  /** The bytes at the end of the buffer that follow the last cut. */
  private int carried;

  private int current;
  private @Nullable InputStream stream;
  private long offset;
  private long linesBefore;

  Batches(List<Input> inputs, Streams streams, int batchBytes, int overlap) {
    this.inputs = inputs;
    this.streams = streams;
    this.overlap = overlap;
    this.buffer = new byte[batchBytes];
  }

  /** Returns the next batch, which is empty at the end. */
  List<Piece> next() throws IOException {
    int end = carryOver();
    List<Piece> pieces = new ArrayList<>();
    for (int start = 0; current < inputs.size() && pieces.size() < MAX_PIECES; start = end) {
      Input input = inputs.get(current);
      if (stream == null) {
        stream = input.open(streams);
        offset = 0;
        linesBefore = 0;
      }
      end += input.read(stream, buffer, end);
      refusePipedIndex(input, start, end);
      if (end == buffer.length) {
        pieces.add(cutOff(start));
        break;
      }
      pieces.add(piece(start, end, end));
      close();
      current++;
    }
    return pieces;
  }

  @Override
  public void close() throws IOException {
    if (stream != null) {
      stream.close();
      stream = null;
    }
  }

  /** Moves the carried bytes to the front, with room after them, and returns their number. */
  private int carryOver() {
    byte[] old = buffer;
    int count = carried;
    if (count == Memory.MAX_ARRAY_LENGTH) {
      throw new IllegalArgumentException(
          inputs.get(current).name() + ": has a line of over 2 GiB; use locate or count");
    }
    if (count > old.length / 2) {
      buffer = new byte[(int) Math.min(Memory.MAX_ARRAY_LENGTH, 2L * old.length)];
    }
    System.arraycopy(old, old.length - count, buffer, 0, count);
    carried = 0;
    return count;
  }

  private Piece cutOff(int start) {
    int cut = overlap == WHOLE_LINES ? lastLineStart(start) : buffer.length - overlap;
    cut = Math.max(start, cut);
    Piece piece = piece(start, cut, overlap == WHOLE_LINES ? cut : buffer.length);
    carried = buffer.length - cut;
    offset += cut - start;
    if (overlap == WHOLE_LINES) {
      for (int at = start; at < cut; at++) {
        linesBefore += buffer[at] == '\n' ? 1 : 0;
      }
    }
    return piece;
  }

  private int lastLineStart(int start) {
    int at = buffer.length;
    while (at > start && buffer[at - 1] != '\n') {
      at--;
    }
    return at;
  }

  private Piece piece(int start, int cut, int end) {
    Text text = Text.of(buffer).slice(start, end - start);
    return new Piece(current, inputs.get(current).name(), offset, linesBefore, text, cut - start);
  }

  /** Scanning the bytes of an index would give an answer, and a wrong one. */
  private void refusePipedIndex(Input input, int start, int end) {
    if (offset == 0 && input.kind() != Input.Kind.FILE) {
      int length = Math.min(end - start, IndexFile.MAGIC_BYTES);
      if (IndexFile.hasMagic(Arrays.copyOfRange(buffer, start, start + length))) {
        throw Input.pipedIndex(input.name());
      }
    }
  }
}
