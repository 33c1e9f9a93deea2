package dev.pajar.internal.scan;

import dev.pajar.internal.concurrent.ReorderBuffer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Divides sources into jobs of like size: several small sources, or a piece of a large one. */
final class Pieces implements ReorderBuffer.Jobs<List<Sources.Item>> {
  /** A range of a source. */
  record Piece(Source source, long start, long end) implements Sources.Item {}

  /** Opening a file costs about as much as reading this many bytes. */
  private static final int OPENING_BYTES = 1 << 15;

  private final Sources sources;
  private final int jobBytes;
  private @Nullable Source current;
  private long offset;
  private boolean ended;

  /** What listing the next source threw. It waits until the sources before it are in a job. */
  private @Nullable IOException failure;

  Pieces(Sources sources, int jobBytes) {
    this.sources = sources;
    this.jobBytes = jobBytes;
  }

  /** Returns pieces and whole inputs. */
  @Override
  public @Nullable List<Sources.Item> next() throws IOException {
    List<Sources.Item> job = new ArrayList<>();
    for (long bytes = 0; bytes < jobBytes; ) {
      Sources.Item item = current == null || current.isAnswered() ? advance() : current;
      if (item instanceof Sources.WholeInput whole) {
        job.add(whole);
        bytes += OPENING_BYTES + whole.size();
        continue;
      }
      if (!(item instanceof Source source)) {
        break;
      }
      boolean sized = source.length() != Source.UNKNOWN;
      long end = sized ? Math.min(source.length(), offset + jobBytes) : Source.UNKNOWN;
      job.add(new Piece(source, offset, end));
      bytes += OPENING_BYTES + (sized ? end - offset : 0);
      offset = end;
      current = end == source.length() ? null : source;
    }
    if (job.isEmpty() && failure != null) {
      throw failure;
    }
    return job.isEmpty() ? null : job;
  }

  @Override
  public boolean mayHaveMore() {
    return !ended;
  }

  private Sources.@Nullable Item advance() {
    Sources.Item next = null;
    current = null;
    try {
      next = ended ? null : sources.next();
    } catch (IOException e) {
      failure = e;
    }
    ended = next == null;
    offset = 0;
    return next;
  }
}
