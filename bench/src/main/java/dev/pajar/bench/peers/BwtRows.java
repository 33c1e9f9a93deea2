package dev.pajar.bench.peers;

import dev.pajar.bench.Machine;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The direct and the parsed constructions of the BWT, on one thread, against divbwt where that fits
 * in memory.
 */
final class BwtRows implements RowGroup {
  private static final String PEER = "divbwt";

  /** The floors for the peak, in bytes a symbol. */
  private static final Map<String, Double> PEAKS = Map.of("releases", 2.0, "huge", 2.3);

  /** The share of the machine's memory that the peer may take. */
  private static final double PEER_MEMORY = 0.8;

  @Override
  public void measure(Trial trial, Consumer<Row> rows) throws IOException {
    long length = trial.corpus().length();
    Side runs = trial.pajar().side("bwt", "direct");
    Side plain = trial.pajar().side("bwt", "direct-plain");
    Side parsed = trial.pajar().side("bwt", "parsed");
    String parsedTime = "bwt parsed, s";
    String runsTime = "bwt direct, s";
    String plainTime = "bwt direct-plain, s";
    if (peerBytes(length) <= PEER_MEMORY * Machine.memoryBytes()) {
      double[] seconds =
          Sides.once(trial.corpus().file(), runs, plain, trial.peers().side("bwt"), parsed);
      rows.accept(new Row(runsTime, seconds[0], PEER, seconds[2], Floor.timesAsFast(0.5)));
      rows.accept(new Row(plainTime, seconds[1], PEER, seconds[2], Floor.NONE));
      rows.accept(new Row(parsedTime, seconds[3], PEER, seconds[2], Floor.NONE));
    } else {
      double[] seconds = Sides.once(trial.corpus().file(), runs, plain, parsed);
      rows.accept(Row.alone(runsTime, seconds[0]));
      rows.accept(Row.alone(plainTime, seconds[1]));
      rows.accept(Row.alone(parsedTime, seconds[2]));
    }
    trial.peakPerSymbol(runs).ifPresent(peak -> rows.accept(peakRow(trial.corpus().name(), peak)));
    trial
        .peakPerSymbol(plain)
        .ifPresent(peak -> rows.accept(Row.alone("bwt direct-plain peak, bytes a symbol", peak)));
    trial
        .peakPerSymbol(parsed)
        .ifPresent(peak -> rows.accept(Row.alone("bwt parsed peak, bytes a symbol", peak)));
  }

  private static Row peakRow(String corpus, double peak) {
    String what = "bwt direct peak, bytes a symbol";
    Double floor = PEAKS.get(corpus);
    return floor == null ? Row.alone(what, peak) : Row.atMost(what, peak, floor);
  }

  /** The text, which it overwrites, and a suffix array. */
  private static long peerBytes(long length) {
    return length * (1 + (length < Integer.MAX_VALUE ? Integer.BYTES : Long.BYTES));
  }
}
