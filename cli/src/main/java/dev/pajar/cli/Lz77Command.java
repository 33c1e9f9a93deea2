package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.input.DocumentReader;
import dev.pajar.lz77.Lz77;
import dev.pajar.lz77.PhraseSink;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** {@code pajar lz77}. */
final class Lz77Command implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "lz77",
        "[OPTION]... FILE",
        "Print the LZ77 phrases of a file: the greedy parse, if that fits in memory.",
        List.of(Flag.COUNT, Flag.SET, Flag.MEMORY, Flag.THREADS, Flag.JSON),
        List.of(
            "printf zzzzzapzap | pajar lz77 -",
            "pajar lz77 --count --set parse=exact book.txt",
            "pajar lz77 --count --set parse=bounded --memory 8G releases.tar"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    Options options = arguments.options(Lz77.PARSE);
    Operand input = Operand.onlyFile(arguments, streams);
    DocumentIndex.Builder builder = DocumentIndex.builder();
    try (DocumentReader reader = DocumentReader.into(builder)) {
      Text text = input.bytes(reader, builder, streams);
      if (!arguments.has(Flag.SET)) {
        options = exactIfItFits(text, options, streams);
      }
      if (arguments.has(Flag.COUNT)) {
        printCount(text, options, arguments.has(Flag.JSON), streams);
      } else {
        Lz77.parse(text, options, new Walker(printer(arguments.has(Flag.JSON), streams.out())));
      }
    }
    return true;
  }

  private static Options exactIfItFits(Text text, Options options, Streams streams) {
    if (Lz77.exactParseFits(text, options)) {
      return options.set(Lz77.PARSE.name(), "exact");
    }
    streams.tell("the exact parse may not fit, so this is the bounded one, which can be longer");
    return options;
  }

  private static void printCount(Text text, Options options, boolean asJson, Streams streams)
      throws IOException {
    Walker walker = new Walker(phrase -> {});
    try (Progress progress = new Progress(streams)) {
      Lz77.parse(text, options.progress(progress), walker);
    }
    if (!asJson) {
      streams.out().line(Long.toString(walker.count));
      return;
    }
    JsonLines.<Long>printer(
            streams.out(),
            (count, json) -> {
              json.writeStringField("parse", options.get(Lz77.PARSE));
              json.writeNumberField("text_bytes", text.length());
              json.writeNumberField("phrases", count);
            })
        .accept(walker.count);
  }

  private static Consumer<Phrase> printer(boolean asJson, Output out) throws IOException {
    if (!asJson) {
      return phrase -> out.text(phrase.line());
    }
    return JsonLines.printer(
        out,
        (phrase, json) -> {
          json.writeNumberField("offset", phrase.offset());
          json.writeNumberField(phrase.isLiteral() ? "literal" : "source", phrase.value());
          if (!phrase.isLiteral()) {
            json.writeNumberField("length", phrase.length());
          }
        });
  }

  /** The value is a literal's byte, or a copy's source. */
  private record Phrase(long offset, boolean isLiteral, long value, long length) {
    String line() {
      return isLiteral
          ? offset + "\tliteral\t" + value + "\n"
          : offset + "\tcopy\t" + value + "\t" + length + "\n";
    }
  }

  /** Counts phrases, and passes each on with its offset. */
  private static final class Walker implements PhraseSink {
    private final Consumer<Phrase> consumer;
    private long offset;
    private long count;

    Walker(Consumer<Phrase> consumer) {
      this.consumer = consumer;
    }

    @Override
    public void literal(byte value) {
      pass(new Phrase(offset, true, Byte.toUnsignedInt(value), 1));
    }

    @Override
    public void copy(long source, long length) {
      pass(new Phrase(offset, false, source, length));
    }

    private void pass(Phrase phrase) {
      consumer.accept(phrase);
      offset += phrase.length();
      count++;
    }
  }
}
