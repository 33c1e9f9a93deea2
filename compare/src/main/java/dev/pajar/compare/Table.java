package dev.pajar.compare;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** A report for people: its cells, and those in columns for a terminal. */
final class Table {
  /** The last two stand under {@link #REPAYS}. */
  static final List<String> HEADS =
      List.of(
          "algorithm",
          "build",
          "memory",
          "size",
          "of text",
          "count",
          "locate",
          "extract",
          "counts",
          "locates");

  static final String REPAYS = "repaid after";

  private static final String GAP = "  ";

  private Table() {}

  /** Returns the whole report, with no control character but the ends of its lines. */
  static String of(Report report) {
    int[] widths =
        widths(
            Stream.concat(Stream.of(HEADS), report.rows().stream().map(row -> cells(report, row)))
                .toList());
    String heads = aligned(HEADS, widths);
    List<String> lines = new ArrayList<>();
    lines.add(Units.excerpt(report.workload().input()) + ": " + report.summary());
    lines.addAll(List.of("", padding(REPAYS, heads.length()) + REPAYS, heads));
    for (Row row : report.rows()) {
      lines.add((aligned(cells(report, row), widths) + GAP + remark(row)).stripTrailing());
    }
    lines.add("");
    List<List<String>> questions = questions(report);
    if (!questions.isEmpty()) {
      int[] questionWidths = widths(questions);
      questions.forEach(cells -> lines.add(aligned(cells, questionWidths)));
      lines.add("");
    }
    lines.addAll(legend(report));
    lines.add("");
    lines.addAll(report.conclusions());
    return lines.stream().map(Units::printable).collect(joining("\n", "", "\n"));
  }

  /** Returns a cell for each head, as far as the row has figures that can be trusted. */
  static List<String> cells(Report report, Row row) {
    List<String> cells = new ArrayList<>(List.of(Units.printable(row.label())));
    Figures.Build build = row.figures().build();
    if (build != null) {
      Long peak = build.peakBytes();
      cells.add(Units.time(build.seconds()));
      cells.add(peak == null ? "-" : Units.size(peak));
      cells.add(Units.size(build.bytes()));
      cells.add(Units.number(report.share(build.bytes())));
    }
    if (row.isOk()) {
      for (Operation operation : Operation.PRIMITIVES) {
        cells.add(Units.time(row.seconds(operation)));
      }
      cells.add(breakEven(report, row, Operation.COUNT));
      cells.add(breakEven(report, row, Operation.LOCATE));
    }
    return cells;
  }

  /** Returns the heads of the table of questions and then its rows, or nothing if it is empty. */
  static List<List<String>> questions(Report report) {
    List<String> heads = new ArrayList<>(HEADS.subList(0, 1));
    report.questions().forEach(question -> heads.add(question.toString()));
    List<List<String>> table = new ArrayList<>(List.of(heads));
    for (Row row : report.having(Status.OK)) {
      List<String> cells = new ArrayList<>(List.of(Units.printable(row.label())));
      for (Operation question : report.questions()) {
        cells.add(row.has(question) ? Units.time(row.seconds(question)) : Status.TOO_SLOW.words());
      }
      table.add(cells);
    }
    return heads.size() > 1 && table.size() > 1 ? table : List.of();
  }

  /** Returns what stands in place of the cells that a row lacks. */
  static String remark(Row row) {
    Figures figures = row.figures();
    return row.isOk() ? "" : figures.status().words() + ": " + Units.printable(figures.note());
  }

  /** Says what the columns mean. */
  static List<String> legend(Report report) {
    String bytes = Units.quantity(report.workload().queries().extractBytes(), "byte");
    return List.of(
        "Memory is the peak of the build, with its JVM. Query times are means; an extract is %s."
            .formatted(bytes),
        "A build is repaid against the fastest scan, by queries that come one at a time.",
        "A page is the first %s lines of a frequent pattern. One mismatch is allowed."
            .formatted(Operation.PAGE_LINES));
  }

  private static String breakEven(Report report, Row row, Operation operation) {
    if (row.scans() || report.fastestScan(operation).isEmpty()) {
      return "-";
    }
    OptionalLong queries = report.breakEven(row, operation);
    return queries.isPresent() ? Units.whole(queries.getAsLong()) : "never";
  }

  /** The first row has every column. */
  private static int[] widths(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> cells : rows) {
      for (int i = 0; i < cells.size(); i++) {
        widths[i] = Math.max(widths[i], cells.get(i).length());
      }
    }
    return widths;
  }

  private static String aligned(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder(cells.get(0) + padding(cells.get(0), widths[0]));
    for (int i = 1; i < cells.size(); i++) {
      line.append(GAP).append(padding(cells.get(i), widths[i])).append(cells.get(i));
    }
    return line.toString();
  }

  private static String padding(String cell, int width) {
    return " ".repeat(width - cell.length());
  }
}
