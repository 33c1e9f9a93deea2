package dev.pajar.cli;

import dev.pajar.ByteCount;
import dev.pajar.Searchable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;

/** {@code pajar next}. */
final class NextCommand implements Command {
  @Override
  public Usage usage() {
    List<Flag> flags = Inquiry.exactFlags();
    flags.remove(Flag.PATTERN_FILE);
    return new Usage(
        "next",
        "[OPTION]... PATTERN [TARGET]...",
        "Print HEX<tab>COUNT for each byte that follows a pattern, the most frequent first.",
        flags,
        List.of("pajar next GATTAC genome.pajar", "pajar next --limit 3 mutex_ src.pajar"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    Output out = streams.out();
    Consumer<ByteCount> printer =
        arguments.has(Flag.JSON)
            ? JsonLines.printer(
                out,
                (next, json) -> {
                  json.writeStringField("byte", hex(next));
                  json.writeNumberField("count", next.count());
                })
            : next -> out.text(hex(next) + '\t').number(next.count()).write('\n');
    try (Inquiry inquiry = new Inquiry(arguments, streams, /* byLine= */ false)) {
      List<ByteCount> all = new ArrayList<>();
      inquiry.<List<ByteCount>>forEachBatch(batch -> batch.ask(Searchable::following), all::addAll);
      all.stream().limit(inquiry.limit()).forEach(printer);
      return !all.isEmpty();
    }
  }

  private static String hex(ByteCount next) {
    return HexFormat.of().toHexDigits(next.value());
  }
}
