package dev.pajar.cli.search;

import dev.pajar.Text;
import dev.pajar.cli.search.Target.LineSink;
import dev.pajar.cli.search.Target.ShownLine;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.text.Snippet;
import java.io.IOException;
import java.util.Arrays;

/**
 * Shows the matching lines and their context, with long lines cut.
 *
 * <p>Context crosses the cuts between pieces. A piece cannot know whether its first lines follow a
 * match, so it offers them, and the {@link Ledger} decides in their turn. For lines before its own
 * start it waits for the lead, and asks the ledger how many are missing.
 */
final class ShowScan extends LineScan {
  /** Why a line is offered. */
  private enum Role {
    BEFORE,
    MATCH,
    AFTER
  }

  /** What was shown of the source whose turn it is, for all threads. Only the leader uses it. */
  static final class Ledger {
    private final LineSink sink;
    private long linesPassed;
    private long lastShown;
    private long contextEnd;

    Ledger(LineSink sink) {
      this.sink = sink;
    }

    private boolean admits(Role role, long number, int after) {
      if (number <= lastShown || (role == Role.AFTER && number > contextEnd)) {
        return false;
      }
      lastShown = number;
      contextEnd = role == Role.MATCH ? number + after : contextEnd;
      return true;
    }

    private boolean pass(long lines, boolean isLast) {
      linesPassed += lines;
      if (isLast) {
        linesPassed = 0;
        lastShown = 0;
        contextEnd = 0;
      }
      return !isLast || sink.endDocument();
    }
  }

  private static final long UNKNOWN = -1;

  private final Layout layout;
  private final Ledger ledger;
  private final History history;

  /** The lines of this piece that the ledger has been told of. */
  private long linesPassed;

  /** The lines of this piece up to the last that is sure to be shown, or {@link #UNKNOWN}. */
  private long linesShown;

  ShowScan(Matching matching, int chunkBytes, Layout layout, Ledger ledger) {
    super(matching, chunkBytes, /* numbered= */ true);
    this.layout = layout;
    this.ledger = ledger;
    history = new History(chunkBytes);
  }

  @Override
  void begin(long start) {
    super.begin(start);
    linesPassed = 0;
    linesShown = start == 0 ? 0 : UNKNOWN;
    wanted = start == 0 ? 0 : layout.after();
  }

  @Override
  void end() throws IOException {
    history.clear();
  }

  @Override
  void report(Chunk chunk, int end, boolean matches) throws IOException {
    if (matches && layout.before() > 0) {
      showBefore(chunk);
    }
    show(chunk, matches ? Role.MATCH : Role.AFTER, lines + 1, lineStart, chunk.offset() + end);
    wanted = matches ? layout.after() : wanted - 1;
    if (matches || linesShown != UNKNOWN) {
      linesShown = lines + 1;
    }
  }

  @Override
  void endChunk(Chunk chunk) throws IOException {
    boolean isLast = chunk.isLast();
    if (!isLast) {
      keep(chunk);
    }
    long count = lines - linesPassed;
    linesPassed = lines;
    chunk.leg().deliver(0, () -> ledger.pass(count, isLast));
  }

  /** Of a stream, keeps what may yet be shown. Of a long line, that is often only a snippet. */
  private void keep(Chunk chunk) throws IOException {
    if (chunk.source().length() != Source.UNKNOWN) {
      return;
    }
    long end = chunk.offset() + chunk.length();
    if (end - lineStart <= layout.longerThan() || layout.before() > 0 || wanted > 0) {
      history.keepLines(chunk, lineStart, layout.before());
      return;
    }
    long reach = layout.width() + 1L + 2L * Math.max(END_REACH, automaton.span());
    long centre = lineMatches ? matchAt : end;
    history.keepRange(chunk, Math.max(lineStart, centre - reach), centre + reach);
  }

  private void showBefore(Chunk chunk) throws IOException {
    long unshown = lines - Math.max(0, linesShown);
    if (linesShown == UNKNOWN && lines < layout.before()) {
      chunk.leg().lead();
      unshown = ledger.linesPassed + lines - linesPassed - ledger.lastShown;
    }
    long count = Math.min(layout.before(), unshown);
    long start = history.back(chunk, lineStart, count);
    for (long number = lines + 1 - count; number <= lines && start < lineStart; number++) {
      long end = history.lineEnd(chunk, start);
      show(chunk, Role.BEFORE, number, start, end);
      start = end + 1;
    }
  }

  /** Offers the line with this number in the piece, which is below 1 for one before the piece. */
  private void show(Chunk chunk, Role role, long number, long start, long end) {
    long length = end - start;
    Snippet part =
        length > layout.longerThan()
            ? snippet(history.text(chunk, start, end), role == Role.MATCH)
            : new Snippet(0, length);
    Text text = lasting(chunk, start + part.from(), start + part.to());
    String name = chunk.source().name();
    long skipped = part.from();
    long sincePassed = number - linesPassed;
    chunk
        .leg()
        .deliver(
            (int) Math.min(text.length(), chunk.bytes().length),
            () -> {
              long inSource = ledger.linesPassed + sincePassed;
              boolean context = role != Role.MATCH;
              return !ledger.admits(role, inSource, layout.after())
                  || ledger.sink.take(
                      new ShownLine(name, inSource, start, length, context, skipped, text));
            });
  }

  /** Returns a range of the source that lasts until the next delivery has run. */
  private Text lasting(Chunk chunk, long from, long to) {
    long offset = chunk.offset();
    if (from >= offset) {
      return Text.of(Arrays.copyOfRange(chunk.bytes(), (int) (from - offset), (int) (to - offset)));
    }
    Text text = history.text(chunk, from, to);
    if (text.length() <= chunk.bytes().length) {
      return Text.of(text.toByteArray());
    }
    // It is too long to hold, so it is printed while the history has it.
    chunk.leg().lead();
    return text;
  }

  private Snippet snippet(Text line, boolean matches) {
    Snippet match = matches ? firstMatch(line, matchAt - lineStart) : new Snippet(0, 0);
    int width = layout.width();
    Snippet window = Snippet.window(line.length(), match.from(), (int) match.length(), width);
    return window.characters(line.slice(window.from(), window.length()), width);
  }

  /**
   * Returns the match that starts first, and of those the longest, as an index does. It lies within
   * a span of the one that was settled first, which is at {@code known}.
   */
  private Snippet firstMatch(Text line, long known) {
    Snippet first = new Snippet(known, known);
    int span = automaton.span();
    if (span == Automaton.UNBOUNDED) {
      return first;
    }
    long from = Math.max(0, known - span);
    long to = Math.min(line.length(), known + span);
    byte[] bytes = line.slice(from, to - from).toByteArray();
    Automaton again = automaton.fresh();
    int at = again.find(bytes, 0, bytes.length);
    for (; at != Automaton.NO_MATCH; at = again.find(bytes, at, bytes.length)) {
      // An earlier one comes of starting in the middle of the line.
      if (from + at >= known) {
        first = earlier(first, new Snippet(from + at - again.back(), from + at));
      }
    }
    while (to == line.length() && again.finish()) {
      first = earlier(first, new Snippet(to - again.back(), to));
    }
    return first;
  }

  private static Snippet earlier(Snippet one, Snippet other) {
    boolean stays = one.from() == other.from() ? one.to() >= other.to() : one.from() < other.from();
    return stays ? one : other;
  }
}
