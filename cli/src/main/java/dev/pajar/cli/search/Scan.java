package dev.pajar.cli.search;

import dev.pajar.cli.search.Pieces.Piece;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.text.Newlines;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * One thread's pass over pieces, a chunk at a time, with one buffer and one automaton.
 *
 * <p>A piece owns the matches that its bytes settle, so the automaton first reads the span before
 * it. Where whole lines are needed, both ends of a piece move forward to the start of a line: it
 * then owns the lines that start in it, and may be empty.
 */
abstract class Scan {
  /** A match with no span is placed at its end, and settled within two more characters. */
  static final int END_REACH = 8;

  /** Most lines end within this many bytes. */
  private static final int FIRST_PROBE_BYTES = 1 << 10;

  /**
   * A part of a piece, which lies in {@code bytes[0, length)}.
   *
   * @param offset where it starts in the source
   * @param isLast whether the source ends with it
   */
  @SuppressWarnings("ArrayRecordComponent") // A view of the buffer, which is never compared.
  record Chunk(
      Source source,
      Source.Reader reader,
      Relay.Leg leg,
      byte[] bytes,
      int length,
      long offset,
      boolean isLast) {}

  /** The automaton for the source of the current piece. */
  Automaton automaton;

  private final Matching matching;
  private final Automaton forText;
  private @Nullable Automaton forSequences;
  private final @Nullable Automaton accents;
  private final byte[] buffer;
  private final boolean wholeLines;

  Scan(Matching matching, int chunkBytes, boolean wholeLines) {
    this.matching = matching;
    forText = matching.automaton().fresh();
    automaton = forText;
    accents = matching.accents().newWatcher();
    buffer = new byte[chunkBytes];
    this.wholeLines = wholeLines || automaton.span() == Automaton.UNBOUNDED;
  }

  /** Prepares for a piece that starts at this offset. */
  void begin(long start) {}

  /** Lets go of what a piece needed, however it ended. */
  void end() throws IOException {}

  /** Searches the next chunk of the piece. */
  abstract void search(Chunk chunk) throws IOException;

  final void run(Source whole, Relay.Leg leg) throws IOException {
    run(new Piece(whole, 0, whole.length()), leg);
  }

  final void run(Piece piece, Relay.Leg leg) throws IOException {
    try (Source.Reader reader = piece.source().open()) {
      scan(piece, reader, leg);
    } finally {
      end();
    }
  }

  private void scan(Piece piece, Source.Reader reader, Relay.Leg leg) throws IOException {
    Source source = piece.source();
    long at = piece.start();
    long end = piece.end();
    if (wholeLines && at > 0) {
      at = nextLineStart(reader, at, end, leg);
      if (at == end) {
        return;
      }
    }
    if (wholeLines && end < source.length()) {
      end = nextLineStart(reader, end, source.length(), leg);
    }
    automaton = automatonFor(source);
    automaton.reset();
    if (at > 0) {
      catchUp(reader, at);
    }
    if (accents != null) {
      accents.reset();
    }
    begin(at);
    boolean isLast;
    do {
      leg.poll();
      int read = read(reader, at, end);
      int length = Math.max(0, read);
      isLast = read < 0 || at + length == source.length();
      if (accents != null) {
        matching.accents().lookIn(accents, buffer, length);
      }
      Chunk chunk = new Chunk(source, reader, leg, buffer, length, at, isLast);
      matching.foreignText().lookIn(chunk);
      search(chunk);
      at += length;
    } while (at < end && !isLast && !source.isAnswered());
  }

  private Automaton automatonFor(Source source) {
    if (!source.isSequence()) {
      return forText;
    }
    if (forSequences == null) {
      forSequences = matching.sequenceAutomaton().fresh();
    }
    return forSequences;
  }

  /** Brings the automaton to the state that it would have after all the bytes before a piece. */
  private void catchUp(Source.Reader reader, long start) throws IOException {
    long at = Math.max(0, start - (wholeLines ? 1 : automaton.span()));
    for (int read = read(reader, at, start); read > 0; read = read(reader, at, start)) {
      automaton.count(buffer, 0, read);
      at += read;
    }
  }

  /** Returns the first start of a line in {@code [from, to)}, or else {@code to}. */
  private long nextLineStart(Source.Reader reader, long from, long to, Relay.Leg leg)
      throws IOException {
    long at = from - 1;
    int read = read(reader, at, Math.min(to, at + FIRST_PROBE_BYTES));
    for (; read > 0; read = read(reader, at, to)) {
      leg.poll();
      int newline = Newlines.first(buffer, 0, read);
      if (newline != Newlines.NONE) {
        return Math.min(to, at + newline + 1);
      }
      at += read;
    }
    return to;
  }

  private int read(Source.Reader reader, long from, long to) throws IOException {
    return from == to ? -1 : reader.read(from, buffer, 0, (int) Math.min(buffer.length, to - from));
  }
}
