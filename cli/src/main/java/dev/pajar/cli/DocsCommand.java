package dev.pajar.cli;

import dev.pajar.cli.Output.Colour;
import java.io.IOException;
import java.util.List;

/** {@code pajar docs}. */
final class DocsCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "docs",
        Query.SYNOPSIS,
        "Print the name of each document that matches.",
        Query.FLAGS,
        List.of(
            "pajar docs Copyright src.pajar",
            "pajar docs -f secrets.txt logs/",
            "pajar docs -i 'fix me' src/"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    Output out = streams.out();
    return new Query(arguments, streams, /* byLine= */ false)
        .<String>print(
            Target::documents,
            arguments.has(Flag.JSON)
                ? JsonLines.printer(out, (name, json) -> json.writeStringField("document", name))
                : name -> out.field(Colour.NAME, name).write('\n'));
  }
}
