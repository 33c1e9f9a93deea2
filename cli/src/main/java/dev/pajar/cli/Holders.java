package dev.pajar.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pajar.Document;
import dev.pajar.DocumentCount;
import dev.pajar.Haystack;
import dev.pajar.Query;
import dev.pajar.Searchable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * What {@code docs} prints when it has to add up its results first: those of several batches of
 * patterns, those of the records of one source, or those of each pattern apart.
 */
final class Holders {
  private static final long ALL_PATTERNS = 0;

  /**
   * The matches of a pattern in a document or a source.
   *
   * @param place the target and the number of the document, or of the first that has a match
   */
  private record Row(long pattern, long place, String name, long count) {
    Row plus(Row other) {
      return new Row(pattern, Math.min(place, other.place), name, count + other.count);
    }
  }

  /** Documents may share a name, so they differ by place. Sources do not. */
  private record Key(long pattern, long place, String name) {}

  private final Output out;
  private final DocumentPrinters printers;
  private final boolean isByPattern;
  private final boolean isBySource;
  private final boolean hasCounts;
  private final Consumer<Row> printer;
  private long printed;

  Holders(Arguments arguments, Output out) {
    this.out = out;
    printers = new DocumentPrinters(arguments, out);
    isByPattern = arguments.has(Flag.EACH);
    isBySource = arguments.has(Flag.SOURCES);
    hasCounts = arguments.has(Flag.COUNTS) || arguments.has(Flag.TOP);
    printer = arguments.has(Flag.JSON) ? JsonLines.printer(out, this::writeJson) : this::printRow;
  }

  /** Prints the rows, or the {@code top} with the most matches unless that is 0. */
  boolean print(Inquiry inquiry, int top) {
    if (isByPattern) {
      inquiry.forEachBatch(this::rowsOf, rows -> print(rows, inquiry.limit()));
      return printed > 0;
    }
    Map<Key, Row> all = new HashMap<>();
    inquiry.forEachBatch(
        this::rowsOf,
        rows -> {
          rows.forEach(row -> add(row, all));
          return true;
        });
    List<Row> rows = inOrder(all);
    if (top > 0) {
      rows.sort(Comparator.comparingLong(Row::count).reversed());
    }
    print(rows, top > 0 ? Math.min(top, inquiry.limit()) : inquiry.limit());
    return printed > 0;
  }

  private List<Row> rowsOf(Inquiry.Batch batch) {
    Map<Key, Row> rows = new HashMap<>();
    AtomicLong targets = new AtomicLong();
    batch.visit(
        (haystack, query) -> {
          long first = targets.getAndIncrement() << Integer.SIZE;
          return list(haystack, query, batch.patterns(), first, row -> add(row, rows));
        });
    return inOrder(rows);
  }

  private boolean list(
      Haystack haystack, Query query, Patterns patterns, long first, Predicate<Row> sink) {
    // Of plain input, only a match knows the source.
    if (isByPattern || (isBySource && !(haystack instanceof Searchable))) {
      return haystack.matches(
          query,
          match ->
              sink.test(
                  new Row(
                      isByPattern ? patterns.number(match.pattern()) : ALL_PATTERNS,
                      first + match.document().number(),
                      isBySource ? match.source() : match.document().name(),
                      1)));
    }
    Predicate<DocumentCount> adder =
        counted -> {
          Document document = counted.document();
          String name = isBySource ? ((Searchable) haystack).source(document) : document.name();
          return sink.test(new Row(ALL_PATTERNS, first + document.number(), name, counted.count()));
        };
    return hasCounts
        ? haystack.countByDocument(query, adder)
        : haystack.documents(query, document -> adder.test(new DocumentCount(document, 0)));
  }

  private boolean add(Row row, Map<Key, Row> rows) {
    rows.merge(new Key(row.pattern, isBySource ? 0 : row.place, row.name), row, Row::plus);
    return true;
  }

  private static List<Row> inOrder(Map<Key, Row> rows) {
    List<Row> list = new ArrayList<>(rows.values());
    list.sort(Comparator.comparingLong(Row::pattern).thenComparingLong(Row::place));
    return list;
  }

  /** Prints rows up to the limit, and returns whether there is room for more. */
  private boolean print(List<Row> rows, long limit) {
    for (int i = 0; i < rows.size() && printed < limit; i++, printed++) {
      printer.accept(rows.get(i));
    }
    return printed < limit;
  }

  private void printRow(Row row) {
    if (isByPattern) {
      out.digits(row.pattern).write('\t');
    }
    printers.printName(row.name, hasCounts ? '\t' : '\n');
    if (hasCounts) {
      out.number(row.count).write('\n');
    }
  }

  private void writeJson(Row row, JsonGenerator json) throws IOException {
    if (isByPattern) {
      json.writeNumberField("pattern", row.pattern);
    }
    json.writeStringField(isBySource ? "source" : "document", row.name);
    if (hasCounts) {
      json.writeNumberField("count", row.count);
    }
  }
}
