package dev.pajar.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.html.HtmlEscapers;
import dev.pajar.compare.internal.plot.Plot;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A report as one HTML page, which runs no script and asks for nothing else. */
final class Page {
  /** Permanent, since it tells a page that may be replaced from a file of the user's. */
  private static final String SIGNATURE = "<!DOCTYPE html>\n<!-- pajar compare -->\n";

  private static final int PANEL_PIXELS = 430;

  private static final String STYLE =
      """
      body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff;
        max-width: 920px; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
      h1 { font-size: 1.5rem; line-height: 1.25; margin: 0 }
      h2 { font-size: 1.15rem; margin: 2.2rem 0 .5rem }
      p { margin: .4rem 0 }
      .aside { color: #555; font-size: .9rem }
      .advice { background: #eef6fb; border-left: 4px solid #0072b2; padding: .6rem 1rem;
        margin: 1.2rem 0 }
      .advice p:first-child { font-weight: 600; font-size: 1.1rem }
      .wrong, .wrong td { color: #a40e26; font-weight: 600 }
      .wide { overflow-x: auto }
      table { border-collapse: collapse; width: 100%; font-size: .9rem;
        font-variant-numeric: tabular-nums }
      th, td { padding: .3rem .5rem; text-align: right; white-space: nowrap;
        border-bottom: 1px solid #e3e3e3 }
      table + table { margin-top: 1.5rem }
      thead th { vertical-align: bottom }
      thead, tbody { border-bottom: 2px solid #999 }
      th.name { text-align: left; position: sticky; left: 0; background: #fff }
      tbody th { font-weight: normal }
      td.remark { text-align: left; white-space: normal; font-style: italic;
        min-width: 16rem }
      tr.chosen, tr.chosen th.name { background: #eef6fb; font-weight: 600 }
      .panels { display: grid; align-items: start;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 350px), 1fr)) }
      svg { width: 100%; max-width: 560px; height: auto }
      """;

  private static final String BODY =
      """
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Search algorithms on %1$s</title>
      <style>
      %2$s</style>
      </head>
      <body>
      <h1>Search algorithms on <bdi>%1$s</bdi></h1>
      <p class="aside">%3$s</p>
      <div class="advice">
      %4$s</div>
      %5$s
      <h2>Figures</h2>
      <div class="wide">
      %6$s</div>
      <p class="aside">%7$s</p>
      %8$s<h2>Method</h2>
      <p class="aside">Measured by <code>pajar compare</code> with %9$s. Each algorithm ran in a JVM
      of its own, with default options but for those in its name, and was warmed up before it was timed. Queries ran one
      at a time on one thread. A slow algorithm ran fewer of them, and every answer was compared
      with any other to the same query. Times drift between runs, so small differences mean
      little.</p>
      </body>
      </html>
      """;

  private Page() {}

  /** Returns whether a file is such a page. */
  static boolean isOne(Path file) throws IOException {
    byte[] signature = SIGNATURE.getBytes(UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(signature.length), signature);
    }
  }

  /** Returns the page. */
  static String of(Report report) {
    List<String> advice = new ArrayList<>(Advice.of(report));
    advice.add(0, advice.remove(advice.size() - 1));
    return SIGNATURE
        + BODY.formatted(
            text(Units.excerpt(report.workload().input())),
            STYLE,
            text(report.summary()),
            advice.stream().map(line -> "<p>" + text(line) + "</p>\n").collect(joining()),
            (report.disagreements().isEmpty() ? "<p>" : "<p class=\"wrong\">")
                + text(report.agreement())
                + "</p>",
            table(report) + questions(report),
            text(String.join(" ", Table.legend(report))),
            plots(report),
            text(machine()));
  }

  private static String table(Report report) {
    int plain = Table.HEADS.size() - 2;
    StringBuilder html = new StringBuilder("<table>\n<thead>\n<tr>");
    for (int i = 0; i < plain; i++) {
      html.append(i == 0 ? "<th rowspan=\"2\" class=\"name\">" : "<th rowspan=\"2\">");
      html.append(Table.HEADS.get(i)).append("</th>");
    }
    html.append("<th colspan=\"2\">").append(Table.REPAYS).append("</th></tr>\n<tr>");
    for (String head : Table.HEADS.subList(plain, Table.HEADS.size())) {
      html.append("<th>").append(head).append("</th>");
    }
    html.append("</tr>\n</thead>\n");
    for (boolean scans : List.of(false, true)) {
      html.append("<tbody>\n");
      report.rows().stream()
          .filter(row -> row.scans() == scans)
          .forEach(row -> html.append(row(report, row)));
      html.append("</tbody>\n");
    }
    return html.append("</table>\n").toString();
  }

  private static String row(Report report, Row row) {
    String start = row.figures().status() == Status.WRONG ? "<tr class=\"wrong\">" : "<tr>";
    boolean chosen = Ranking.overall(report).chooses(row);
    StringBuilder html = new StringBuilder(chosen ? "<tr class=\"chosen\">" : start);
    List<String> cells = Table.cells(report, row);
    html.append(cells(cells));
    if (!row.isOk()) {
      html.append("<td class=\"remark\" colspan=\"").append(Table.HEADS.size() - cells.size());
      html.append("\">").append(text(Table.remark(row))).append("</td>");
    }
    return html.append("</tr>\n").toString();
  }

  private static String questions(Report report) {
    List<List<String>> table = Table.questions(report);
    if (table.isEmpty()) {
      return "";
    }
    return "<table>\n<thead>\n<tr><th class=\"name\">%s</th></tr>\n</thead>\n<tbody>\n%s</tbody>\n</table>\n"
        .formatted(
            String.join("</th><th>", table.get(0)),
            table.stream().skip(1).map(row -> "<tr>" + cells(row) + "</tr>\n").collect(joining()));
  }

  private static String cells(List<String> cells) {
    return "<th scope=\"row\" class=\"name\">"
        + text(cells.get(0))
        + "</th>"
        + cells.stream().skip(1).map(cell -> "<td>" + text(cell) + "</td>").collect(joining());
  }

  private static String plots(Report report) {
    return section(
            "Space against time",
            "Lower and further left is better. Of the scans, only the fastest is shown.",
            Plots.spaceAgainstTime(report))
        + section(
            "When a build pays",
            "The total time, worked out from the figures. An index is repaid where it crosses the scan.",
            Plots.totalTime(report))
        + section("Size by part", "Each index has a scale of its own.", Plots.sizeByPart(report));
  }

  private static String section(String title, String aside, List<Plot> plots) {
    return plots.isEmpty()
        ? ""
        : """
          <h2>%s</h2>
          <p class="aside">%s</p>
          <div class="panels">
          %s</div>
          """
            .formatted(
                title,
                aside,
                plots.stream().map(plot -> plot.svg(PANEL_PIXELS)).collect(joining()));
  }

  private static String machine() {
    return "Java %s on %s, %s, with %s"
        .formatted(
            System.getProperty("java.version"),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            Units.quantity(Runtime.getRuntime().availableProcessors(), "processor"));
  }

  private static String text(String text) {
    return HtmlEscapers.htmlEscaper().escape(Units.printable(text));
  }
}
