package dev.pajar.cli;

import dev.pajar.Document;
import dev.pajar.DocumentCount;
import dev.pajar.cli.Output.Colour;
import java.util.function.Consumer;

/** What {@code search} and {@code docs} both print of a document. */
final class DocumentPrinters {
  private final Output out;
  private final boolean asJson;
  private final boolean endsWithZero;

  DocumentPrinters(Arguments arguments, Output out) {
    this.out = out;
    asJson = arguments.has(Flag.JSON);
    endsWithZero = arguments.has(Flag.NULL);
  }

  Consumer<Document> names() {
    return asJson
        ? JsonLines.printer(out, (found, json) -> json.writeStringField("document", found.name()))
        : found -> printName(found.name(), '\n');
  }

  Consumer<DocumentCount> countsAsJson() {
    return JsonLines.printer(
        out,
        (counted, json) -> {
          json.writeStringField("document", counted.document().name());
          json.writeNumberField("count", counted.count());
        });
  }

  /**
   * Prints a name and what follows it. With {@code -Z} that is a zero, and a program gets the name
   * as it is.
   */
  void printName(String name, char separator) {
    if (endsWithZero && !out.isTerminal()) {
      out.start(Colour.NAME).text(name).end();
    } else {
      out.field(Colour.NAME, name);
    }
    if (endsWithZero || separator < ' ') {
      out.write(endsWithZero ? 0 : separator);
    } else {
      out.start(Colour.SEPARATOR).write(separator);
      out.end();
    }
  }
}
