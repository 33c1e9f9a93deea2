package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.google.common.base.Utf8;
import dev.pajar.Text;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Prints JSON objects, one a line. */
final class JsonLines {
  /** Writes the fields of the object that stands for a value. */
  @FunctionalInterface
  interface Fields<T> {
    void write(T value, JsonGenerator json) throws IOException;
  }

  private static final int TO_THE_END = -1;

  private JsonLines() {}

  /** Returns what prints each value that it is given as one line. */
  static <T> Consumer<T> printer(Output out, Fields<T> fields) {
    JsonGenerator json = generator(out);
    return value -> {
      try {
        json.writeStartObject();
        fields.write(value, json);
        json.writeEndObject();
        json.flush();
        out.write('\n');
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  /** Writes bytes as {@code text}, and also as {@code base64} if that loses some. */
  static void writeText(JsonGenerator json, Text text) throws IOException {
    if (text.length() >= Integer.MAX_VALUE) {
      throw new IllegalArgumentException("a line of 2 GiB is too long for JSON; leave out --json");
    }
    json.writeFieldName("text");
    if (text.length() <= Blocks.MAX_BYTES) {
      json.writeString(new String(text.toByteArray(), UTF_8));
    } else {
      json.writeString(new InputStreamReader(Blocks.stream(text), UTF_8), TO_THE_END);
    }
    for (Blocks blocks = new Blocks(text); blocks.hasNext(); ) {
      if (!Utf8.isWellFormed(blocks.next())) {
        json.writeFieldName("base64");
        json.writeBinary(Blocks.stream(text), TO_THE_END);
        return;
      }
    }
  }

  private static JsonGenerator generator(Output out) {
    try {
      return JsonFactory.builder()
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .configure(JsonWriteFeature.ESCAPE_NON_ASCII, out.isTerminal())
          .build()
          .createGenerator(out)
          .setRootValueSeparator(null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
