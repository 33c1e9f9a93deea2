package dev.pajar.cli;

import dev.pajar.CollectionWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** {@code pajar delete}. */
final class DeleteCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "delete",
        "[OPTION]... COLLECTION GLOB...",
        "Drop the documents of a collection whose names match. An update reads them again if it still finds their files.",
        List.of(Flag.THREADS, Flag.MEMORY),
        List.of("pajar delete logs.idx '2025-*.log'"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    List<String> operands = arguments.operands(Integer.MAX_VALUE, "COLLECTION", "GLOB");
    long count = 0;
    try (CollectionWriter writer =
        CollectionWriter.open(Operand.collection(operands.get(0), streams), arguments.options())) {
      for (String glob : operands.subList(1, operands.size())) {
        count += writer.deleteWithin(glob);
      }
      writer.commit();
    }
    streams.tell(
        String.format(
            Locale.ROOT,
            "%s: %,d document%s deleted",
            operands.get(0),
            count,
            count == 1 ? "" : "s"));
    return count > 0;
  }
}
