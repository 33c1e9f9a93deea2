package dev.pajar.input.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Bytes;
import dev.pajar.input.InputFormat;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the patterns of a file in batches. The file is unpacked and decoded as any input is. */
public final class PatternParser implements Closeable {
  /** The way out of a pattern that is not hexadecimal. */
  public static final String HEX_ADVICE = "give pairs of hexadecimal digits, such as 00ff";

  /** A file with no line feed in so many bytes is read whole, to learn how its lines end. */
  private static final int HEAD_BYTES = 1 << 20;

  /** The patterns of one file or member, in its format. */
  @FunctionalInterface
  interface Source {
    /** Adds the next few, and returns false once there are no more. */
    boolean addTo(PatternBatch batch) throws IOException;
  }

  private final boolean hex;
  private final Charset encoding;
  private final InputStream in;
  private final Documents files;
  private PatternBatch batch = new PatternBatch();
  private @Nullable Source source;
  private boolean hasEnded;

  /**
   * Opens an input. With {@code hex}, it is a list of lines of hexadecimal digits.
   *
   * @param given has the unpackers, and the encoding of a file that has no byte-order mark and is
   *     not UTF-8
   */
  public PatternParser(Origin origin, boolean hex, Reading given) throws IOException {
    this.hex = hex;
    encoding = given.encoding();
    Reading reading =
        Reading.DEFAULTS
            .unpacking(given.unpackers())
            .dividing(new Whole())
            .onOmission(new Warnings(line -> batch.warnings().add(line), "InputOptions.encoding"));
    in = origin.open();
    files = new Documents(origin.name(), in, false, reading, new byte[Documents.BUFFER_BYTES]);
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

  /** Returns false once a batch has met the end. */
  public boolean hasNext() {
    return !hasEnded;
  }

  /** Reads until the patterns take about so many bytes of the heap, or the input ends. */
  public PatternBatch next(long weight) throws IOException {
    while (!hasEnded && batch.weight() < weight) {
      if (source == null) {
        Documents.Part part = files.next();
        hasEnded = part == null;
        source = part == null ? null : open(part.file(), part.bytes());
      } else if (!source.addTo(batch)) {
        source = null;
      }
    }
    PatternBatch full = batch;
    batch = new PatternBatch();
    return full;
  }

  @Override
  public void close() throws IOException {
    try (in) {
      files.close();
    }
  }

  private Source open(String file, InputStream bytes) throws IOException {
    Lookahead ahead = new Lookahead(bytes, new byte[Documents.BUFFER_BYTES]);
    int length = 0;
    while (length < HEAD_BYTES && ahead.peek(length) >= 0 && ahead.peek(length) != '\n') {
      length++;
    }
    boolean needsAll =
        ahead.peek(length) != '\n'
            || !encoding.equals(UTF_8)
            || ahead.startsWith(PizzaChili.START.chars().toArray());
    return needsAll ? openWhole(file, ahead) : open(file, ahead, '\n');
  }

  private Source openWhole(String file, InputStream all) throws IOException {
    byte[] bytes = all.readNBytes(PatternBatch.maxBytes());
    if (bytes.length == PatternBatch.maxBytes()) {
      throw PatternBatch.tooManyBytes(file);
    }
    List<byte[]> fixedLength =
        hex ? null : PizzaChili.patterns(file, new String(bytes, ISO_8859_1));
    if (fixedLength != null) {
      Iterator<byte[]> patterns = fixedLength.iterator();
      return into -> {
        if (patterns.hasNext()) {
          into.add(file, patterns.next(), "");
        }
        return patterns.hasNext();
      };
    }
    if (!encoding.equals(UTF_8) && PatternLines.isForeign(bytes)) {
      bytes = decode(file, bytes);
    }
    // A lone CR ends a line only in a file that has no LF.
    return open(file, lookahead(bytes), Bytes.contains(bytes, (byte) '\n') ? '\n' : '\r');
  }

  private Source open(String file, Lookahead ahead, char lineEnd) throws IOException {
    InputFormat format = hex ? InputFormat.RAW : SequenceSniffer.formatOf(file, ahead);
    return format == InputFormat.RAW
        ? new PatternLines(file, ahead, hex, lineEnd)
        : new PatternRecords(file, ahead, format);
  }

  private byte[] decode(String file, byte[] bytes) throws IOException {
    try {
      return new Transcoder(lookahead(bytes), encoding).readAllBytes();
    } catch (IOException e) {
      throw new IOException(file + ": is neither UTF-8 nor " + encoding + "; save it as UTF-8", e);
    }
  }

  private static Lookahead lookahead(byte[] bytes) {
    return new Lookahead(new ByteArrayInputStream(bytes), new byte[Documents.BUFFER_BYTES]);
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
