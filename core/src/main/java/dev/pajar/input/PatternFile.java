package dev.pajar.input;

import dev.pajar.Query;
import dev.pajar.input.internal.BasePatterns;
import dev.pajar.input.internal.Origin;
import dev.pajar.input.internal.PatternBatch;
import dev.pajar.input.internal.PatternParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The patterns of a file: one a line, FASTA, FASTQ or the Pizza&amp;Chili format. These, gzip, and
 * UTF-16 and UTF-32 with a byte-order mark are known by their content. Empty lines are skipped.
 * Immutable. A {@link PatternReader} reads a file of any size in batches.
 *
 * <pre>{@code
 * PatternFile primers = PatternFile.read(Path.of("primers.fa"));
 * long[] counts = index.countAll(primers.patterns());
 * }</pre>
 */
public final class PatternFile {
  private final PatternBatch parsed;

  PatternFile(PatternBatch parsed) {
    this.parsed = parsed;
  }

  /**
   * Reads a file.
   *
   * @throws IOException if it is unreadable or malformed, or holds no pattern
   */
  public static PatternFile read(Path file) throws IOException {
    return read(Input.of(file), InputOptions.defaults());
  }

  /**
   * Reads a stream to its end, as a file of this name. It does not close the stream.
   *
   * @throws IOException if it is unreadable or malformed, or holds no pattern
   */
  public static PatternFile read(String name, InputStream in) throws IOException {
    return read(Input.of(name, in), InputOptions.defaults());
  }

  /**
   * Reads a file or a stream.
   *
   * @param options the archives and compressions to unpack, and the encoding of a file that has no
   *     byte-order mark and is not UTF-8; other settings are ignored
   * @throws IOException if it is unreadable or malformed, or holds no pattern
   */
  public static PatternFile read(Input input, InputOptions options) throws IOException {
    return readOrEmpty(input, options).notEmpty(input);
  }

  /**
   * Reads as {@link #read(Input, InputOptions)} does, but also takes a file with no pattern.
   *
   * @throws IOException if it is unreadable or malformed
   */
  public static PatternFile readOrEmpty(Input input, InputOptions options) throws IOException {
    try (PatternReader reader = PatternReader.open(input, options)) {
      return reader.next(Long.MAX_VALUE);
    }
  }

  /**
   * Reads a file whose lines are pairs of hexadecimal digits. {@code 00ff}, {@code 00 FF} and
   * {@code 0x00 0xff} are the same two bytes.
   *
   * @throws IOException if it is unreadable or malformed, or holds no pattern
   */
  public static PatternFile readHex(Path file) throws IOException {
    return readHex(Input.of(file), InputOptions.defaults());
  }

  /**
   * Reads lines of hexadecimal digits, with options as for {@link #read(Input, InputOptions)}.
   *
   * @throws IOException if it is unreadable or malformed, or holds no pattern
   */
  public static PatternFile readHex(Input input, InputOptions options) throws IOException {
    try (PatternReader reader = PatternReader.openHex(input, options)) {
      return reader.next(Long.MAX_VALUE).notEmpty(input);
    }
  }

  private PatternFile notEmpty(Input input) throws IOException {
    if (parsed.patterns().isEmpty()) {
      throw new IOException(((Origin) input).name() + ": holds no pattern; give one a line");
    }
    return this;
  }

  /**
   * Returns the bytes of one line of {@link #readHex(Path)}. A blank line has none.
   *
   * @throws IllegalArgumentException if it is not pairs of hexadecimal digits
   */
  public static byte[] parseHex(String line) {
    byte[] pattern = PatternParser.fromHex(line);
    if (pattern == null) {
      throw new IllegalArgumentException(
          "the pattern '" + line + "' is not hexadecimal; " + PatternParser.HEX_ADVICE);
    }
    return pattern;
  }

  /**
   * Returns whether a pattern looks like bases among which are IUPAC codes, such as {@code
   * GATTRCA}. Unless a query has {@link dev.pajar.Query#iupac}, such a code matches only itself.
   */
  public static boolean hasAmbiguityCodes(byte[] pattern) {
    return BasePatterns.hasAmbiguityCodes(pattern);
  }

  /** Returns copies of the patterns, in order and with duplicates. None is empty. */
  public List<byte[]> patterns() {
    List<byte[]> copies = new ArrayList<>(parsed.patterns().size());
    for (byte[] pattern : parsed.patterns()) {
      copies.add(pattern.clone());
    }
    return Collections.unmodifiableList(copies);
  }

  /** Returns a query for the patterns, each under its {@linkplain #name name}. */
  public Query query() {
    return Query.anyOf(parsed.patterns()).named(parsed.names());
  }

  /**
   * Returns the identifier of a pattern's FASTA or FASTQ record. Patterns count from 0, and those
   * of other formats have no name.
   *
   * @throws IndexOutOfBoundsException if there is no such pattern
   */
  public Optional<String> name(int pattern) {
    return Optional.of(parsed.names().get(pattern)).filter(name -> !name.isEmpty());
  }

  /**
   * Returns the place of a pattern in the file, from 0. That is more than its place in {@link
   * #patterns} after an empty FASTA or FASTQ record, which gives no pattern.
   *
   * @throws IndexOutOfBoundsException if there is no such pattern
   */
  public int position(int pattern) {
    return parsed.position(pattern);
  }

  /** Returns the number of places in the file: its patterns and its empty records. */
  public int positions() {
    return parsed.records();
  }

  /**
   * Returns whether the file is a list with an empty line, which grep takes for the {@linkplain
   * dev.pajar.Query#orEmpty empty pattern}.
   */
  public boolean hasEmptyLine() {
    return parsed.hasEmptyLine();
  }

  /** Returns a line for people about each thing that may not have been read as it was meant. */
  public List<String> warnings() {
    return List.copyOf(parsed.warnings());
  }
}
