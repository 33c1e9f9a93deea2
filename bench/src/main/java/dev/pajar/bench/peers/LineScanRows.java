package dev.pajar.bench.peers;

import static dev.pajar.bench.peers.LineCommands.RIPGREP;
import static dev.pajar.bench.peers.LineCommands.SCAN;
import static java.util.Objects.requireNonNull;

import dev.pajar.Haystack;
import dev.pajar.Parallelism;
import dev.pajar.input.InputFormat;
import dev.pajar.input.InputOptions;
import dev.pajar.online.FileScan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The queries of {@link LineRows} on the plain files, against ripgrep. */
final class LineScanRows implements RowGroup.OnDirectory {
  private static final String WARM = "warm";

  /** Returns the library's scan of the corpus, with the settings of {@link LineCommands#scan}. */
  static Haystack scanOf(Trial trial) {
    return FileScan.defaults()
        .options(InputOptions.defaults().format(InputFormat.RAW))
        .parallelism(Parallelism.of(LineCommands.THREADS))
        .over(trial.corpus().file());
  }

  @Override
  public void measure(Trial trial, Consumer<Row> rows) throws IOException {
    LineCommands commands = new LineCommands(trial);
    Programs.require("ripgrep", "rg", "--version");
    Haystack files = scanOf(trial);
    for (LineQuery query : LineQueries.suiting(trial.corpus().file())) {
      List<LineSide> sides = new ArrayList<>();
      sides.add(commands.scan(query));
      sides.add(new LineSide(WARM, () -> query.ask(files)));
      sides.addAll(commands.ripgrep(query));
      Map<String, Double> millis = LineRounds.millis(query, sides);
      Double ripgrep = millis.get(RIPGREP);
      for (String side : List.of(SCAN, WARM)) {
        String what = query.row(side.equals(SCAN) ? "scan process" : "scan warm");
        double ours = requireNonNull(millis.get(side));
        rows.accept(
            ripgrep == null
                ? Row.alone(what, ours)
                : new Row(what, ours, RIPGREP, ripgrep, Floor.NONE));
      }
    }
  }
}
