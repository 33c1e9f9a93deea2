package dev.pajar.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pajar.Option;
import dev.pajar.PatternIndex;
import dev.pajar.cli.Output.Colour;
import java.io.IOException;
import java.util.List;

/** {@code pajar algorithms}. */
final class AlgorithmsCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "algorithms",
        "[--json]",
        "List the algorithms for -a, each with its options for --set.",
        List.of(Flag.JSON),
        List.of("pajar algorithms", "pajar algorithms --json | jq -r .name"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    arguments.operands(0);
    Output out = streams.out();
    PatternIndex.all()
        .forEach(
            arguments.has(Flag.JSON)
                ? JsonLines.<PatternIndex>printer(out, AlgorithmsCommand::writeJson)
                : algorithm -> print(algorithm, out));
    return true;
  }

  private static void print(PatternIndex algorithm, Output out) {
    out.field(Colour.NAME, algorithm.name()).line("  " + algorithm.description());
    for (Option option : algorithm.options()) {
      out.line("    --set " + option + "  (" + option.accepted() + ")");
      out.line("        " + option.help());
    }
  }

  private static void writeJson(PatternIndex algorithm, JsonGenerator json) throws IOException {
    json.writeStringField("name", algorithm.name());
    json.writeStringField("description", algorithm.description());
    json.writeArrayFieldStart("options");
    for (Option option : algorithm.options()) {
      json.writeStartObject();
      json.writeStringField("name", option.name());
      json.writeStringField("default", option.defaultValue());
      json.writeStringField("accepted", option.accepted());
      json.writeStringField("help", option.help());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
