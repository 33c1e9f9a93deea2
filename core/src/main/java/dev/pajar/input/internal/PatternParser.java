package dev.pajar.input.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import dev.pajar.input.InputFormat;
import dev.pajar.internal.concurrent.Budget;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Member;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The patterns of a file, which is unpacked and decoded as any input is. */
public final class PatternParser {
  /** The way out of a pattern that is not hexadecimal. */
  public static final String HEX_ADVICE = "give pairs of hexadecimal digits, such as 00ff";

  private static final String AS_LIST = "if it is a list, put another pattern first";

  /** The least heap that a short pattern takes on its way into a query, with its copies. */
  private static final int PATTERN_BYTES = 128;

  private static final long MAX_PATTERNS = Runtime.getRuntime().maxMemory() / PATTERN_BYTES;

  /** One record this short may as well be a list, unless it is mostly bases. */
  private static final int WORD_LETTERS = 25;

  private final List<byte[]> patterns = new ArrayList<>();
  private final List<@Nullable String> names = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** For each empty record, in order, how many patterns come before it. */
  private final List<Integer> emptyRecords = new ArrayList<>();

  private final Charset encoding;
  private String file;
  private boolean hasEmptyLine;

  private PatternParser(String file, Charset encoding) {
    this.file = file;
    this.encoding = encoding;
  }

  /**
   * Reads an input to its end. With {@code hex}, it is a list of lines of hexadecimal digits.
   *
   * @param given has the unpackers, and the encoding of a file that has no byte-order mark and is
   *     not UTF-8
   */
  public static PatternParser parse(Origin origin, boolean hex, Reading given) throws IOException {
    String name = origin.name();
    PatternParser parser = new PatternParser(name, given.encoding());
    Reading reading =
        Reading.DEFAULTS
            .unpacking(given.unpackers())
            .dividing(new Whole())
            .onOmission(new Warnings(parser.warnings::add, "InputOptions.encoding"));
    try (InputStream in = origin.open();
        Documents files =
            new Documents(name, in, false, reading, new byte[Documents.BUFFER_BYTES])) {
      for (Documents.Part part = files.next(); part != null; part = files.next()) {
        parser.file = part.file();
        parser.read(part.bytes(), hex);
      }
    }
    return parser;
  }

  /** Returns the bytes of pairs of digits, which {@code 0x} may start and white space separate. */
  public static byte @Nullable [] fromHex(String digits) {
    byte[] bytes = new byte[digits.length() / 2];
    int count = 0;
    for (int at = 0; at < digits.length(); ) {
      if (digits.charAt(at) == ' ' || digits.charAt(at) == '\t') {
        at++;
        continue;
      }
      at += digits.regionMatches(true, at, "0x", 0, 2) ? 2 : 0;
      if (at + 2 > digits.length()
          || !HexFormat.isHexDigit(digits.charAt(at))
          || !HexFormat.isHexDigit(digits.charAt(at + 1))) {
        return null;
      }
      bytes[count++] = (byte) HexFormat.fromHexDigits(digits, at, at + 2);
      at += 2;
    }
    return Arrays.copyOf(bytes, count);
  }

  public List<byte[]> patterns() {
    return patterns;
  }

  /** Returns for each pattern the identifier of its record, or null. */
  public List<@Nullable String> names() {
    return names;
  }

  /** Returns how many patterns and empty records there are. */
  public int records() {
    return patterns.size() + emptyRecords.size();
  }

  /** Returns how many patterns and empty records come before a pattern. */
  public int position(int pattern) {
    Objects.checkIndex(pattern, patterns.size());
    int low = 0;
    for (int high = emptyRecords.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (emptyRecords.get(middle) <= pattern) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return pattern + low;
  }

  public boolean hasEmptyLine() {
    return hasEmptyLine;
  }

  public List<String> warnings() {
    return warnings;
  }

  private void read(InputStream in, boolean hex) throws IOException {
    int limit = (int) Math.min(1 << 30, Budget.PATTERN_FILE.bytes());
    byte[] bytes = in.readNBytes(limit);
    if (bytes.length == limit) {
      throw new IOException(
          file + ": the patterns reach the limit of " + (limit >> 20) + " MiB; split the file");
    }
    // Latin-1 keeps every byte.
    String text = new String(bytes, ISO_8859_1);
    List<byte[]> fixedLength = hex ? null : PizzaChili.patterns(file, text);
    if (fixedLength != null) {
      for (byte[] pattern : fixedLength) {
        add(pattern, null);
      }
      return;
    }
    if (!encoding.equals(UTF_8) && isForeign(bytes)) {
      bytes = decode(bytes);
      text = new String(bytes, ISO_8859_1);
    }
    if (hex) {
      readLines(text, true);
      return;
    }
    Lookahead ahead = lookahead(bytes);
    InputFormat format = SequenceSniffer.formatOf(file, ahead);
    if (format != InputFormat.RAW) {
      readRecords(new SequenceRecords(ahead, file, format == InputFormat.FASTQ, true), format);
      return;
    }
    int first = patterns.size();
    readLines(text, false);
    doubtList(bytes, patterns.subList(first, patterns.size()));
  }

  private byte[] decode(byte[] bytes) throws IOException {
    try {
      return new Transcoder(lookahead(bytes), encoding).readAllBytes();
    } catch (IOException e) {
      throw new IOException(file + ": is neither UTF-8 nor " + encoding + "; save it as UTF-8", e);
    }
  }

  private static Lookahead lookahead(byte[] bytes) {
    return new Lookahead(new ByteArrayInputStream(bytes), new byte[Documents.BUFFER_BYTES]);
  }

  private static boolean isForeign(byte[] bytes) {
    return !Utf8.isWellFormed(bytes) || looksLikeUtf16(bytes);
  }

  /** A lone CR ends a line only in a file that has no LF. */
  private void readLines(String text, boolean hex) throws IOException {
    char lineEnd = text.indexOf('\n') < 0 ? '\r' : '\n';
    boolean warned = false;
    for (int start = 0, number = 1; start < text.length(); number++) {
      int end = text.indexOf(lineEnd, start);
      end = end < 0 ? text.length() : end;
      // Marked files that were joined have a mark at the start of each.
      start += text.startsWith(Transcoder.UTF8_MARK, start) ? Transcoder.UTF8_MARK_BYTES : 0;
      String line =
          text.substring(start, end > start && text.charAt(end - 1) == '\r' ? end - 1 : end);
      start = end + 1;
      byte[] pattern = hex ? fromHex(line) : line.getBytes(ISO_8859_1);
      if (pattern == null) {
        throw new IOException(
            file + ":" + number + ": the pattern is not hexadecimal; " + HEX_ADVICE);
      }
      if (pattern.length > 0) {
        add(pattern, null);
      } else {
        hasEmptyLine = true;
      }
      // An editor does not show it, and it changes the answer.
      if (!hex && !warned && (line.endsWith(" ") || line.endsWith("\t"))) {
        warnings.add(file + ":" + number + ": white space at the end of a pattern is part of it");
        warned = true;
      }
    }
  }

  private void doubtList(byte[] bytes, List<byte[]> list) {
    if (isForeign(bytes)) {
      warnings.add(
          file
              + ": not UTF-8 text, so its patterns are taken as bytes; if it is text, save it as UTF-8");
    }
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

  private void readRecords(SequenceRecords records, InputFormat format) throws IOException {
    int first = patterns.size();
    int emptyBefore = emptyRecords.size();
    String firstEmpty = "";
    try {
      for (Unpacker.Member record = records.next(); record != null; record = records.next()) {
        byte[] letters = records.readAllBytes();
        if (letters.length > 0) {
          add(letters, record.name());
        } else {
          firstEmpty = firstEmpty.isEmpty() ? record.name() : firstEmpty;
          emptyRecords.add(patterns.size());
        }
      }
    } catch (IOException e) {
      throw patterns.size() < MAX_PATTERNS
          ? new IOException(file + ": " + e.getMessage() + "; correct it or, " + AS_LIST, e)
          : e;
    }
    int empty = emptyRecords.size() - emptyBefore;
    if (empty > 0) {
      String which =
          empty == 1 ? " is empty, and has" : " and " + (empty - 1) + " more are empty, and have";
      warnings.add(file + ": the record " + firstEmpty + which + " no hit");
    }
    if (format == InputFormat.FASTA
        && patterns.size() == first + 1
        && mayBeWords(patterns.get(first))) {
      warnings.add(file + ": read as one FASTA record; " + AS_LIST);
    }
  }

  private static boolean mayBeWords(byte[] letters) {
    int bases = 0;
    for (byte letter : letters) {
      bases += "ACGTUNacgtun".indexOf(letter) < 0 ? 0 : 1;
    }
    return letters.length < WORD_LETTERS && 3 * bases < 2 * letters.length;
  }

  private void add(byte[] pattern, @Nullable String name) throws IOException {
    if (patterns.size() >= MAX_PATTERNS) {
      throw new IOException(
          file
              + ": passes the limit of "
              + MAX_PATTERNS
              + " patterns; split the file, or raise -Xmx");
    }
    patterns.add(pattern);
    names.add(name);
  }

  /** A format of one record, by which the decoded text of each file is had undivided. */
  private static final class Whole implements Unpacker, Unpacker.Members {
    private @Nullable Member text;

    @Override
    public String name() {
      return "patterns";
    }

    @Override
    public boolean recognises(byte[] head) {
      return false;
    }

    @Override
    public Members open(InputStream in) {
      text = new Member("1", in);
      return this;
    }

    @Override
    public @Nullable Member next() {
      Member next = text;
      text = null;
      return next;
    }

    @Override
    public void close() {
      text = null;
    }
  }
}
