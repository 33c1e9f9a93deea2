package dev.pajar.cli;

import dev.pajar.CollectionWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code pajar compact}. */
final class CompactCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "compact",
        "[OPTION]... COLLECTION",
        "Build the segments of a collection again, without the documents that were dropped.",
        List.of(Flag.THREADS, Flag.MEMORY),
        List.of("pajar compact logs.idx"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    Path directory = Operand.collection(arguments.operands(1, "COLLECTION").get(0), streams);
    try (Progress progress = new Progress(streams);
        CollectionWriter writer =
            CollectionWriter.open(directory, arguments.options().progress(progress))) {
      writer.compact();
      writer.commit();
    }
    return true;
  }
}
