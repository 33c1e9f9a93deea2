package dev.pajar.input.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.input.InputFormat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;

/** Decodes bytes that arrive a few at a time into a tiny buffer, so that cuts fall everywhere. */
final class Decoded {
  private Decoded() {}

  static Reading reading(InputFormat format, Charset encoding, boolean keepCase) {
    return Reading.DEFAULTS
        .format(format)
        .encoding(encoding)
        .keepCase(keepCase)
        .onOmission((why, name) -> {});
  }

  static List<String> of(String text) throws IOException {
    return of(text.getBytes(UTF_8));
  }

  static List<String> of(byte[] bytes) throws IOException {
    return of(bytes, reading(InputFormat.AUTO, UTF_8, false));
  }

  /** Returns {@code NAME=TEXT} for each document of a file named "f". */
  static List<String> of(byte[] bytes, Reading reading) throws IOException {
    Random random = new Random(bytes.length);
    int most = random.nextBoolean() ? 3 : 5000;
    InputStream pipe =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] into, int offset, int count) {
            return super.read(into, offset, Math.min(count, 1 + random.nextInt(most)));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    List<String> found = new ArrayList<>();
    byte[] buffer = new byte[1 + random.nextInt(most)];
    try (Documents documents = new Documents("f", pipe, true, reading, buffer)) {
      for (Documents.Part part = documents.next(); part != null; part = documents.next()) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        byte[] chunk = new byte[1 + random.nextInt(most)];
        for (int read = 0; read >= 0; read = part.bytes().read(chunk)) {
          text.write(chunk, 0, read);
        }
        found.add(part.name() + "=" + text.toString(UTF_8));
      }
    }
    return found;
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }

  static String word(Random random, String letters, int length) {
    int[] symbols = letters.codePoints().toArray();
    StringBuilder word = new StringBuilder();
    random.ints(length, 0, symbols.length).forEach(i -> word.appendCodePoint(symbols[i]));
    return word.toString();
  }
}
