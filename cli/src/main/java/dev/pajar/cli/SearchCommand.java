package dev.pajar.cli;

import dev.pajar.Document;
import dev.pajar.DocumentCollection;
import dev.pajar.DocumentCount;
import dev.pajar.Haystack;
import dev.pajar.LineView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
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
                Flag.NAMES_WITHOUT,
                Flag.INVERT,
                Flag.ONLY_MATCHING,
                Flag.QUIET,
                Flag.MAX_COUNT,
                Flag.NO_NAMES,
                Flag.BYTE_OFFSET,
                Flag.COLUMN,
                Flag.NULL,
                Flag.COLOUR,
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
    long most = arguments.number(Flag.MAX_COUNT, 0, Long.MAX_VALUE, Long.MAX_VALUE);
    Output out = streams.out();
    out.setColour(hasColour(arguments, out));
    try (Inquiry inquiry = new Inquiry(arguments, streams, /* byLine= */ true)) {
      return search(inquiry, view, most, arguments, streams);
    }
  }

  private static boolean search(
      Inquiry inquiry, LineView view, long most, Arguments arguments, Streams streams)
      throws IOException {
    Output out = streams.out();
    if ((most == 0 || inquiry.patterns().selectNothing()) && !arguments.has(Flag.NAMES_WITHOUT)) {
      return false;
    }
    if (arguments.has(Flag.QUIET)) {
      AtomicBoolean found = new AtomicBoolean();
      inquiry.visit(
          (haystack, query) ->
              haystack.documents(
                  query,
                  document -> {
                    found.set(true);
                    return false;
                  }));
      // As for grep, a match outweighs any input that could not be read.
      streams.failed().set(inquiry.failed() && !found.get());
      return found.get() && most > 0;
    }
    DocumentPrinters printers = new DocumentPrinters(arguments, out);
    if (arguments.has(Flag.NAMES_ONLY)) {
      return inquiry.<Document>print(Haystack::documents, printers.names());
    }
    if (arguments.has(Flag.NAMES_WITHOUT)) {
      return printUnmatched(inquiry, most, printers.names());
    }
    if (arguments.has(Flag.COUNT_LINES)) {
      return printCounts(arguments, inquiry, most, out);
    }
    LinePrinter printer = new LinePrinter(arguments, out);
    inquiry.visit(
        (haystack, query) -> {
          printer.startTarget();
          haystack.lines(
              query,
              view.limitPerDocument(most).limit(inquiry.limit() - printer.matches()),
              haystack instanceof DocumentCollection collection
                  ? new StaleWarning(collection, streams).and(printer)
                  : printer);
          return printer.matches() < inquiry.limit();
        });
    return printer.matches() > 0;
  }

  private static LineView cutting(Arguments arguments) {
    if (arguments.has(Flag.ONLY_MATCHING)) {
      return LineView.whole();
    }
    if (!arguments.has(Flag.MAX_COLUMNS)) {
      return LineView.whole().snippets(LONG_LINE_BYTES, SNIPPET_BYTES);
    }
    int width = number(arguments, Flag.MAX_COLUMNS, 0);
    return width == 0 ? LineView.whole() : LineView.whole().snippets(width, width);
  }

  private static int number(Arguments arguments, Flag flag, int otherwise) {
    return (int) Math.min(Integer.MAX_VALUE, arguments.number(flag, 0, Long.MAX_VALUE, otherwise));
  }

  private static boolean hasColour(Arguments arguments, Output out) {
    String when = arguments.value(Flag.COLOUR, "auto");
    return switch (when) {
      case "always" -> true;
      case "never" -> false;
      case "auto" -> out.hasColour();
      default -> throw Arguments.invalid(Flag.COLOUR, when, "never, always or auto");
    };
  }

  /** As for grep, the result is whether any line was selected, not whether a name was printed. */
  private static boolean printUnmatched(Inquiry inquiry, long most, Consumer<Document> printer) {
    AtomicBoolean selected = new AtomicBoolean();
    inquiry.<Document>print(
        (haystack, query, sink) ->
            haystack.countLines(
                query,
                counted -> {
                  boolean matches = counted.count() > 0 && most > 0;
                  selected.compareAndSet(false, matches);
                  return matches || sink.test(counted.document());
                }),
        printer);
    return selected.get();
  }

  private static boolean printCounts(Arguments arguments, Inquiry inquiry, long most, Output out)
      throws IOException {
    DocumentPrinters printers = new DocumentPrinters(arguments, out);
    Consumer<DocumentCount> printer =
        arguments.has(Flag.JSON)
            ? printers.countsAsJson()
            : counted -> {
              if (!arguments.has(Flag.NO_NAMES)) {
                printers.printName(counted.document().name(), ':');
              }
              out.text(Long.toString(counted.count())).write('\n');
            };
    AtomicBoolean selected = new AtomicBoolean();
    inquiry.<DocumentCount>print(
        Haystack::countLines,
        counted -> {
          selected.compareAndSet(false, counted.count() > 0);
          printer.accept(new DocumentCount(counted.document(), Math.min(most, counted.count())));
        });
    return selected.get();
  }
}
