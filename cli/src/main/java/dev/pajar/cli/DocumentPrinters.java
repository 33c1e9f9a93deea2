package dev.pajar.cli;

import dev.pajar.Document;
import dev.pajar.DocumentCount;
import dev.pajar.cli.Output.Colour;
import java.io.IOException;
import java.util.function.Consumer;

/** What {@code search} and {@code docs} both print of a document. */
final class DocumentPrinters {
  private DocumentPrinters() {}

  static Consumer<Document> names(Arguments arguments, Output out) throws IOException {
    return arguments.has(Flag.JSON)
        ? JsonLines.printer(out, (found, json) -> json.writeStringField("document", found.name()))
        : found -> out.field(Colour.NAME, found.name()).write('\n');
  }

  static Consumer<DocumentCount> countsAsJson(Output out) throws IOException {
    return JsonLines.printer(
        out,
        (counted, json) -> {
          json.writeStringField("document", counted.document().name());
          json.writeNumberField("count", counted.count());
        });
  }
}
