package dev.pajar.internal.query;

import dev.pajar.Document;
import dev.pajar.InsufficientMemoryException;
import dev.pajar.Line;
import dev.pajar.Occurrence;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Budget;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Tasks;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.DocumentTable;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.results.ContextLines;
import dev.pajar.internal.results.Layout;
import dev.pajar.internal.results.Shown;
import dev.pajar.internal.results.Snippet;
import dev.pajar.internal.succinct.AtomicBitSet;
import dev.pajar.spi.Engine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The lines in which patterns occur and those around them, to be read once. It marks them all, in a
 * bit a line at most, and then extracts them in batches, so that an engine can overlap their cache
 * misses.
 */
final class MatchingLines {
  /** Batches start small, so that a caller who wants few lines pays for few. */
  private static final int FIRST_BATCH = 16;

  private static final int MAX_BATCH = 4096;

  /** Enough to fill the lanes of an engine. */
  private static final int TASK_LINES = 256;

  /** A batch of several lines is no longer than this. */
  private static final int BATCH_BYTES = 1 << 20;

  /** About what a line in a list takes beside its bytes. */
  private static final int LINE_OVERHEAD = 64;

  private final Corpus corpus;
  private final PatternSet patterns;
  private final Engine engine;
  private final DocumentTable documents;
  private final Partition lines;
  private final List<MatchSet> sets;
  private final Layout view;
  private final Threads threads;
  private final AtomicBitSet marks;
  private @Nullable FirstMatches firstMatches;

  private final ContextLines context;

  // The next line to show, and the first mark from that on.
  private long nextLine;
  private long nextMatch;
  private long previousEnd = -1;

  // The document of those lines: where it starts, and its first and last line.
  private Document document = new Document(-1, "", 0);
  private long documentStart;
  private PatternSet inDocument;
  private long firstLine;
  private long lastLine = -1;

  MatchingLines(
      Corpus corpus,
      PatternSet patterns,
      List<MatchSet> sets,
      Layout view,
      Threads threads,
      long start) {
    this.sets = sets;
    this.view = view;
    this.corpus = corpus;
    this.patterns = patterns;
    context = new ContextLines(view);
    this.threads = threads;
    inDocument = patterns;
    engine = corpus.stored().engine();
    documents = corpus.documents();
    lines = corpus.lines();
    marks = new Marking(lines, null).run(sets, MatchSet::locate, threads);
    nextMatch = marks.next(start == 0 ? 0 : lines.partOf(start));
  }

  List<Line> toList() {
    long needed = 0;
    for (long line = marks.next(0); line != AtomicBitSet.NONE; line = marks.next(line + 1)) {
      needed += lines.end(line) - lines.start(line) + LINE_OVERHEAD;
    }
    if (needed <= Budget.RESULTS.bytes() && marks.count() <= Memory.MAX_ARRAY_LENGTH) {
      try {
        return collect();
      } catch (OutOfMemoryError e) {
        throw tooMany(needed);
      }
    }
    throw tooMany(needed);
  }

  boolean stream(Predicate<Line> sink) {
    for (int limit = FIRST_BATCH; hasNext(); limit = Math.min(MAX_BATCH, limit * 4)) {
      Workers.checkInterrupt();
      for (Supplier<Line> line : nextBatch(limit)) {
        if (!sink.test(line.get())) {
          return false;
        }
      }
    }
    return true;
  }

  private List<Line> collect() {
    List<Line> all = new ArrayList<>((int) marks.count());
    stream(all::add);
    return Collections.unmodifiableList(all);
  }

  /** Finds the next line to show: one after a match, or else the first for the next match. */
  private boolean hasNext() {
    nextLine = context.next();
    if (nextLine <= lastLine && context.follows(nextLine)) {
      return true;
    }
    if (nextMatch == AtomicBitSet.NONE) {
      return false;
    }
    if (nextMatch > lastLine) {
      enterDocumentOf(nextMatch);
    }
    nextLine = context.firstFor(nextMatch);
    return true;
  }

  private void enterDocumentOf(long line) {
    long start = lines.start(line);
    Occurrence place = documents.occurrence(start);
    document = place.document();
    documentStart = start - place.offset();
    firstLine = lines.partOf(documentStart);
    // What follows a final newline is no line.
    lastLine = Math.max(line, lines.partOf(documentStart + Math.max(0, document.length() - 1)));
    lines.check(firstLine <= line);
    context.start(firstLine);
    inDocument = corpus.sequences().holds(document.number()) ? patterns.forSequences() : patterns;
  }

  /** Extracts some lines, and returns what makes each from its bytes. */
  private List<Supplier<Line>> nextBatch(int limit) {
    List<Supplier<Line>> batch = new ArrayList<>();
    long[] starts = new long[limit];
    byte[][] into = new byte[limit][];
    int ranges = 0;
    for (long bytes = 0; batch.size() < limit && hasNext(); ) {
      long start = lines.start(nextLine);
      long end = lines.end(nextLine);
      lines.check(previousEnd < start && start <= end);
      lines.check(documentStart <= start && end <= documentStart + document.length());
      Snippet window = window(end - start);
      bytes += window.length();
      if (bytes > BATCH_BYTES && !batch.isEmpty()) {
        break;
      }
      byte[] room = room(end - start, window);
      batch.add(lineOf(start, end - start, window, room));
      if (window.length() > 0) {
        starts[ranges] = start + window.from();
        into[ranges++] = room;
      }
      previousEnd = end;
      context.show(nextLine, nextLine == nextMatch);
      if (nextLine == nextMatch) {
        nextMatch = marks.next(nextLine + 1);
      }
    }
    extract(starts, into, ranges);
    return batch;
  }

  /** Shares a large batch between the threads. */
  private void extract(long[] starts, byte[][] into, int ranges) {
    Tasks.run(
        threads.newTeam(),
        (ranges + TASK_LINES - 1) / TASK_LINES,
        task -> {
          int to = Math.min(ranges, (task + 1) * TASK_LINES);
          engine.extractAll(
              Arrays.copyOfRange(starts, task * TASK_LINES, to),
              Arrays.copyOfRange(into, task * TASK_LINES, to));
        });
  }

  /** Returns what to extract of the next line. */
  private Snippet window(long length) {
    if (!view.cuts(length)) {
      return new Snippet(0, length);
    }
    if (nextLine != nextMatch || view.width() == 0) {
      return Snippet.window(length, 0, 0, view.width());
    }
    if (firstMatches == null) {
      firstMatches = new FirstMatches(corpus, sets, marks, view, threads);
    }
    return firstMatches.window(nextLine);
  }

  /** Returns an array for the window of the next line. */
  private byte[] room(long length, Snippet window) {
    long number = nextLine - firstLine + 1;
    if (window.length() > Memory.MAX_ARRAY_LENGTH) {
      throw tooLong(document, number, length, "an array holds; ask for snippets");
    }
    try {
      return new byte[(int) window.length()];
    } catch (OutOfMemoryError e) {
      if (window.length() <= BATCH_BYTES) {
        throw e; // It is not this line that fills the heap.
      }
      throw tooLong(
          document, number, length, "the heap takes; raise Java's -Xmx, or ask for snippets");
    }
  }

  private Supplier<Line> lineOf(long start, long length, Snippet window, byte[] bytes) {
    Document holder = document;
    PatternSet matching = inDocument;
    long number = nextLine - firstLine + 1;
    long offset = start - documentStart;
    boolean isContext = nextLine != nextMatch;
    return () -> {
      Snippet part = view.cuts(length) ? window.characters(Text.of(bytes), view.width()) : window;
      int from = (int) (part.from() - window.from());
      byte[] shown =
          part.length() == bytes.length
              ? bytes
              : Arrays.copyOfRange(bytes, from, from + (int) part.length());
      return Access.API.line(
          holder,
          number,
          offset,
          length,
          isContext,
          new Shown(
              part.from(),
              Text.of(shown),
              matching,
              null,
              corpus.documents().source(holder.number())));
    };
  }

  private static InsufficientMemoryException tooLong(
      Document document, long number, long length, String limit) {
    String line = document.name() + ": line " + number;
    return new InsufficientMemoryException(
        line + " has " + length + " bytes, more than " + limit, length);
  }

  private InsufficientMemoryException tooMany(long needed) {
    return new InsufficientMemoryException(
        "the matching lines take about "
            + needed
            + " bytes, more than the heap has; stream them, or raise Java's -Xmx",
        needed);
  }
}
