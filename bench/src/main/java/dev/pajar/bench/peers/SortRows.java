package dev.pajar.bench.peers;

import java.io.IOException;
import java.util.function.Consumer;

/** Suffix sorting on one thread and on two, against libsais on one, or else divsufsort. */
final class SortRows implements RowGroup {
  @Override
  public void measure(Trial trial, Consumer<Row> rows) throws IOException {
    boolean isLibsais = trial.peers().hasFastest() && trial.corpus().length() <= Integer.MAX_VALUE;
    Side peer = isLibsais ? trial.peers().fastest("libsais-sort") : trial.peers().sorter();
    String name = isLibsais ? "libsais" : "divsufsort";
    Pajar pajar = trial.pajar();
    double[] seconds =
        Sides.once(trial.corpus().file(), pajar.side("sort", 1), pajar.side("sort", 2), peer);
    Floor onOne = Floor.timesAsFast(isLibsais ? 0.65 : 1.2);
    Floor onTwo = Floor.timesAsFast(isLibsais ? 1 : 1.6);
    rows.accept(new Row("suffix sort, s", seconds[0], name, seconds[2], onOne));
    rows.accept(new Row("suffix sort on two threads, s", seconds[1], name, seconds[2], onTwo));
  }
}
