package dev.pajar.compare;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A report for programs, as CSV or JSON. Names and their order are permanent: add at the end. */
final class Records {
  private static final MathContext DIGITS = new MathContext(4);

  /** How a cell starts that a spreadsheet would evaluate, whether or not it is quoted. */
  private static final Pattern FORMULA =
      Pattern.compile("[\\s\\p{Z}\\uFEFF]*[-=+@\\uFF0B\\uFF0D\\uFF1D\\uFF20]");

  private static final Pattern WORD = Pattern.compile("[\\w.-]*");

  private Records() {}

  /** Returns the columns of a row, with the sizes of its parts between the two groups. */
  static Map<String, @Nullable Object> of(Report report, Row row) {
    Figures.Build build = row.figures().build();
    List<Map<String, Object>> parts = new ArrayList<>();
    if (build != null) {
      build.parts().forEach((name, bytes) -> parts.add(part(name, bytes)));
    }
    Map<String, @Nullable Object> fields = firstColumns(report, row);
    fields.put("parts", parts);
    fields.putAll(laterColumns(report, row));
    return fields;
  }

  /** Returns a header, and exactly one line for each row. */
  static String csv(Report report) {
    StringJoiner csv = new StringJoiner("\n", "", "\n");
    csv.add(String.join(",", columns(report, report.rows().get(0)).keySet()));
    for (Row row : report.rows()) {
      csv.add(columns(report, row).values().stream().map(Records::cell).collect(joining(",")));
    }
    return csv.toString();
  }

  private static Map<String, Object> part(String name, long bytes) {
    Map<String, Object> part = new LinkedHashMap<>();
    part.put("name", name);
    part.put("bytes", bytes);
    return part;
  }

  private static Map<String, @Nullable Object> columns(Report report, Row row) {
    Map<String, @Nullable Object> columns = firstColumns(report, row);
    columns.putAll(laterColumns(report, row));
    return columns;
  }

  private static Map<String, @Nullable Object> firstColumns(Report report, Row row) {
    Figures figures = row.figures();
    Figures.Build build = figures.build();
    Workload workload = report.workload();
    Map<String, @Nullable Object> columns = new LinkedHashMap<>();
    columns.put("algorithm", row.variant().algorithm());
    columns.put("kind", row.kind());
    columns.put("status", figures.status().code());
    columns.put("recommended", Ranking.overall(report).chooses(row));
    columns.put("build_seconds", build == null ? null : decimal(build.seconds()));
    columns.put("peak_resident_bytes", build == null ? null : build.peakBytes());
    columns.put("index_bytes", build == null ? null : build.bytes());
    putTimings(columns, row, Operation.PRIMITIVES);
    columns.put(
        "occurrences_per_locate",
        row.isOk() ? decimal(figures.timing(Operation.LOCATE).occurrences()) : null);
    for (Operation operation : List.of(Operation.COUNT, Operation.LOCATE)) {
      OptionalLong queries = report.breakEven(row, operation);
      columns.put(
          "break_even_" + operation + "s", queries.isPresent() ? queries.getAsLong() : null);
    }
    columns.put("note", row.isOk() ? null : figures.note());
    columns.put("input", workload.input());
    columns.put("documents", workload.outline().documents());
    columns.put("text_bytes", workload.textBytes());
    columns.put("patterns", workload.queries().patterns().size());
    columns.put("sampled", workload.sampled());
    columns.put("extract_bytes", workload.queries().extractBytes());
    columns.put("threads", report.threads());
    return columns;
  }

  private static Map<String, @Nullable Object> laterColumns(Report report, Row row) {
    Map<String, @Nullable Object> columns = new LinkedHashMap<>();
    columns.put("settings", row.variant().listed(" ").strip());
    putTimings(columns, row, Operation.QUESTIONS);
    columns.put(
        "recommended_for",
        Advice.KINDS.stream()
            .filter(kind -> Ranking.of(report, kind).chooses(row))
            .map(Operation::toString)
            .collect(joining(" ")));
    return columns;
  }

  private static void putTimings(
      Map<String, @Nullable Object> columns, Row row, List<Operation> operations) {
    for (Operation operation : operations) {
      Figures.Timing timing = row.has(operation) ? row.figures().timing(operation) : null;
      columns.put(operation + "_seconds", timing == null ? null : decimal(timing.seconds()));
      columns.put(operation + "_queries", timing == null ? null : timing.answers().size());
    }
  }

  private static BigDecimal decimal(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof String string) {
      String text = Units.printable(string);
      String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
      // Where a semicolon is the separator, a spreadsheet starts a cell after it, despite quotes.
      inert = inert.replaceAll(";(?=\"*" + FORMULA + ")", ";'");
      return WORD.matcher(inert).matches() ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    return value == null ? "" : value.toString();
  }
}
