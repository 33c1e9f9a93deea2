package dev.pajar.internal.scan;

import dev.pajar.Document;
import dev.pajar.Line;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Budget;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.results.ContextLines;
import dev.pajar.internal.results.Layout;
import dev.pajar.internal.results.LineLimit;
import dev.pajar.internal.results.Shown;
import dev.pajar.internal.results.Snippet;
import dev.pajar.internal.text.ArrayText;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows the matching lines and their context, with long lines cut.
 *
 * <p>Context crosses the cuts between pieces. A piece cannot know whether its first lines follow a
 * match, so it offers them, and {@link ContextLines} decides in their turn. For lines before its
 * own start it waits for that turn, and asks how many are missing.
 */
final class ShowScan extends LineScan<Line> {
  /** Why a line is offered. */
  private enum Role {
    BEFORE,
    MATCH,
    AFTER
  }

  /** How far the source whose turn it is has been shown, for all threads. Deliveries change it. */
  static final class Progress {
    private final ContextLines context;
    private final LineLimit limit;
    private @Nullable Source source;
    private long linesPassed;

    Progress(Layout layout, LineLimit limit) {
      this.limit = limit;
      context = new ContextLines(layout);
    }

    private boolean admits(Role role, long number) {
      boolean due = role == Role.AFTER ? context.follows(number) : number >= context.next();
      if (due) {
        context.show(number, role == Role.MATCH);
      }
      return due;
    }

    /**
     * Adds lines to those passed in a source, which is then the current one, and returns them all.
     */
    private long pass(Source current, long lines) {
      if (!current.equals(source)) {
        source = current;
        linesPassed = 0;
        context.start(1);
      }
      linesPassed += lines;
      return linesPassed;
    }
  }

  private static final long UNKNOWN = -1;

  private final Layout layout;
  private final Progress progress;
  private final History history;

  /** Whether a line may be lent. One that waits for its document's conditions cannot. */
  private final boolean lends;

  /** The lines of this piece that {@link #progress} has been told of. */
  private long linesPassed;

  /** The lines of this piece up to the last that is sure to be shown, or {@link #UNKNOWN}. */
  private long linesShown;

  ShowScan(Pass<Line> pass, Layout layout, Progress progress) {
    super(pass, /* numbered= */ true);
    this.layout = layout;
    this.progress = progress;
    history = new History(pass.settings.chunkBytes());
    lends = layout.borrows() && pass.search.conditions().isEmpty();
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
    if (!chunk.isLast()) {
      keep(chunk);
    }
    long count = lines - linesPassed;
    linesPassed = lines;
    chunk.slot().deliver(0, () -> progress.pass(chunk.source(), count) >= 0);
  }

  /** Of a stream, keeps what may yet be shown. Of a long line, that is often only a snippet. */
  private void keep(Chunk chunk) throws IOException {
    if (chunk.source().length() != Source.UNKNOWN) {
      return;
    }
    long end = chunk.offset() + chunk.length();
    if (!layout.cuts(end - lineStart)
        || layout.before() > 0
        || wanted > 0
        || patterns.needsLines()) {
      history.keepLines(chunk, lineStart, layout.before());
      return;
    }
    long reach = layout.width() + 1L + 2L * Math.max(END_REACH, automaton.span());
    long centre = lineMatches ? matchAt : end;
    history.keepRange(chunk, Math.max(lineStart, centre - reach), centre + reach);
  }

  private void showBefore(Chunk chunk) throws IOException {
    long count = Math.min(layout.before(), lines - Math.max(0, linesShown));
    if (linesShown == UNKNOWN && lines < layout.before()) {
      chunk.slot().drain();
      long match = progress.pass(chunk.source(), 0) + lines - linesPassed + 1;
      count = match - progress.context.firstFor(match);
    }
    long start = history.back(chunk, lineStart, count);
    for (long number = lines + 1 - count; number <= lines && start < lineStart; number++) {
      long end = history.lineEnd(chunk, start);
      show(chunk, Role.BEFORE, number, start, end);
      start = end + 1;
    }
  }

  /** Offers the line with this number in the piece, which is below 1 for one before the piece. */
  private void show(Chunk chunk, Role role, long number, long start, long end) {
    Shown shown = shown(chunk, role == Role.MATCH, start, end);
    long sincePassed = number - linesPassed;
    chunk
        .slot()
        .deliver(
            (int) Math.min(shown.text().length(), Integer.MAX_VALUE),
            () -> {
              long inSource = progress.pass(chunk.source(), 0) + sincePassed;
              if (!progress.admits(role, inSource)) {
                return true;
              }
              Document document = results.document(chunk);
              boolean more =
                  results.take(
                      Access.API.line(
                          document,
                          chunk.source().lineNumber(start, inSource),
                          chunk.source().offsetOf(start),
                          end - start,
                          role != Role.MATCH,
                          shown));
              if (progress.limit.isDoneWith(document)) {
                chunk.source().answer();
              }
              return more;
            });
    if (!(shown.text() instanceof ArrayText)) {
      chunk.slot().drain();
    }
  }

  private Shown shown(Chunk chunk, boolean matches, long start, long end) {
    Snippet part = new Snippet(0, end - start);
    if (layout.cuts(end - start)) {
      Text line = history.text(chunk, start, end);
      boolean hasMatch = matches && !patterns.options().has(MatchOptions.Mode.INVERT);
      boolean centred = hasMatch && layout.width() > 0;
      if (hasMatch && patterns.needsLines()) {
        return centred
            ? Shown.cut(copy(chunk, start, end), layout.width(), patterns, chunk.source().origin())
            : new Shown(0, Text.of(""), patterns, List.of(), chunk.source().origin());
      }
      Snippet match = centred ? firstMatch(line, matchAt - lineStart) : new Snippet(0, 0);
      part = Snippet.of(line, match.from(), (int) match.length(), layout.width());
    }
    long from = start + part.from();
    long to = start + part.to();
    boolean isLent = lends && part.length() > chunk.bytes().length;
    return new Shown(
        part.from(),
        isLent ? history.text(chunk, from, to) : Text.of(copy(chunk, from, to)),
        patterns,
        null,
        chunk.source().origin());
  }

  private byte[] copy(Chunk chunk, long from, long to) {
    if (from >= chunk.offset()) {
      return Arrays.copyOfRange(
          chunk.bytes(), (int) (from - chunk.offset()), (int) (to - chunk.offset()));
    }
    Budget.LINE.require(to - from, "a line of " + chunk.source().name());
    return history.text(chunk, from, to).toByteArray();
  }

  /**
   * Returns the match that starts first, and of those the longest, as an index does. It lies within
   * a span of the one that was settled first, which is at {@code known}.
   */
  private Snippet firstMatch(Text line, long known) {
    Snippet[] first = {new Snippet(known, known)};
    int span = automaton.span();
    if (span != Automaton.UNBOUNDED) {
      long from = Math.max(0, known - span);
      byte[] bytes = line.slice(from, Math.min(line.length(), known + span) - from).toByteArray();
      Automaton again = automaton.fresh();
      again.forEach(
          bytes,
          bytes.length,
          from + bytes.length == line.length(),
          at -> {
            // An earlier one comes of starting in the middle of the line.
            if (from + at >= known) {
              first[0] = earlier(first[0], new Snippet(from + at - again.back(), from + at));
            }
          });
    }
    return first[0];
  }

  private static Snippet earlier(Snippet one, Snippet other) {
    boolean stays = one.from() == other.from() ? one.to() >= other.to() : one.from() < other.from();
    return stays ? one : other;
  }
}
