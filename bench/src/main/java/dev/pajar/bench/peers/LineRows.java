package dev.pajar.bench.peers;

import static dev.pajar.bench.peers.LineCommands.RIPGREP;
import static dev.pajar.bench.peers.LineCommands.SCAN;
import static java.util.Objects.requireNonNull;

import dev.pajar.DocumentIndex;
import dev.pajar.Haystack;
import dev.pajar.LineView;
import dev.pajar.Parallelism;
import dev.pajar.bench.NotComparable;
import dev.pajar.bench.peers.LineQuery.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Lines from an index of a directory, as a whole process and as a warm call of the library, against
 * the processes of pajar's scan, ripgrep and csearch.
 */
record LineRows(String algorithm) implements RowGroup.OnDirectory {
  private static final String PROCESS = "process";
  private static final String WARM = "warm";

  @Override
  public void measure(Trial trial, Consumer<Row> rows) throws IOException {
    LineCommands commands = new LineCommands(trial);
    Programs.require("ripgrep", "rg", "--version");
    List<LineQuery> queries = LineQueries.suiting(trial.corpus().file());
    Csearch csearch = Csearch.isInstalled() ? new Csearch(trial) : null;
    Path file = commands.index(algorithm);
    try (DocumentIndex index = DocumentIndex.open(file)) {
      Haystack shared = index.withParallelism(Parallelism.of(LineCommands.THREADS));
      double rareMillis = 0;
      for (LineQuery query : queries) {
        List<LineSide> sides = new ArrayList<>();
        sides.add(commands.scan(query));
        sides.add(commands.search(PROCESS, query, file));
        sides.add(new LineSide(WARM, () -> query.ask(shared)));
        sides.addAll(commands.ripgrep(query));
        sides.addAll(csearch == null ? List.of() : csearch.search(query));
        Map<String, Double> millis = LineRounds.millis(query, sides);
        if (query.equals(queries.get(0))) {
          rareMillis = requireNonNull(millis.get(PROCESS));
        }
        if (query.kind() == Kind.FIRST_LINES) {
          millis.put("rare literal", rareMillis);
          millis.put("scan of all", scanOfAll(query, LineScanRows.scanOf(trial)));
        }
        report(trial.corpus().name(), query, millis, rows);
      }
    }
    if (csearch == null) {
      throw new NotComparable("the rows beside csearch need it; install codesearch");
    }
  }

  /** Returns the milliseconds of a warm scan for all the lines, where the query stops early. */
  private static double scanOfAll(LineQuery query, Haystack files) throws IOException {
    LineSide scan =
        new LineSide(
            SCAN,
            () -> {
              files.lines(query.toQuery(), LineView.whole(), line -> true);
              return List.of();
            });
    return requireNonNull(LineRounds.millis(query, List.of(scan)).get(SCAN));
  }

  private void report(
      String corpus, LineQuery query, Map<String, Double> millis, Consumer<Row> rows) {
    boolean onTree = corpus.equals("tree.d");
    boolean selective = onTree && query.isSelectiveExpression();
    List<Comparison> comparisons =
        List.of(
            new Comparison(PROCESS, SCAN, Floor.atMostOfPeer(mostOfScan(corpus))),
            new Comparison(PROCESS, RIPGREP, Floor.timesAsFast(selective ? 2.5 : 0)),
            new Comparison(PROCESS, Csearch.NAME, Floor.NONE),
            new Comparison(PROCESS, "rare literal", Floor.atMostOfPeer(onTree ? 2 : 0)),
            new Comparison(WARM, Csearch.NAME, Floor.timesAsFast(selective ? 1 : 0)),
            new Comparison(WARM, "scan of all", Floor.timesAsFast(onTree ? 100 : 0)),
            new Comparison(WARM, RIPGREP, Floor.NONE));
    for (Comparison each : comparisons) {
      Double peer = millis.get(each.peer());
      if (peer != null) {
        String what = query.row(algorithm + " " + each.ours());
        rows.accept(
            new Row(
                what, requireNonNull(millis.get(each.ours())), each.peer(), peer, each.floor()));
      }
    }
  }

  /** Returns how many times the scan's time any query may take, or 0 if there is no limit. */
  private double mostOfScan(String corpus) {
    if (algorithm.equals("trigram")) {
      return 1.3;
    }
    return algorithm.equals("hybrid") && corpus.equals("releases.d") ? 3 : 0;
  }

  /** A row, by the names of its two figures. It is left out if the peer has none. */
  private record Comparison(String ours, String peer, Floor floor) {}
}
