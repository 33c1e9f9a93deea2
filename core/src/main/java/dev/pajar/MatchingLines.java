package dev.pajar;

import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.text.Snippet;
import dev.pajar.spi.Engine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The lines in which patterns occur and those around them, to be read once. It marks them all, in a
 * bit a line at most, and then extracts them in batches, so that an engine can overlap their cache
 * misses.
 */
final class MatchingLines {
  /** Batches start small, so that a caller who wants few lines pays for few. */
  private static final int FIRST_BATCH = 16;

  private static final int MAX_BATCH = 1024;

  /** A batch of several lines is no longer than this. */
  private static final int BATCH_BYTES = 1 << 20;

  /** About what a line in a list takes beside its bytes. */
  private static final int LINE_OVERHEAD = 64;

  /** The first matches of long lines take 24 bytes each, and so about a tenth of the heap. */
  private static final int HEAP_PER_FIRST_MATCH = 256;

  private final Engine engine;
  private final DocumentTable documents;
  private final Partition lines;
  private final List<Needle> needles;
  private final LineView view;
  private final Parallelism parallelism;
  private final Marks marks;
  private @Nullable FirstMatches firstMatches;

  // The lines from nextLine to groupEnd are due, and nextMatch is the first mark from nextLine on.
  private long nextLine;
  private long groupEnd = -1;
  private long nextMatch;
  private long previousEnd = -1;

  // The document of those lines: where it starts, and its first and last line.
  private Document document = new Document(-1, "", 0);
  private long documentStart;
  private long firstLine;
  private long lastLine = -1;

  MatchingLines(Corpus corpus, List<Needle> needles, LineView view, Parallelism parallelism) {
    this.needles = needles;
    this.view = Objects.requireNonNull(view);
    this.parallelism = parallelism;
    engine = corpus.stored().engine();
    documents = corpus.documents();
    lines = corpus.lines();
    marks = corpus.mark(needles, lines, parallelism);
    nextMatch = marks.next(0);
  }

  List<Line> toList() {
    long needed = 0;
    for (long line = marks.next(0); line != Marks.NONE; line = marks.next(line + 1)) {
      needed += lines.end(line) - lines.start(line) + LINE_OVERHEAD;
    }
    if (needed <= Runtime.getRuntime().maxMemory() && marks.count() <= Memory.MAX_ARRAY_LENGTH) {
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
      for (Line line : nextBatch(limit)) {
        if (!sink.test(view.cuts(line.length()) ? inWholeCharacters(line) : line)) {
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

  /** Moves on to the next match and the lines before it, unless lines are due already. */
  private boolean hasNext() {
    if (nextLine > groupEnd && nextMatch != Marks.NONE) {
      if (nextMatch > lastLine) {
        enterDocumentOf(nextMatch);
      }
      nextLine = Math.max(nextLine, Math.max(firstLine, nextMatch - view.before()));
      groupEnd = nextMatch;
    }
    return nextLine <= groupEnd;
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
  }

  private List<Line> nextBatch(int limit) {
    List<Line> batch = new ArrayList<>();
    long[] starts = new long[limit];
    byte[][] into = new byte[limit][];
    int ranges = 0;
    for (long bytes = 0; batch.size() < limit && hasNext(); nextLine++) {
      long start = lines.start(nextLine);
      long end = lines.end(nextLine);
      lines.check(previousEnd < start && start <= end);
      lines.check(documentStart <= start && end <= documentStart + document.length());
      Snippet window = window(end - start);
      bytes += window.length();
      if (bytes > BATCH_BYTES && !batch.isEmpty()) {
        break;
      }
      Line line = blankLine(start, end - start, window);
      batch.add(line);
      if (window.length() > 0) {
        starts[ranges] = start + window.from();
        into[ranges++] = line.bytes();
      }
      previousEnd = end;
      if (nextLine == nextMatch) {
        groupEnd = Math.min(lastLine, nextLine + view.after());
        nextMatch = marks.next(nextLine + 1);
      }
    }
    if (ranges > 0) {
      engine.extractAll(Arrays.copyOf(starts, ranges), Arrays.copyOf(into, ranges));
    }
    return batch;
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
      long room = Runtime.getRuntime().maxMemory() / HEAP_PER_FIRST_MATCH;
      long capacity = Math.min(room, Memory.MAX_ARRAY_LENGTH);
      firstMatches = new FirstMatches(needles, lines, marks, view, parallelism, capacity);
    }
    return firstMatches.window(nextLine);
  }

  /** Returns the next line, with the bytes of its window still to be extracted. */
  private Line blankLine(long start, long length, Snippet window) {
    long number = nextLine - firstLine + 1;
    if (window.length() > Memory.MAX_ARRAY_LENGTH) {
      throw tooLong(document, number, length, "an array holds; ask for snippets");
    }
    byte[] bytes;
    try {
      bytes = new byte[(int) window.length()];
    } catch (OutOfMemoryError e) {
      if (window.length() <= BATCH_BYTES) {
        throw e; // It is not this line that fills the heap.
      }
      throw tooLong(
          document, number, length, "the heap takes; raise Java's -Xmx, or ask for snippets");
    }
    boolean context = nextLine != nextMatch;
    return new Line(document, number, start - documentStart, length, context, window.from(), bytes);
  }

  private Line inWholeCharacters(Line line) {
    Snippet window = new Snippet(line.skipped(), line.skipped() + line.bytes().length);
    Snippet shown = window.characters(Text.of(line.bytes()), view.width());
    return line.showing(shown.from(), shown.to());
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
