package dev.pajar.online;

import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.pattern.AutomatonPool;
import java.util.Objects;

/**
 * A search of one text that arrives in chunks, in constant memory. A match may straddle chunks, and
 * reaches the sink during the call that settles it. An exact match is settled by its last byte; one
 * of {@code end$} waits for the newline or for {@link #finish}. Get one from {@link Finder#feed}.
 * For one thread at a time.
 */
public final class Feed {
  private final AutomatonPool pool;
  private final Automaton automaton;
  private final MatchSink sink;
  private long length;
  private boolean stopped;
  private boolean finished;

  Feed(AutomatonPool pool, MatchSink sink) {
    this.pool = pool;
    automaton = pool.take();
    this.sink = sink;
  }

  /**
   * Searches the next {@code count} bytes of the text. It does not keep the array.
   *
   * @return false once the sink has asked to stop; later chunks are then ignored
   * @throws IllegalStateException after {@link #finish}
   */
  public boolean add(byte[] chunk, int offset, int count) {
    Objects.checkFromIndexSize(offset, count, chunk.length);
    if (finished) {
      throw new IllegalStateException("the text has ended");
    }
    for (int at = offset; !stopped; ) {
      at = automaton.find(chunk, at, offset + count);
      if (at == Automaton.NO_MATCH) {
        break;
      }
      report(length + at - offset);
    }
    length += count;
    return !stopped;
  }

  /**
   * Ends the text, and reports the matches that waited for that, such as one of {@code end$}.
   *
   * @return whether the sink took every match
   */
  public boolean finish() {
    while (!stopped && !finished && automaton.finish()) {
      report(length);
    }
    if (!finished) {
      pool.giveBack(automaton);
    }
    finished = true;
    return !stopped;
  }

  private void report(long read) {
    stopped = !sink.accept(automaton.pattern(), read - automaton.back());
  }
}
