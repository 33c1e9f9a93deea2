package dev.pajar.cli;

import dev.pajar.Document;
import dev.pajar.DocumentCount;
import dev.pajar.Haystack;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** {@code pajar docs}. */
final class DocsCommand implements Command {
  @Override
  public Usage usage() {
    List<Flag> flags =
        new ArrayList<>(
            List.of(
                Flag.OR,
                Flag.AND,
                Flag.NOT,
                Flag.COUNTS,
                Flag.TOP,
                Flag.SOURCES,
                Flag.EACH,
                Flag.NULL));
    flags.addAll(Inquiry.FLAGS);
    return new Usage(
        "docs",
        Inquiry.SYNOPSIS,
        "Print the name of each document that matches.",
        flags,
        List.of(
            "pajar docs Copyright src.pajar",
            "pajar docs --top 10 TODO src.pajar",
            "pajar docs 'mutex_lock(' --not 'mutex_unlock(' src.pajar",
            "pajar docs -f secrets.txt logs/",
            "pajar docs --each --sources -f primers.txt genome.pajar"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    Output out = streams.out();
    int top = (int) arguments.number(Flag.TOP, 1, Integer.MAX_VALUE, 0);
    if (top > 0 && arguments.has(Flag.EACH)) {
      throw new IllegalArgumentException("--each does not combine with --top; leave one out");
    }
    try (Inquiry inquiry = new Inquiry(arguments, streams, /* byLine= */ false)) {
      boolean addsUp =
          inquiry.hasBatches() || arguments.has(Flag.EACH) || arguments.has(Flag.SOURCES);
      return addsUp
          ? new Holders(arguments, out).print(inquiry, top)
          : printDocuments(inquiry, top, arguments, out);
    }
  }

  private static boolean printDocuments(Inquiry inquiry, int top, Arguments arguments, Output out) {
    DocumentPrinters printers = new DocumentPrinters(arguments, out);
    if (top == 0 && !arguments.has(Flag.COUNTS)) {
      return inquiry.<Document>print(Haystack::documents, printers.names());
    }
    Consumer<DocumentCount> printer =
        arguments.has(Flag.JSON)
            ? printers.countsAsJson()
            : counted -> print(counted, printers, out);
    if (top == 0) {
      return inquiry.print(Haystack::countByDocument, printer);
    }
    int most = (int) Math.min(top, inquiry.limit());
    List<DocumentCount> best = new ArrayList<>();
    inquiry.visit(
        (haystack, query) -> {
          best.addAll(haystack.top(query, most));
          // The sort is stable, so of equals the earlier target stays first.
          best.sort(Comparator.comparingLong(DocumentCount::count).reversed());
          best.subList(Math.min(most, best.size()), best.size()).clear();
          return true;
        });
    best.forEach(printer);
    return !best.isEmpty();
  }

  private static void print(DocumentCount counted, DocumentPrinters printers, Output out) {
    printers.printName(counted.document().name(), '\t');
    out.number(counted.count()).write('\n');
  }
}
