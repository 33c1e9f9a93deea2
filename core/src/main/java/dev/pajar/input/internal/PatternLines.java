package dev.pajar.input.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Utf8;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The patterns of a list, which has one a line. It reads many lines at a time. */
final class PatternLines implements PatternParser.Source {
  private static final int CHUNK_BYTES = 1 << 16;

  private final String file;
  private final Lookahead in;
  private final boolean hex;
  private final char lineEnd;
  private long lines;
  private boolean warnedOfSpace;
  private boolean warnedOfEncoding;

  PatternLines(String file, Lookahead in, boolean hex, char lineEnd) {
    this.file = file;
    this.in = in;
    this.hex = hex;
    this.lineEnd = lineEnd;
  }

  /** Returns whether some text is not UTF-8. */
  static boolean isForeign(byte[] bytes) {
    return !Utf8.isWellFormed(bytes) || looksLikeUtf16(bytes);
  }

  @Override
  public boolean addTo(PatternBatch batch) throws IOException {
    byte[] bytes = in.readNBytes(wholeLines());
    boolean isFirst = lines == 0;
    int first = batch.patterns().size();
    // Latin-1 keeps every byte.
    addLines(new String(bytes, ISO_8859_1), batch);
    boolean hasMore = in.peek(0) >= 0;
    // A chunk of UTF-16 may end inside its last line feed.
    boolean lacksZero = hasMore && bytes.length % 2 == 1 && in.peek(0) == 0;
    if (!hex
        && !warnedOfEncoding
        && isForeign(lacksZero ? Arrays.copyOf(bytes, bytes.length + 1) : bytes)) {
      batch
          .warnings()
          .add(
              file
                  + ": not UTF-8 text, so its patterns are taken as bytes; if it is text, save it as UTF-8");
      warnedOfEncoding = true;
    }
    if (!hex && isFirst) {
      doubtList(bytes, batch.patterns().subList(first, batch.patterns().size()), batch.warnings());
    }
    return hasMore;
  }

  /** Returns the length of the next few lines. */
  private int wholeLines() throws IOException {
    int length = CHUNK_BYTES;
    for (int next = in.peek(length); next >= 0 && next != lineEnd; next = in.peek(length)) {
      if (++length >= PatternBatch.maxBytes()) {
        throw PatternBatch.tooManyBytes(file);
      }
    }
    return length + 1;
  }

  private void addLines(String text, PatternBatch batch) throws IOException {
    for (int start = 0; start < text.length(); ) {
      lines++;
      int end = text.indexOf(lineEnd, start);
      end = end < 0 ? text.length() : end;
      // Marked files that were joined have a mark at the start of each.
      start += text.startsWith(Transcoder.UTF8_MARK, start) ? Transcoder.UTF8_MARK_BYTES : 0;
      String line =
          text.substring(start, end > start && text.charAt(end - 1) == '\r' ? end - 1 : end);
      start = end + 1;
      byte[] pattern = hex ? PatternParser.fromHex(line) : line.getBytes(ISO_8859_1);
      if (pattern == null) {
        throw new IOException(
            file + ":" + lines + ": the pattern is not hexadecimal; " + PatternParser.HEX_ADVICE);
      }
      if (pattern.length > 0) {
        batch.add(file, pattern, "");
      } else {
        batch.addEmptyLine();
      }
      // An editor does not show it, and it changes the answer.
      if (!hex && !warnedOfSpace && (line.endsWith(" ") || line.endsWith("\t"))) {
        batch
            .warnings()
            .add(file + ":" + lines + ": white space at the end of a pattern is part of it");
        warnedOfSpace = true;
      }
    }
  }

  private void doubtList(byte[] bytes, List<byte[]> list, List<String> warnings) {
    if (BasePatterns.isTable(list)) {
      warnings.add(
          file
              + ": seems to be a table of sequences, but each whole line is one pattern; to search"
              + " for the sequences, give them alone, or as FASTA to keep their names");
      return;
    }
    String remark =
        UnreadSequences.remark(
            "", Arrays.copyOf(bytes, Math.min(bytes.length, Unpacker.HEAD_BYTES)));
    int marker = list.isEmpty() ? 0 : list.get(0)[0];
    // A list of annotations or handles is no damaged FASTQ.
    if (marker == '>' || (marker == '@' && !list.stream().allMatch(line -> line[0] == '@'))) {
      warnings.add(
          file
              + ": starts with '"
              + (char) marker
              + "' but is not "
              + (marker == '>' ? "FASTA" : "FASTQ")
              + ", so each line is a pattern; if that is meant, put another pattern first");
    } else if (remark != null) {
      warnings.add(file + " (" + remark + "): not read as sequences, so each line is a pattern");
    }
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
