package dev.pajar.internal.scan;

import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.text.Newlines;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Finds each matching line, and reports it once it is complete. It looks for a match first, and
 * only then for the line around it. Other lines are only counted, unless a subclass wants them.
 */
abstract class LineScan<T> extends Scan<T> {
  /** The offset of the current line. */
  long lineStart;

  /** The lines of this piece before the current one, if the scan is numbered. */
  long lines;

  /** The position of the match that was settled first in the current line, if it has one. */
  long matchAt;

  /** How many more lines to report even if they do not match. */
  long wanted;

  boolean lineMatches;

  /** The newlines of the chunk before this index are in {@link #lines}. */
  private int counted;

  private final boolean numbered;
  private final @Nullable DelayLine delayLine;

  LineScan(Pass<T> pass, boolean numbered) {
    super(pass, /* wholeLines= */ true);
    this.numbered = numbered;
    delayLine = patterns.spansLines() ? new DelayLine() : null;
  }

  /** Takes the current line, which ends at this index of the chunk. */
  abstract void report(Chunk chunk, int end, boolean matches) throws IOException;

  /** Follows the last line that ends in a chunk. */
  abstract void endChunk(Chunk chunk) throws IOException;

  @Override
  void begin(long start) {
    lineStart = start;
    lines = 0;
    if (delayLine != null) {
      delayLine.clear();
    }
    lineMatches = false;
    // A match of nothing at the start of the first line is this piece's too.
    automaton.reset();
  }

  @Override
  final void search(Chunk read) throws IOException {
    Chunk chunk = delayLine == null ? read : delayLine.delay(read, automaton);
    counted = 0;
    if (lineMatches) {
      endLine(chunk, chunk.length());
      automaton.reset();
    }
    if (delayLine == null) {
      findMatches(chunk);
    } else {
      for (int at = delayLine.nextStart(counted);
          at >= 0 && !lineMatches;
          at = delayLine.nextStart(counted)) {
        match(chunk, at);
      }
    }
    if (!chunk.isLast() || wanted > 0) {
      advance(chunk, chunk.length());
    }
    boolean unended = chunk.isLast() && lineStart < chunk.offset() + chunk.length();
    if (unended && (lineMatches || wanted > 0)) {
      report(chunk, chunk.length(), lineMatches);
    }
    endChunk(chunk);
  }

  private void findMatches(Chunk chunk) throws IOException {
    for (int at = counted; !lineMatches; ) {
      at = automaton.find(chunk.bytes(), at, chunk.length());
      if (at == Automaton.NO_MATCH) {
        break;
      }
      match(chunk, at - automaton.back());
      // Reading on through a line that has matched is cheaper than a reset only for exact patterns.
      if (at < counted && !lineMatches && !patterns.options().isLiteral()) {
        automaton.reset();
        at = counted;
      }
    }
    while (chunk.isLast() && !lineMatches && automaton.finish()) {
      match(chunk, chunk.length() - automaton.back());
    }
  }

  private void match(Chunk chunk, int position) throws IOException {
    if (chunk.offset() + position >= lineStart) {
      advance(chunk, position);
      lineMatches = true;
      matchAt = chunk.offset() + position;
      endLine(chunk, chunk.length());
    }
  }

  /** Makes the line that holds this index the current one. */
  private void advance(Chunk chunk, int to) throws IOException {
    while (wanted > 0 && counted < to) {
      endLine(chunk, to);
    }
    int newline = Newlines.last(chunk.bytes(), counted, to);
    if (newline != Newlines.NONE) {
      lines += numbered ? Newlines.count(chunk.bytes(), counted, newline) + 1 : 0;
      lineStart = chunk.offset() + newline + 1;
    }
    counted = Math.max(counted, to);
  }

  /** Reports the current line, if it ends before an index. */
  private void endLine(Chunk chunk, int to) throws IOException {
    int newline = Newlines.first(chunk.bytes(), counted, to);
    if (newline == Newlines.NONE) {
      counted = to;
      return;
    }
    report(chunk, newline, lineMatches);
    counted = newline + 1;
    lineStart = chunk.offset() + counted;
    lines++;
    lineMatches = false;
  }
}
