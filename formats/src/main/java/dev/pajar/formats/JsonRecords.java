package dev.pajar.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.pajar.input.internal.Unpacker;
import dev.pajar.input.internal.Unpacker.Member;
import dev.pajar.input.internal.Unpacker.Members;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** JSON Lines: one object a line, whose wanted fields are a member, named for its line. */
final class JsonRecords implements Members {
  private static final byte[] MARK = "\uFEFF".getBytes(UTF_8);
  private static final int MAX_NESTING = 1000;

  /** A record is held as bytes, twice as characters, as a string, and as bytes again. */
  private static final int MAX_LINE_BYTES = Refusal.memoryLimit() / 2;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          // Keys that collide cost time, but are valid.
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          // Python writes NaN and Infinity.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxNestingDepth(MAX_NESTING)
                  .build())
          .build();

  private final InputStream in;
  private final JsonFields fields;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private boolean ended;
  private long line;
  private boolean hasRecords;

  private JsonRecords(InputStream in, List<String> names) {
    this.in = in;
    this.fields = new JsonFields(names);
  }

  /** Returns the unpacker for some fields. It is chosen by name, and recognises nothing. */
  static Unpacker unpacker(List<String> names) {
    return new Unpacker() {
      @Override
      public String name() {
        return "jsonl";
      }

      @Override
      public boolean recognises(byte[] head) {
        return false;
      }

      @Override
      public Members open(InputStream in) {
        return new JsonRecords(in, names);
      }
    };
  }

  @Override
  public @Nullable Member next() throws IOException {
    while (start < end || !ended) {
      line++;
      int length = lineLength();
      int from = start;
      int to = from + length;
      start = Math.min(end, to + 1);
      // Marked files that were joined have a mark at the start of each.
      if (Arrays.equals(buffer, from, Math.min(to, from + MARK.length), MARK, 0, MARK.length)) {
        from += MARK.length;
      }
      try (JsonParser parser = JSON.createParser(buffer, from, to - from)) {
        if (parser.nextToken() != null) {
          hasRecords = true;
          byte[] text = utf8(fields.text(parser));
          return new Member(Long.toString(line), new ByteArrayInputStream(text));
        }
      } catch (JsonFields.Unusable e) {
        throw error(String.valueOf(e.getMessage()));
      } catch (StreamConstraintsException e) {
        // No other limit of the parser is left on.
        throw error(
            "nested deeper than the limit of "
                + MAX_NESTING
                + " levels; flatten the record, or read the file as lines");
      } catch (JsonProcessingException e) {
        String why = e.getOriginalMessage().split(": | \\(|\n", 2)[0];
        throw error("not valid JSON (" + why + "); give one whole object a line, in UTF-8");
      }
    }
    String missing = hasRecords ? fields.neverFound() : null;
    if (missing != null) {
      throw new IOException(
          "no record has the field '" + missing + "'; name a field that some record has");
    }
    return null;
  }

  @Override
  public void close() {
    // Nothing is held but the buffer.
  }

  /** Reads until the buffer holds a whole line from {@code start}. */
  private int lineLength() throws IOException {
    int at = start;
    while (true) {
      while (at < end && buffer[at] != '\n') {
        at++;
      }
      if (at < end || ended) {
        return at - start;
      }
      if (start > 0) {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        at = end;
        start = 0;
      } else if (end >= MAX_LINE_BYTES) {
        throw error(
            "longer than the limit of "
                + (MAX_LINE_BYTES >> 20)
                + " MiB; split the record, or raise -Xmx");
      } else if (end == buffer.length) {
        buffer = Arrays.copyOf(buffer, (int) Math.min(2L * end, MAX_LINE_BYTES));
      }
      int count = in.read(buffer, end, buffer.length - end);
      ended = count < 0;
      end += Math.max(count, 0);
    }
  }

  /** An escape can give half a surrogate pair, which Java would encode as a question mark. */
  private static byte[] utf8(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        StringBuilder whole = new StringBuilder(text.length());
        text.codePoints()
            .map(c -> Character.getType(c) == Character.SURROGATE ? '\uFFFD' : c)
            .forEach(whole::appendCodePoint);
        return whole.toString().getBytes(UTF_8);
      }
    }
    return text.getBytes(UTF_8);
  }

  private IOException error(String what) {
    return new IOException("line " + line + ": " + what);
  }
}
