package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.bwt.Bwt;
import dev.pajar.input.DocumentReader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** {@code pajar unbwt}. */
final class UnbwtCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "unbwt",
        "[OPTION]... -o OUT FILE",
        "Restore a file from its Burrows-Wheeler transform.",
        List.of(Flag.OUTPUT, Flag.PRIMARY, Flag.MEMORY, Flag.THREADS, Flag.JSON),
        List.of(
            "pajar unbwt -o releases.tar releases.bwt",
            "printf ipssmpissii | pajar unbwt --primary 5 -o river.txt -"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    Stopwatch stopwatch = new Stopwatch();
    Options options = arguments.options();
    long primary = arguments.number(Flag.PRIMARY, 0, Long.MAX_VALUE, 0);
    Destination output = Destination.of(arguments, "the text");
    Operand input = Operand.onlyFile(arguments, streams);
    output.refuseAsInput(List.of(input));
    Text text;
    DocumentIndex.Builder builder = DocumentIndex.builder();
    try (Progress progress = new Progress(streams);
        DocumentReader reader = DocumentReader.beside(builder, output.file().realPath())) {
      Text file = input.bytes(reader, builder, streams);
      Bwt bwt = arguments.has(Flag.PRIMARY) ? Bwt.fromBare(file, primary) : open(file, input);
      text = bwt.invert(options.progress(progress));
      output.file().write(text, progress);
    }
    streams.tell(
        String.format(
            Locale.ROOT, "%s: restored %,d bytes; %s", output.name(), text.length(), stopwatch));
    if (arguments.has(Flag.JSON)) {
      JsonLines.<Long>printer(
              streams.out(), (length, json) -> json.writeNumberField("text_bytes", length))
          .accept(text.length());
    }
    return true;
  }

  private static Bwt open(Text file, Operand input) throws IOException {
    if (!Bwt.isSaved(file)) {
      throw new IllegalArgumentException(
          input.name()
              + ": is not a file of 'pajar bwt'; if it is a bare transform, give --primary");
    }
    return Bwt.open(input.name(), file);
  }
}
