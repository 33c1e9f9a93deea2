package dev.pajar.internal.query;

import com.google.common.primitives.Bytes;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.Partition;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Counts the bytes that follow exact strings: by a count for each byte, or else by locating. */
final class Following {
  private static final int SYMBOLS = 256;
  private static final int BATCH = 256;

  private Following() {}

  /** Adds how often each byte follows the strings of a form. */
  static void count(Form form, Threads threads, long[] totals) {
    Engine engine = form.corpus().stored().engine();
    boolean counts =
        form.documents() == null && engine.costs().isPresent() && !engine.countsByLocating();
    for (byte[] string : form.strings()) {
      if (counts) {
        countEach(form.corpus(), string, threads, totals);
      } else {
        readEach(form, string, totals);
      }
    }
  }

  private static void countEach(Corpus corpus, byte[] string, Threads threads, long[] totals) {
    List<byte[]> longer = new ArrayList<>(SYMBOLS);
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      longer.add(Bytes.concat(string, new byte[] {(byte) symbol}));
    }
    long[] counts = corpus.countAll(longer, threads);
    Arrays.setAll(totals, symbol -> totals[symbol] + counts[symbol]);
  }

  private static void readEach(Form form, byte[] string, long[] totals) {
    Partition parts = form.corpus().documents().parts();
    Cursor starts = parts.inside(form.locate(string), string.length + 1);
    long[] batch = new long[BATCH];
    for (int found = starts.next(batch); found > 0; found = starts.next(batch)) {
      Workers.checkInterrupt();
      byte[][] next = new byte[found][1];
      long[] ends = Arrays.stream(batch, 0, found).map(start -> start + string.length).toArray();
      form.corpus().stored().engine().extractAll(ends, next);
      for (byte[] each : next) {
        totals[each[0] & 0xFF]++;
      }
    }
  }
}
