package dev.pajar.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pajar.Line;
import dev.pajar.Match;
import dev.pajar.Text;
import dev.pajar.cli.Output.Colour;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Prints the lines of all targets as grep does, and counts those that match. */
final class LinePrinter implements Predicate<Line> {
  private static final String CUT = "[...]";
  private static final long NONE = -1;

  /**
   * A line, or with {@code -o} one match in it.
   *
   * @param offset where it starts in the document
   * @param column that of its first match, in bytes from 1; or none
   */
  private record Row(Line line, long offset, long column, Text text) {}

  private final Output out;
  private final DocumentPrinters names;
  private final boolean named;
  private final boolean separated;
  private final boolean onlyMatches;
  private final boolean withColumns;
  private final boolean withOffsets;
  private final @Nullable Consumer<Row> json;
  private long matches;
  private boolean started;

  // The line that would continue the group.
  private int document;
  private long nextNumber = NONE;

  LinePrinter(Arguments arguments, Output out) throws IOException {
    this.out = out;
    names = new DocumentPrinters(arguments, out);
    named = !arguments.has(Flag.NO_NAMES);
    onlyMatches = arguments.has(Flag.ONLY_MATCHING);
    withColumns = arguments.has(Flag.COLUMN);
    withOffsets = arguments.has(Flag.BYTE_OFFSET);
    json = arguments.has(Flag.JSON) ? JsonLines.printer(out, this::writeJson) : null;
    separated =
        json == null
            && (arguments.has(Flag.AFTER)
                || arguments.has(Flag.BEFORE)
                || arguments.has(Flag.CONTEXT));
  }

  long matches() {
    return matches;
  }

  /** Each target numbers its documents anew. */
  void startTarget() {
    nextNumber = NONE;
  }

  @Override
  public boolean test(Line line) {
    if (separated
        && started
        && (line.number() != nextNumber || line.document().number() != document)) {
      out.field(Colour.SEPARATOR, "--").write('\n');
    }
    started = true;
    document = line.document().number();
    nextNumber = line.number() + 1;
    matches += line.isContext() ? 0 : 1;
    if (!onlyMatches) {
      print(
          new Row(
              line,
              line.offset(),
              withColumns && !line.isContext() ? firstColumn(line) : NONE,
              line.content()));
      return true;
    }
    for (Match match : line.matches()) {
      long column = withColumns ? match.offset() - line.offset() + 1 : NONE;
      print(new Row(line, match.offset(), column, Text.of(match.bytes())));
    }
    return true;
  }

  /** A snippet that holds no whole match starts with the first one. */
  private static long firstColumn(Line line) {
    List<Match> found = line.matches();
    return 1 + (found.isEmpty() ? line.skipped() : found.get(0).offset() - line.offset());
  }

  private void writeJson(Row row, JsonGenerator fields) throws IOException {
    Line line = row.line;
    fields.writeStringField("document", line.document().name());
    fields.writeNumberField("line", line.number());
    if (row.column != NONE) {
      fields.writeNumberField("column", row.column);
    }
    fields.writeNumberField("offset", row.offset);
    if (line.isContext()) {
      fields.writeBooleanField("context", true);
    }
    if (line.content().length() < line.length()) {
      fields.writeNumberField("length", line.length());
      fields.writeNumberField("skipped", line.skipped());
    }
    JsonLines.writeText(fields, row.text);
  }

  private void print(Row row) {
    if (json != null) {
      json.accept(row);
      return;
    }
    Line line = row.line;
    char separator = line.isContext() ? '-' : ':';
    if (named) {
      names.printName(line.document().name(), separator);
    }
    number(line.number(), separator);
    if (row.column != NONE) {
      number(row.column, separator);
    }
    if (withOffsets) {
      number(row.offset, separator);
    }
    if (line.skipped() > 0) {
      out.field(Colour.SEPARATOR, CUT);
    }
    if (onlyMatches) {
      byte[] bytes = row.text.toByteArray();
      out.start(Colour.MATCH).data(bytes, 0, bytes.length).end();
    } else if (out.isTerminal() || out.hasColour()) {
      printForPeople(line);
    } else {
      out.copy(row.text);
    }
    if (line.skipped() + line.content().length() < line.length()) {
      out.field(Colour.SEPARATOR, CUT);
    }
    out.write('\n');
  }

  private void number(long value, char separator) {
    out.number(value).start(Colour.SEPARATOR).write(separator);
    out.end();
  }

  private void printForPeople(Line line) {
    Text text = line.content();
    // A match may straddle two blocks.
    boolean coloured = out.hasColour() && text.length() <= Blocks.MAX_BYTES;
    for (Blocks blocks = new Blocks(text); blocks.hasNext(); ) {
      byte[] bytes = blocks.next();
      boolean hideReturn = out.isTerminal() && !blocks.hasNext() && bytes[bytes.length - 1] == '\r';
      int end = bytes.length - (hideReturn ? 1 : 0);
      int done = 0;
      if (coloured) {
        BitSet matched = new BitSet();
        long start = line.offset() + line.skipped();
        for (Match match : line.matches()) {
          matched.set((int) (match.offset() - start), (int) (match.end() - start));
        }
        matched.clear(end);
        for (int from = matched.nextSetBit(0); from >= 0; from = matched.nextSetBit(done)) {
          out.data(bytes, done, from);
          done = matched.nextClearBit(from);
          out.start(Colour.MATCH).data(bytes, from, done).end();
        }
      }
      out.data(bytes, done, end);
    }
  }
}
