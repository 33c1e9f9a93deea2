package dev.pajar.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pajar.DocumentCollection;
import dev.pajar.DocumentIndex;
import dev.pajar.Parallelism;
import dev.pajar.Searchable;
import dev.pajar.SizeReport;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** {@code pajar info}. */
final class InfoCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "info",
        "[--json] INDEX",
        "Describe an index or a collection, and show where its bytes go.",
        List.of(Flag.JSON),
        List.of("pajar info src.pajar", "pajar info --json src.pajar | jq .index_bytes"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    String file = arguments.operands(1, "INDEX").get(0);
    try (OpenIndex open = OpenIndex.of(Operand.index(file, streams), Parallelism.of(1))) {
      Searchable index = open.documents();
      if (arguments.has(Flag.JSON)) {
        printJson(index, streams.out());
      } else {
        print(index, streams.out());
      }
    }
    return true;
  }

  static void printJson(Searchable index, Output out) throws IOException {
    JsonLines.printer(out, InfoCommand::writeJson).accept(index);
  }

  /** Returns a size, and its share of the text's. */
  static String size(long bytes, long textBytes) {
    return String.format(Locale.ROOT, "%,d bytes", bytes)
        + (textBytes == 0
            ? ""
            : String.format(Locale.ROOT, " (%.3f a symbol)", (double) bytes / textBytes));
  }

  private static void print(Searchable index, Output out) {
    SizeReport size = sizeOf(index);
    if (index instanceof DocumentIndex file) {
      out.line("algorithm  " + file.algorithm());
      file.options().forEach((key, value) -> out.line("option     " + key + "=" + value));
    }
    out.line(String.format(Locale.ROOT, "documents  %,d", index.documents().size()));
    out.line(String.format(Locale.ROOT, "text       %,d bytes", index.length()));
    if (index instanceof DocumentIndex) {
      out.line("index      " + size(indexBytes(size), index.length()));
      out.line("file       " + size(size.bytes(), index.length()));
    } else {
      out.line("files      " + size(size.bytes(), index.length()));
    }
    out.line("");
    printParts(size, "", size.bytes(), out);
  }

  private static void printParts(SizeReport whole, String indent, long fileBytes, Output out) {
    for (SizeReport part : whole.parts()) {
      double share = 100.0 * part.bytes() / fileBytes;
      out.line(
          String.format(
              Locale.ROOT, "%,15d %5.1f%%  %s", part.bytes(), share, indent + part.name()));
      printParts(part, indent + "  ", fileBytes, out);
    }
  }

  private static void writeJson(Searchable index, JsonGenerator json) throws IOException {
    SizeReport size = sizeOf(index);
    if (index instanceof DocumentIndex file) {
      json.writeStringField("algorithm", file.algorithm());
      json.writeObjectFieldStart("options");
      for (Map.Entry<String, String> option : file.options().entrySet()) {
        json.writeStringField(option.getKey(), option.getValue());
      }
      json.writeEndObject();
    }
    json.writeNumberField("documents", index.documents().size());
    json.writeNumberField("text_bytes", index.length());
    if (index instanceof DocumentIndex) {
      json.writeNumberField("index_bytes", indexBytes(size));
    }
    json.writeNumberField("file_bytes", size.bytes());
    json.writeFieldName("size");
    writeTree(size, json);
  }

  private static void writeTree(SizeReport size, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", size.name());
    json.writeNumberField("bytes", size.bytes());
    json.writeArrayFieldStart("parts");
    for (SizeReport part : size.parts()) {
      writeTree(part, json);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static SizeReport sizeOf(Searchable index) {
    return index instanceof DocumentCollection collection
        ? collection.size()
        : ((DocumentIndex) index).size();
  }

  private static long indexBytes(SizeReport file) {
    return file.part("index").map(SizeReport::bytes).orElse(0L);
  }
}
