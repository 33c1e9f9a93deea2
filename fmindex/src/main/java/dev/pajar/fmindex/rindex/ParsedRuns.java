package dev.pajar.fmindex.rindex;

import dev.pajar.bwt.internal.ParsedConstruction;
import dev.pajar.bwt.internal.RunSink;
import dev.pajar.fmindex.internal.SampledRows;
import dev.pajar.fmindex.internal.ScratchArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The runs of a parse with their samples, cut where a {@link RunCutter} cuts them. */
final class ParsedRuns implements RunSink, RunCutter.Source {
  private static final int PAGE_SHIFT = 14;
  private static final int FIELDS = 4;
  private static final int SYMBOL = 0;
  private static final int LENGTH = 1;
  private static final int FIRST = 2;
  private static final int LAST = 3;

  private final long textLength;
  private final SampledRows inverse;
  private final List<ScratchArray> pages = new ArrayList<>();
  private @Nullable ParsedConstruction parse;
  private long count;
  private long rows;
  private long nextCut;
  private long primary;

  ParsedRuns(ParsedConstruction parse, long textLength, int distance) {
    this.textLength = textLength;
    this.parse = parse;
    inverse = new SampledRows(textLength, distance);
    nextCut = RunCutter.spacing(textLength);
    parse.feed(this);
    this.parse = null;
  }

  static long bytes(long textLength, long runCount) {
    return runCount * FIELDS * ScratchArray.bytesEach(textLength);
  }

  @Override
  public void run(int symbol, long length, long firstPosition, long lastPosition) {
    long end = rows + length;
    if (symbol == MARKER) {
      primary = rows;
      rows = end;
      nextCut = end + RunCutter.spacing(textLength);
      return;
    }
    long first = firstPosition;
    for (; nextCut < end; nextCut += RunCutter.spacing(textLength)) {
      if (nextCut > rows) {
        add(symbol, nextCut, first, Objects.requireNonNull(parse).positionAt(nextCut - 1));
        first = parse.positionAt(nextCut);
      }
    }
    add(symbol, end, first, lastPosition);
  }

  @Override
  public void sample(long position, long row) {
    inverse.offer(position, row);
  }

  @Override
  public void forEach(String phaseName, RunCutter.Sink sink) {
    for (long run = 0, start = 0; run < count; start += get(run++, LENGTH)) {
      sink.accept((int) get(run, SYMBOL), start, get(run, LENGTH));
    }
  }

  long primary() {
    return primary;
  }

  SampledRows inverse() {
    return inverse;
  }

  long first(long run) {
    return get(run, FIRST);
  }

  long last(long run) {
    return get(run, LAST);
  }

  private long get(long run, int field) {
    return pages.get((int) (run >>> PAGE_SHIFT)).get(slotOf(run) + field);
  }

  private void add(int symbol, long endRow, long first, long last) {
    long slot = slotOf(count++);
    if (slot == 0) {
      pages.add(new ScratchArray(FIELDS << PAGE_SHIFT, textLength));
    }
    ScratchArray page = pages.get(pages.size() - 1);
    page.set(slot + SYMBOL, symbol);
    page.set(slot + LENGTH, endRow - rows);
    page.set(slot + FIRST, first);
    page.set(slot + LAST, last);
    rows = endRow;
  }

  private static long slotOf(long run) {
    return (run & ((1 << PAGE_SHIFT) - 1)) * FIELDS;
  }
}
