package dev.pajar.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.formats.Archives;
import dev.pajar.formats.Formats;
import dev.pajar.input.Input;
import dev.pajar.input.InputFormat;
import dev.pajar.input.InputOptions;
import dev.pajar.input.PatternFile;
import dev.pajar.input.internal.Documents;
import dev.pajar.input.internal.Reading;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Any bytes give documents or an error that names the file, and the same however they arrive. They
 * also give patterns or an error. The first byte chooses the format and the encoding.
 */
public final class InputFuzzer {
  private static final int MAX_BYTES = 1 << 18;
  private static final int JSON_LINES = InputFormat.values().length;
  private static final int SHIFT_JIS = 8;
  private static final String TOO_LONG = "too long";

  private InputFuzzer() {}

  static List<byte[]> seeds() throws IOException {
    String fasta = ">a b\nACGTn\r\nAC\n\n>c\n>d\nGG";
    List<byte[]> files = new ArrayList<>();
    for (String text :
        List.of(
            fasta,
            "@a\nACGT\n+\n@III\n@b\nA\n+\nI\n",
            "\uFEFFcafé\r\n\n00ff",
            "# number=2 length=2 file=f\nab\nc")) {
      files.add(text.getBytes(UTF_8));
      files.add(text.getBytes(UTF_16));
      files.add(Archives.gzip(text.getBytes(UTF_8)));
    }
    for (String format : List.of("tar", "zip", "bzip2", "xz", "zstd")) {
      files.add(
          Archives.pack(
              format, "a=" + fasta, "d/".repeat(60) + "b=" + new String(files.get(2), ISO_8859_1)));
    }
    List<byte[]> seeds = new ArrayList<>();
    files.forEach(file -> seeds.add(Archives.join(new byte[1], file)));
    seeds.add(
        ((char) JSON_LINES + "{\"t\":\"a\\u00e9\",\"u\":[1,{}]}\n{\"t\":null}").getBytes(UTF_8));
    seeds.add(((char) SHIFT_JIS + "藁の山\n").getBytes(Charset.forName("Shift_JIS")));
    return seeds;
  }

  public static void fuzzerInitialize() throws IOException {
    Seeds.write(seeds());
  }

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    if (data.length == 0) {
      return;
    }
    Reading reading = reading(data[0]);
    byte[] file = Arrays.copyOfRange(data, 1, data.length);
    String atOnce = documents(new ByteArrayInputStream(file), reading);
    if (atOnce.equals(TOO_LONG)) {
      return;
    }
    String slowly = documents(Archives.trickle(file), reading);
    if (!atOnce.equals(slowly)) {
      throw new AssertionError("at once: " + atOnce + "\nslowly: " + slowly);
    }
    if (reading.format() == InputFormat.AUTO) {
      patterns(file, data[0] < 0);
    }
  }

  /** Returns {@code NAME=TEXT} for each document of an input, end to end, or "refused". */
  static String documents(byte[] data) throws IOException {
    return documents(new ByteArrayInputStream(data, 1, data.length - 1), reading(data[0]));
  }

  private static Reading reading(byte choice) {
    int format = (choice & (SHIFT_JIS - 1)) % (JSON_LINES + 1);
    InputOptions options =
        format == JSON_LINES
            ? Formats.jsonLines("t")
            : Formats.all().format(InputFormat.values()[format]);
    return (Reading)
        options
            .encoding((choice & SHIFT_JIS) == 0 ? UTF_8 : Charset.forName("Shift_JIS"))
            .onOmission((reason, name) -> {});
  }

  private static String documents(InputStream in, Reading reading) throws IOException {
    StringBuilder all = new StringBuilder();
    try (Documents documents = new Documents("file", in, true, reading, new byte[16])) {
      for (Documents.Part part = documents.next(); part != null; part = documents.next()) {
        all.append(part.name())
            .append('=')
            .append(new String(part.bytes().readNBytes(MAX_BYTES), ISO_8859_1));
        if (all.length() >= MAX_BYTES) {
          return TOO_LONG;
        }
      }
      return all.toString();
    } catch (FileSystemException refused) {
      return "refused";
    }
  }

  /** Returns the number of patterns in a file, or 0 if it is refused. */
  static int patterns(byte[] file, boolean hex) {
    Input input = Input.of("file", new ByteArrayInputStream(file));
    InputOptions options = InputOptions.defaults();
    try {
      List<byte[]> patterns =
          (hex ? PatternFile.readHex(input, options) : PatternFile.read(input, options)).patterns();
      if (patterns.stream().anyMatch(pattern -> pattern.length == 0)) {
        throw new AssertionError("an empty pattern");
      }
      return patterns.size();
    } catch (IOException refused) {
      if (!refused.getMessage().startsWith("file")) {
        throw new AssertionError("the error does not name the file", refused);
      }
      return 0;
    }
  }
}
