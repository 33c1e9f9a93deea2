package dev.pajar.internal.scan;

import dev.pajar.internal.concurrent.ReorderBuffer;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.results.OtherForms;
import dev.pajar.internal.scan.Pieces.Piece;
import dev.pajar.internal.text.Newlines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One thread's pass over pieces of sources, a chunk at a time and with one buffer. A subclass
 * answers one kind of question from the chunks. Conditions are tried on the same chunks.
 *
 * <p>A piece owns the matches that its bytes settle, so the automata first read the span before it.
 * Where whole lines are needed, both ends of a piece move forward to the start of a line: it then
 * owns the lines that start in it, and may be empty.
 */
public abstract class Scan<T> implements ReorderBuffer.Worker<List<Sources.Item>> {
  /** A match with no span is placed at its end, and settled within two more characters. */
  static final int END_REACH = 8;

  /** Most lines end within this many bytes. */
  private static final int FIRST_PROBE_BYTES = 1 << 10;

  /** Most source files fit. */
  private static final int HEAD_BYTES = 1 << 15;

  final Results<T> results;

  /** The patterns and their automaton, as they match the source of the current piece. */
  PatternSet patterns;

  Automaton automaton;

  private final Pass<T> pass;
  private final List<Automata> automata = new ArrayList<>();
  private final byte[] buffer;
  private final byte[] inputHead = new byte[HEAD_BYTES];
  private final byte[] documentHead;
  private boolean wholeLines;

  /** Whether lines need what follows them, so that a source's first piece takes all of it. */
  private final boolean sharesNoLines;

  private ReorderBuffer.@Nullable Slot slot;
  private int begun;

  Scan(Pass<T> pass, boolean wholeLines) {
    this.pass = pass;
    this.wholeLines = wholeLines;
    sharesNoLines = wholeLines && pass.search.patterns().spansLines();
    results = pass.results;
    for (Automata shared : pass.automata) {
      automata.add(shared.fresh());
      this.wholeLines |= shared.get(false).span() == Automaton.UNBOUNDED;
    }
    patterns = pass.search.patterns();
    automaton = automata.get(0).get(false);
    buffer = new byte[pass.settings.chunkBytes()];
    documentHead = new byte[Math.min(HEAD_BYTES, buffer.length)];
  }

  /** Takes the bytes just before a piece, in order. */
  void precede(byte[] bytes, int length) {}

  /** Prepares for a piece that starts at this offset. */
  void begin(long start) {}

  /** Searches the next chunk of the piece. */
  abstract void search(Chunk chunk) throws IOException;

  /** Lets go of what a piece needed, however it ended. */
  void end() throws IOException {}

  /** Delivers what waits for the rest of a document that has failed, and says whether to go on. */
  boolean releaseWaiting() {
    return true;
  }

  @Override
  public final void run(List<Sources.Item> job, ReorderBuffer.Slot place) throws IOException {
    slot = place;
    begun = 0;
    for (Sources.Item item : job) {
      try {
        if (item instanceof Piece piece) {
          run(piece);
        } else {
          ((Sources.WholeInput) item).feed(this);
        }
      } catch (IOException e) {
        if (pass.sources.errors() == null) {
          throw e;
        }
        report(item instanceof Piece piece ? piece.source() : null, e);
      }
    }
    int documents = begun;
    place.deliver(0, () -> results.endJob(documents));
  }

  /** Scans a document of the current job's input. */
  public final void run(Source whole) throws IOException {
    run(new Piece(whole, 0, whole.length()));
  }

  private void run(Piece piece) throws IOException {
    begun += piece.start() == 0 ? 1 : 0;
    if (!pass.search.names().isEmpty() && !pass.search.keepsName(piece.source().name())) {
      piece.source().answer();
      return;
    }
    try (Source.Reader reader = piece.source().open()) {
      scan(piece, reader);
    } catch (IOException e) {
      if (pass.sources.errors() != null) {
        slot().deliver(0, () -> releaseWaiting() && results.abandon(piece.source()));
      }
      throw e;
    } finally {
      end();
    }
  }

  /** Returns what reports a failure within the current input in its turn, or null if none may. */
  public final @Nullable Consumer<IOException> errors() {
    return pass.sources.errors() == null ? null : failure -> report(null, failure);
  }

  /** Each piece of a shared source may fail, and only the first is reported. */
  private void report(@Nullable Source shared, IOException failure) {
    // An interrupt closes the channel that is being read.
    Workers.checkInterrupt();
    Consumer<IOException> listener = Objects.requireNonNull(pass.sources.errors());
    slot()
        .deliver(
            0,
            () -> {
              if (shared == null || !shared.equals(pass.lastFailed)) {
                listener.accept(failure);
              }
              pass.lastFailed = shared;
              return true;
            });
  }

  /** Returns the place of the current job. */
  public final ReorderBuffer.Slot slot() {
    return Objects.requireNonNull(slot);
  }

  /** Returns this thread's array for the first bytes of an input. */
  public final byte[] inputHead() {
    return inputHead;
  }

  /** Returns its array for those of one of the input's documents. */
  public final byte[] documentHead() {
    return documentHead;
  }

  private void scan(Piece piece, Source.Reader reader) throws IOException {
    Source source = piece.source();
    long at = piece.start();
    long end = piece.end();
    if (sharesNoLines) {
      if (at > 0) {
        return;
      }
      end = source.length();
    } else if (wholeLines && at > 0) {
      at = nextLineStart(reader, at, end);
      if (at == end) {
        return;
      }
    }
    if (wholeLines && end < source.length()) {
      end = nextLineStart(reader, end, source.length());
    }
    boolean isSequence = source.isSequence();
    patterns = isSequence ? pass.search.patterns().forSequences() : pass.search.patterns();
    automaton = automata.get(0).get(isSequence);
    for (int i = 0; i < automata.size(); i++) {
      catchUp(automata.get(i).get(isSequence), reader, at, i == 0);
    }
    begin(at);
    boolean isLast;
    do {
      int read = read(reader, at, end);
      int length = Math.max(0, read);
      isLast = read < 0 || at + length == source.length();
      process(new Chunk(source, begun, reader, slot(), buffer, length, at, isLast));
      at += length;
      slot().poll();
    } while (at < end && !isLast && !source.isAnswered());
  }

  private void process(Chunk chunk) throws IOException {
    pass.sources.inspect(chunk);
    for (int i = 1; i < automata.size(); i++) {
      tryOther(i, chunk);
    }
    search(chunk);
    if (chunk.isLast() && pass.endsDocuments) {
      chunk.slot().deliver(0, () -> results.endDocument(chunk));
    }
  }

  /** Tries a condition, or the other forms, until it first matches. */
  private void tryOther(int place, Chunk chunk) {
    Automaton other = automata.get(place).get(chunk.source().isSequence());
    OtherForms forms = place == automata.size() - 1 ? pass.otherForms : null;
    if (forms == null) {
      if (!chunk.source().hasMatched(place) && chunk.hasMatch(other)) {
        chunk.source().noteMatch(place);
      }
    } else if (!pass.hasSeenOtherForm.get()
        && chunk.hasMatch(other)
        && !pass.hasSeenOtherForm.getAndSet(true)) {
      int form = other.pattern();
      chunk.slot().deliver(0, () -> forms.tell(form));
    }
  }

  /** Brings an automaton to the state that it would have after all the bytes before a piece. */
  private void catchUp(Automaton late, Source.Reader reader, long start, boolean isMain)
      throws IOException {
    late.reset();
    long at = Math.max(0, start - (late.span() == Automaton.UNBOUNDED ? 0 : late.span()));
    for (int read = read(reader, at, start); read > 0; read = read(reader, at, start)) {
      late.count(buffer, 0, read);
      if (isMain) {
        precede(buffer, read);
      }
      at += read;
    }
  }

  /** Returns the first start of a line in {@code [from, to)}, or else {@code to}. */
  private long nextLineStart(Source.Reader reader, long from, long to) throws IOException {
    long at = from - 1;
    int read = read(reader, at, Math.min(to, at + FIRST_PROBE_BYTES));
    for (; read > 0; read = read(reader, at, to)) {
      slot().poll();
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
