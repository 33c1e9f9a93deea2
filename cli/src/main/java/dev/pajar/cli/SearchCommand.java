package dev.pajar.cli;

import dev.pajar.Document;
import dev.pajar.DocumentCount;
import dev.pajar.Haystack;
import dev.pajar.LineView;
import dev.pajar.cli.Output.Colour;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** {@code pajar search}. */
final class SearchCommand implements Command {
  /** Lines that people wrote are shorter, and so are printed as grep prints them. */
  private static final int LONG_LINE_BYTES = 4096;

  private static final int SNIPPET_BYTES = 256;

  @Override
  public Usage usage() {
    List<Flag> flags =
        new ArrayList<>(
            List.of(
                Flag.AFTER,
                Flag.BEFORE,
                Flag.CONTEXT,
                Flag.COUNT_LINES,
                Flag.NAMES_ONLY,
                Flag.NO_NAMES,
                Flag.MAX_COLUMNS));
    flags.addAll(Inquiry.FLAGS);
    flags.addAll(List.of(Flag.WITH_NAMES, Flag.LINE_NUMBERS, Flag.RECURSIVE));
    return new Usage(
        "search",
        Inquiry.SYNOPSIS,
        "Print DOCUMENT:LINE:TEXT for each line that matches, as grep -HnF does.",
        flags,
        List.of(
            "pajar search -C2 'spin_lock_irqsave(' headers.pajar",
            "pajar search --limit 10 -f words.txt old.pajar new/",
            "tail -f app.log | pajar search -i -E 'timeout|refused' -",
            "git log | pajar search -c -e --force -"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    // As for grep, -A and -B override -C in whatever order they come.
    int both = number(arguments, Flag.CONTEXT, 0);
    int before = number(arguments, Flag.BEFORE, both);
    LineView view =
        cutting(arguments).context(before, number(arguments, Flag.AFTER, both)).borrowing();
    Inquiry inquiry = new Inquiry(arguments, streams, /* byLine= */ true);
    Output out = streams.out();
    if (arguments.has(Flag.NAMES_ONLY)) {
      return inquiry.<Document>print(Haystack::documents, DocumentPrinters.names(arguments, out));
    }
    if (arguments.has(Flag.COUNT_LINES)) {
      return printCounts(arguments, inquiry, out);
    }
    LinePrinter printer = new LinePrinter(arguments, out);
    inquiry.visit(
        (haystack, query) -> {
          printer.startTarget();
          haystack.lines(query, view.limit(inquiry.limit() - printer.matches()), printer);
          return printer.matches() < inquiry.limit();
        });
    return printer.matches() > 0;
  }

  private static LineView cutting(Arguments arguments) {
    if (!arguments.has(Flag.MAX_COLUMNS)) {
      return LineView.whole().snippets(LONG_LINE_BYTES, SNIPPET_BYTES);
    }
    int width = number(arguments, Flag.MAX_COLUMNS, 0);
    return width == 0 ? LineView.whole() : LineView.whole().snippets(width, width);
  }

  private static int number(Arguments arguments, Flag flag, int otherwise) {
    return (int) Math.min(Integer.MAX_VALUE, arguments.number(flag, 0, Long.MAX_VALUE, otherwise));
  }

  private static boolean printCounts(Arguments arguments, Inquiry inquiry, Output out)
      throws IOException {
    Consumer<DocumentCount> printer =
        arguments.has(Flag.JSON)
            ? DocumentPrinters.countsAsJson(out)
            : counted -> print(counted, !arguments.has(Flag.NO_NAMES), out);
    AtomicLong total = new AtomicLong();
    inquiry.print(
        Haystack::countLines, printer.andThen(counted -> total.addAndGet(counted.count())));
    return total.get() > 0;
  }

  private static void print(DocumentCount counted, boolean named, Output out) {
    if (named) {
      out.field(Colour.NAME, counted.document().name()).field(Colour.SEPARATOR, ":");
    }
    out.text(Long.toString(counted.count())).write('\n');
  }
}
