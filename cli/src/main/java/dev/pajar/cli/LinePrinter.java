package dev.pajar.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pajar.Line;
import dev.pajar.Match;
import dev.pajar.Text;
import dev.pajar.cli.Output.Colour;
import java.io.IOException;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Prints the lines of all targets as grep does, and counts those that match. */
final class LinePrinter implements Predicate<Line> {
  private static final String CUT = "[...]";
  private static final long NONE = -1;

  private final Output out;
  private final boolean named;
  private final boolean separated;
  private final @Nullable Consumer<Line> json;

  private long matches;

  private boolean started;

  // The line that would continue the group.
  private int document;
  private long nextNumber = NONE;

  LinePrinter(Arguments arguments, Output out) throws IOException {
    this.out = out;
    named = !arguments.has(Flag.NO_NAMES);
    separated =
        arguments.has(Flag.AFTER) || arguments.has(Flag.BEFORE) || arguments.has(Flag.CONTEXT);
    json = arguments.has(Flag.JSON) ? JsonLines.printer(out, this::writeJson) : null;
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
    if (json != null) {
      json.accept(line);
    } else {
      print(line);
    }
    matches += line.isContext() ? 0 : 1;
    return true;
  }

  private void writeJson(Line line, JsonGenerator fields) throws IOException {
    fields.writeStringField("document", line.document().name());
    fields.writeNumberField("line", line.number());
    fields.writeNumberField("offset", line.offset());
    if (line.isContext()) {
      fields.writeBooleanField("context", true);
    }
    if (line.content().length() < line.length()) {
      fields.writeNumberField("length", line.length());
      fields.writeNumberField("skipped", line.skipped());
    }
    JsonLines.writeText(fields, line.content());
  }

  private void print(Line line) {
    if (separated
        && started
        && (line.number() != nextNumber || line.document().number() != document)) {
      out.field(Colour.SEPARATOR, "--").write('\n');
    }
    started = true;
    document = line.document().number();
    nextNumber = line.number() + 1;
    char separator = line.isContext() ? '-' : ':';
    if (named) {
      out.field(Colour.NAME, line.document().name());
      separate(separator);
    }
    out.number(line.number());
    separate(separator);
    if (line.skipped() > 0) {
      out.field(Colour.SEPARATOR, CUT);
    }
    if (out.isTerminal()) {
      printOnTerminal(line);
    } else {
      out.copy(line.content());
    }
    if (line.skipped() + line.content().length() < line.length()) {
      out.field(Colour.SEPARATOR, CUT);
    }
    out.write('\n');
  }

  private void separate(char separator) {
    out.start(Colour.SEPARATOR).write(separator);
    out.end();
  }

  private void printOnTerminal(Line line) {
    Text text = line.content();
    // A match may straddle two blocks.
    boolean coloured = out.hasColour() && text.length() <= Blocks.MAX_BYTES;
    for (Blocks blocks = new Blocks(text); blocks.hasNext(); ) {
      byte[] bytes = blocks.next();
      boolean hideReturn = !blocks.hasNext() && bytes[bytes.length - 1] == '\r';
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
