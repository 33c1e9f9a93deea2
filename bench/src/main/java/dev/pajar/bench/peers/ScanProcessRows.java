package dev.pajar.bench.peers;

import static com.google.common.io.RecursiveDeleteOption.ALLOW_INSECURE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.Resources;
import dev.pajar.bench.NotComparable;
import dev.pajar.bench.Reading;
import dev.pajar.bench.corpus.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Whole processes on two threads: {@code pajar search} against ripgrep and a bare Java loop. */
class ScanProcessRows implements RowGroup {
  /** The same on the files of a directory. */
  static final class OfDirectory extends ScanProcessRows implements RowGroup.OnDirectory {}

  /** A rare string of the Linux sources, and an expression that requires it. */
  private static final String LITERAL = "xa_for_each_marked";

  private static final String EXPRESSION = LITERAL + "\\([a-z&>_-]+,";

  /** Every file, as bytes, and each matching line after its file's name and its number. */
  private static final List<String> RIPGREP =
      List.of("rg", "--no-config", "-FHna", "-uu", "--no-heading", "--encoding=none", "-j2");

  private static final int RUNS = 5;
  private static final Floor FLOOR = Floor.atMostOfPeer(1.2);

  @Override
  public void measure(Trial trial, Consumer<Row> rows) throws IOException {
    // As bytes: a corpus may be an archive, which pajar would otherwise unpack.
    List<String> pajar = List.of(Programs.launcher(), "search", "--format=raw", "--threads=2");
    Programs.require("ripgrep", "rg", "--version");
    Path target = trial.corpus().file();
    if (Tools.search(
            new ProcessBuilder("rg", "-Fa", "-uu", "-m1", "-l", LITERAL, target.toString()))
        .isEmpty()) {
      throw new NotComparable("it takes Linux sources, which hold " + LITERAL);
    }
    List<Workload> runs = Collections.nCopies(1 + RUNS, new Workload(target, 1000));
    double[] lines =
        Sides.alternate(runs, side(pajar, true, LITERAL), side(RIPGREP, true, LITERAL));
    rows.accept(Row.of("search for a rare string, ms", lines, "rg -F", Floor.NONE));
    Path classes = Files.createTempDirectory("pajar-bare");
    try {
      double[] millis =
          Sides.alternate(
              runs,
              side(pajar, false, LITERAL),
              side(bareLoop(classes), false, LITERAL),
              side(pajar, false, "-E", EXPRESSION));
      rows.accept(Row.of("search for a rare string, ms", millis, "a bare Java loop", FLOOR));
      rows.accept(
          new Row("search for an expression, ms", millis[2], "its literal", millis[0], FLOOR));
    } finally {
      MoreFiles.deleteRecursively(classes, ALLOW_INSECURE);
    }
  }

  /** Unless it {@code isCompared}, a side answers a question of its own. */
  private static Side side(List<String> program, boolean isCompared, String... words) {
    return target -> {
      List<String> command = new ArrayList<>(program);
      command.addAll(List.of(words));
      command.add(target.toString());
      Reading reading = Programs.time(command);
      return isCompared ? reading : new Reading(reading.nanos(), 0);
    };
  }

  private static List<String> bareLoop(Path classes) throws IOException {
    String source =
        Resources.toString(Resources.getResource(ScanProcessRows.class, "BareScan.txt"), UTF_8);
    Path file = Files.writeString(classes.resolve("BareScan.java"), source);
    String module = "--add-modules=jdk.incubator.vector";
    Programs.run(List.of(Programs.JAVA + "c", module, file.toString()));
    return List.of(
        Programs.JAVA, module, "-XX:+UseSerialGC", "-cp", classes.toString(), "BareScan");
  }
}
