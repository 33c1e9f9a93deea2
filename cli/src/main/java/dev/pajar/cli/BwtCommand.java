package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.bwt.Bwt;
import dev.pajar.input.DocumentReader;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;

/** {@code pajar bwt}. */
final class BwtCommand implements Command {
  private static final String CONTENT = "a transform";

  @Override
  public Usage usage() {
    return new Usage(
        "bwt",
        "[OPTION]... -o OUT FILE",
        "Write the Burrows-Wheeler transform of a file.",
        List.of(
            Flag.OUTPUT,
            Flag.RLE,
            Flag.BARE,
            Flag.PROFILE,
            Flag.SET,
            Flag.MEMORY,
            Flag.THREADS,
            Flag.JSON),
        List.of(
            "pajar bwt --rle -o releases.bwt releases.tar",
            "pajar bwt --set construction=direct --profile -o book.bwt book.txt",
            "printf mississippi | pajar bwt --bare --json -o bare.bin -"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    Stopwatch stopwatch = new Stopwatch();
    Encoding encoding = Encoding.of(arguments);
    Options options = arguments.options(Bwt.CONSTRUCTION);
    Destination output = Destination.of(arguments, CONTENT);
    Operand input = Operand.onlyFile(arguments, streams);
    output.refuseAsInput(List.of(input));
    if (encoding != Encoding.BARE && output.holdsData() && !Bwt.isSaved(Text.map(output.path()))) {
      throw output.holdsOtherThan(CONTENT);
    }
    Bwt bwt;
    DocumentIndex.Builder builder = DocumentIndex.builder();
    try (Progress progress = new Progress(streams);
        DocumentReader reader = DocumentReader.beside(builder, output.file().realPath())) {
      bwt = Bwt.of(input.bytes(reader, builder, streams), options.progress(progress));
      progress.update("writing", 0, 1);
      switch (encoding) {
        case PLAIN -> bwt.save(output.path());
        case RLE -> bwt.saveRunLength(output.path());
        case BARE -> output.file().write(bwt.bytes(), progress);
      }
    }
    long length = bwt.bytes().length();
    long fileBytes = Files.size(output.path());
    streams.tell(
        String.format(
            Locale.ROOT,
            "%s: %s transform of %,d bytes, primary index %d, in %s; %s",
            output.name(),
            encoding.label(),
            length,
            bwt.primary(),
            InfoCommand.size(fileBytes, length),
            stopwatch));
    if (arguments.has(Flag.JSON)) {
      printJson(bwt, encoding, fileBytes, arguments.has(Flag.PROFILE), streams.out());
    } else if (arguments.has(Flag.PROFILE)) {
      Profile.of(bwt).print(streams.out());
    }
    return true;
  }

  private static void printJson(
      Bwt bwt, Encoding encoding, long fileBytes, boolean profiled, Output out) throws IOException {
    JsonLines.<Bwt>printer(
            out,
            (saved, json) -> {
              json.writeStringField("encoding", encoding.label());
              json.writeNumberField("text_bytes", saved.bytes().length());
              json.writeNumberField("file_bytes", fileBytes);
              json.writeNumberField("primary", saved.primary());
              if (profiled) {
                Profile.of(saved).writeFields(json);
              }
            })
        .accept(bwt);
  }

  private enum Encoding {
    PLAIN,
    RLE,
    BARE;

    static Encoding of(Arguments arguments) {
      if (!arguments.has(Flag.BARE)) {
        return arguments.has(Flag.RLE) ? RLE : PLAIN;
      }
      if (arguments.has(Flag.RLE)) {
        throw new IllegalArgumentException("bare bytes have no runs; give --rle or --bare");
      }
      return BARE;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
