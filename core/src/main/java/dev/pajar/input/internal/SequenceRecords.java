package dev.pajar.input.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.input.SystemNames;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The records of FASTA or FASTQ, in constant memory. As a stream it is the letters of the current
 * record, which ends only once its qualities have been checked. LF, CRLF and CR all end a line.
 */
final class SequenceRecords extends BulkStream implements Unpacker.Members {
  /** Stop codons, gaps and unknowns, which a sequence may hold beside letters. */
  static final String SIGNS = "*-.?";

  private static final int MAX_IDENTIFIER_BYTES = 1 << 16;

  /** What each byte of a sequence is stored as, or 0 if it cannot be in one. */
  private static final byte[] AS_IS = alphabet('a');

  private static final byte[] UPPER_CASE = alphabet('A');

  /** A fault in the records, as opposed to one in reading their bytes. */
  static final class Malformed extends IOException {
    private static final long serialVersionUID = 1;

    Malformed(String message) {
      super(message);
    }
  }

  private final Lookahead in;
  private final String file;
  private final boolean fastq;
  private final byte[] alphabet;
  private long line = 1;
  private long lineStart;
  private long headerLine;
  private long letters;
  private boolean inRecord;

  SequenceRecords(Lookahead in, String file, boolean fastq, boolean keepCase) {
    this.in = in;
    this.file = file;
    this.fastq = fastq;
    this.alphabet = keepCase ? AS_IS : UPPER_CASE;
    this.lineStart = in.position();
  }

  private static byte[] alphabet(char storedForSmallA) {
    byte[] stored = new byte[1 << Byte.SIZE];
    for (int i = 0; i <= 'Z' - 'A'; i++) {
      stored['A' + i] = (byte) ('A' + i);
      stored['a' + i] = (byte) (storedForSmallA + i);
    }
    for (int i = 0; i < SIGNS.length(); i++) {
      stored[SIGNS.charAt(i)] = (byte) SIGNS.charAt(i);
    }
    return stored;
  }

  @Override
  public Unpacker.@Nullable Member next() throws IOException {
    if (inRecord) {
      transferTo(OutputStream.nullOutputStream());
    }
    char marker = fastq ? '@' : '>';
    while (in.peek(0) != marker) {
      if (in.peek(0) < 0) {
        return null;
      }
      if (!skipFiller() && !skipComment()) {
        throw damage(line, "a record must start with '" + marker + "'");
      }
    }
    in.at++;
    headerLine = line;
    String identifier = identifier();
    skipLine();
    letters = 0;
    inRecord = true;
    return new Unpacker.Member(identifier.isEmpty() ? file + ":" + headerLine : identifier, this);
  }

  @Override
  protected int readSome(byte[] into, int offset, int count) throws IOException {
    int done = 0;
    while (inRecord && done < count && (done == 0 || in.at < in.end)) {
      int next = in.peek(0);
      if (next >= 0 && alphabet[next] != 0) {
        done += copyLetters(into, offset + done, count - done);
      } else if (next < 0 || (fastq ? next == '+' && atLineStart() : next == '>')) {
        // A '>' inside a line is where a file with no final newline was joined to another.
        inRecord = false;
        if (fastq) {
          skipQualities();
        }
      } else if (!skipFiller()) {
        throw damage(line, describe(next) + " cannot be in a sequence");
      }
    }
    return done == 0 ? -1 : done;
  }

  private int copyLetters(byte[] into, int offset, int room) {
    byte[] bytes = in.bytes;
    int from = in.at;
    int limit = Math.min(room, in.end - from);
    int count = 0;
    for (; count < limit; count++) {
      byte letter = alphabet[Byte.toUnsignedInt(bytes[from + count])];
      if (letter == 0) {
        break;
      }
      into[offset + count] = letter;
    }
    in.at += count;
    letters += count;
    return count;
  }

  /** Qualities may start with '@' and be wrapped, so only their number tells where they end. */
  private void skipQualities() throws IOException {
    if (in.peek(0) < 0) {
      throw damage(headerLine, "the record is truncated before its '+' line");
    }
    skipLine();
    long qualities = 0;
    while (qualities < letters && in.peek(0) >= 0) {
      for (int run = skipVisible(); run > 0; run = skipVisible()) {
        qualities += run;
      }
      if (in.peek(0) >= 0 && !skipSpace()) {
        throw damage(line, describe(in.peek(0)) + " is not a quality");
      }
    }
    if (qualities != letters) {
      throw damage(headerLine, "the record has " + letters + " bases, but not as many qualities");
    }
  }

  private int skipVisible() throws IOException {
    if (in.peek(0) < 0) {
      return 0;
    }
    byte[] bytes = in.bytes;
    int from = in.at;
    int at = from;
    for (int end = in.end; at < end && bytes[at] > ' '; ) {
      at++;
    }
    in.at = at;
    return at - from;
  }

  private String identifier() throws IOException {
    while (in.peek(0) == ' ' || in.peek(0) == '\t') {
      in.at++;
    }
    int length = 0;
    while (in.peek(length) > ' ') {
      if (++length > MAX_IDENTIFIER_BYTES) {
        throw damage(line, "the identifier is longer than " + MAX_IDENTIFIER_BYTES + " bytes");
      }
    }
    in.at += length;
    byte[] bytes = Arrays.copyOfRange(in.bytes, in.at - length, in.at);
    String name = new String(bytes, UTF_8);
    // Only a name with a replacement character can have lost a byte.
    return name.indexOf('\uFFFD') < 0 ? name : SystemNames.documentName(SystemNames.decode(bytes));
  }

  /** Takes white space, a FASTA comment, or the mark of a file that was joined to this one. */
  private boolean skipFiller() throws IOException {
    if (skipSpace() || (!fastq && skipComment())) {
      return true;
    }
    int mark = Transcoder.utf8MarkBytes(in);
    in.at += mark;
    return mark > 0;
  }

  private boolean skipComment() throws IOException {
    boolean found = SequenceSniffer.startsComment(in.peek(0)) && (!inRecord || atLineStart());
    if (found) {
      skipLine();
    }
    return found;
  }

  private boolean skipSpace() throws IOException {
    int next = in.peek(0);
    if (next == '\n' || next == '\r') {
      int length = next == '\r' && in.peek(1) == '\n' ? 2 : 1;
      in.at += length;
      line++;
      lineStart = in.position();
      return true;
    }
    if (next == ' ' || next == '\t') {
      in.at++;
      return true;
    }
    return false;
  }

  private void skipLine() throws IOException {
    for (int next = in.peek(0); next >= 0 && next != '\n' && next != '\r'; next = in.peek(0)) {
      in.at++;
    }
    skipSpace();
  }

  private boolean atLineStart() {
    return in.position() == lineStart;
  }

  private static String describe(int value) {
    return value > ' ' && value <= '~'
        ? "'" + (char) value + "'"
        : "the byte 0x" + Integer.toHexString(value);
  }

  private IOException damage(long at, String what) {
    return new Malformed("line " + at + " is not valid " + (fastq ? "FASTQ: " : "FASTA: ") + what);
  }
}
