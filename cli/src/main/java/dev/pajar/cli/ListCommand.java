package dev.pajar.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pajar.Document;
import dev.pajar.Parallelism;
import dev.pajar.Searchable;
import dev.pajar.cli.Output.Colour;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** {@code pajar list}. */
final class ListCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "list",
        "[--json] INDEX",
        "Print DOCUMENT<tab>LENGTH<tab>SOURCE for each document of an index or a collection.",
        List.of(Flag.JSON),
        List.of("pajar list genome.pajar"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    Operand file = Operand.index(arguments.operands(1, "INDEX").get(0), streams);
    Output out = streams.out();
    try (OpenIndex open = OpenIndex.of(file, Parallelism.of(1))) {
      Searchable index = open.documents();
      Consumer<Document> printer =
          arguments.has(Flag.JSON)
              ? JsonLines.printer(out, (document, json) -> writeJson(index, document, json))
              : document -> print(index, document, out);
      index.documents().forEach(printer);
    }
    return true;
  }

  private static void print(Searchable index, Document document, Output out) {
    out.field(Colour.NAME, document.name()).write('\t');
    out.number(document.length()).write('\t');
    out.field(Colour.NAME, index.source(document)).write('\n');
  }

  private static void writeJson(Searchable index, Document document, JsonGenerator json)
      throws IOException {
    json.writeStringField("document", document.name());
    json.writeNumberField("length", document.length());
    json.writeStringField("source", index.source(document));
  }
}
