package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads patterns, one a line. Text with a byte-order mark is decoded; all else is bytes. */
final class PatternFile {
  private static final String MARK = "\uFEFF";

  /** The mark of UTF-32LE starts with that of UTF-16LE, so it is tried first. */
  private static final List<String> MARKED_ENCODINGS =
      List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

  private PatternFile() {}

  static List<byte[]> read(Input file, Streams streams) throws IOException {
    byte[] bytes = withoutMark(file, contents(file, streams));
    if (!SystemText.isUtf8(bytes) || looksLikeUtf16(bytes)) {
      streams.tell(
          file.name()
              + ": not UTF-8 text, so its patterns are taken as bytes; if it is text, save it as"
              + " UTF-8");
    }
    // Latin-1 keeps every byte. A lone CR ends a line only in a file that has no LF.
    String text = new String(bytes, ISO_8859_1);
    List<byte[]> patterns = new ArrayList<>();
    int blank = 0;
    for (String line : text.split(text.contains("\n") ? "\r?\n|\r\\z" : "\r", -1)) {
      if (line.isEmpty()) {
        blank = patterns.size() + 1;
      } else if (blank > 0) {
        throw new IllegalArgumentException(
            file.name() + ":" + blank + ": the pattern is empty; remove the blank line");
      } else {
        patterns.add(line.getBytes(ISO_8859_1));
      }
    }
    if (patterns.isEmpty()) {
      throw new IllegalArgumentException(file.name() + ": holds no pattern; give one a line");
    }
    noteTrailingSpace(file, patterns, streams);
    return patterns;
  }

  /** An editor does not show it, and it changes the answer. */
  private static void noteTrailingSpace(Input file, List<byte[]> patterns, Streams streams) {
    for (int i = 0; i < patterns.size(); i++) {
      byte[] pattern = patterns.get(i);
      byte last = pattern[pattern.length - 1];
      if (last == ' ' || last == '\t') {
        streams.tell(
            file.name() + ":" + (i + 1) + ": white space at the end of a pattern is part of it");
        return;
      }
    }
  }

  private static byte[] contents(Input file, Streams streams) throws IOException {
    if (file.kind() == Input.Kind.DIRECTORY) {
      throw new IllegalArgumentException(file.name() + ": is a directory; give -f a file");
    }
    try (InputStream in = file.open(streams)) {
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      in.transferTo(all);
      return all.toByteArray();
    }
  }

  private static byte[] withoutMark(Input file, byte[] bytes) {
    for (String encoding : MARKED_ENCODINGS) {
      Charset charset = Charset.forName(encoding);
      byte[] mark = MARK.getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(mark.length, bytes.length)))) {
        try {
          ByteBuffer rest = ByteBuffer.wrap(bytes, mark.length, bytes.length - mark.length);
          String text = charset.newDecoder().decode(rest).toString();
          // Marked files that were joined have a mark at the start of each.
          return text.replace("\n" + MARK, "\n").getBytes(UTF_8);
        } catch (CharacterCodingException e) {
          throw new IllegalArgumentException(
              file.name() + ": marked as " + encoding + ", which it is not; save it as UTF-8", e);
        }
      }
    }
    return bytes;
  }

  /** A zero byte beside a line feed, or in every other place, is more likely UTF-16 than meant. */
  private static boolean looksLikeUtf16(byte[] bytes) {
    int zeros = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == 0) {
        zeros++;
        if ((i ^ 1) < bytes.length && bytes[i ^ 1] == '\n') {
          return bytes.length % 2 == 0;
        }
      }
    }
    return zeros > 1 && 2 * zeros == bytes.length;
  }
}
