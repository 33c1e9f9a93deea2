package dev.pajar.cli;

import dev.pajar.input.SystemNames;
import java.io.IOException;
import java.util.List;

/** {@code pajar verify}. */
final class VerifyCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "verify",
        "[--json] INDEX",
        "Check every byte of an index, or of a collection, against its checksums.",
        List.of(Flag.JSON),
        List.of("pajar verify logs.pajar && rm -r logs"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    String argument = arguments.operands(1, "INDEX").get(0);
    // A whole file may still need an algorithm that this release lacks.
    OpenIndex.verified(Operand.index(argument, streams)).close();
    String name = SystemNames.documentName(argument);
    if (arguments.has(Flag.JSON)) {
      JsonLines.<String>printer(
              streams.out(),
              (verified, json) -> {
                json.writeStringField("file", verified);
                json.writeBooleanField("ok", true);
              })
          .accept(name);
    } else {
      streams.out().line(name + ": ok");
    }
    return true;
  }
}
