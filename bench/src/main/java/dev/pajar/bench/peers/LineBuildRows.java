package dev.pajar.bench.peers;

import dev.pajar.bench.NotComparable;
import java.io.IOException;
import java.util.function.Consumer;

/** A whole {@code pajar index -a trigram} process against cindex, which does not store the text. */
final class LineBuildRows implements RowGroup.OnDirectory {
  private static final String CINDEX = "cindex";

  @Override
  public void measure(Trial trial, Consumer<Row> rows) throws IOException {
    if (!Csearch.isInstalled()) {
      throw new NotComparable("there is no csearch; install codesearch");
    }
    LineCommands commands = new LineCommands(trial);
    Side ours = commands.builder("trigram");
    Side theirs = Csearch.builder(trial);
    // Otherwise the first build would pay for bringing the files into the page cache.
    commands.scan(LineQuery.countOthers("e")).search().run();
    double[] seconds = Sides.once(trial.corpus().file(), ours, theirs);
    rows.accept(Row.of("trigram build, s", seconds, CINDEX, Floor.atMostOfPeer(1.5)));

    if (ours.peakBytes().isPresent() && theirs.peakBytes().isPresent()) {
      double[] peaks = {ours.peakBytes().getAsLong() / 1e6, theirs.peakBytes().getAsLong() / 1e6};
      rows.accept(Row.of("trigram build peak, MB", peaks, CINDEX, Floor.NO_COST_LIMIT));
    }
    trial
        .peakPerSymbol(ours)
        .ifPresent(
            peak -> rows.accept(Row.atMost("trigram build peak, bytes a symbol", peak, 0.7)));

    String what = "trigram size, bytes a symbol";
    double size = trial.bytesPerSymbol(commands.index("trigram"));
    double theirSize = trial.bytesPerSymbol(Csearch.index(trial));
    rows.accept(Row.atMost(what, size, 0.45));
    rows.accept(new Row(what, size, "cindex, without the text", theirSize, Floor.NO_COST_LIMIT));
  }
}
