package dev.pajar.input.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pajar.input.InputFormat;
import java.io.IOException;
import java.util.Locale;

/**
 * Tells FASTA and FASTQ from text that merely starts with {@code >} or {@code @}, by the lines that
 * follow. It takes no bytes, looks no further than it must, and gives the same answer however the
 * bytes arrive.
 */
final class SequenceSniffer {
  /** Some protein databases have headers of hundreds of kilobytes. */
  private static final int WINDOW_BYTES = 1 << 20;

  /** So many letters in a row are no word. */
  private static final int LONG_RUN = 25;

  private static final int ENOUGH_LETTERS = 200;
  private static final int MIN_BASE_PERCENT = 90;

  /** Amino acids that have a code, but that hardly any protein holds. English is full of them. */
  private static final String RARE_ACIDS = "BJOUZ";

  private static final int LETTERS_PER_RARE_ACID = 20;

  /** What programs print on a line of its own, and the common amino acids happen to spell. */
  private static final String STATUS_WORDS =
      " ACCEPTED ACTIVE CANCELED CANCELLED CHANGED CLEAN CREATED DELETED DENIED EMPTY END ERR EXIT"
          + " FAIL FAILED FALSE FATAL FINISHED IDLE INSTALLED INVALID KILLED LICENSE MISSING NIL PASS"
          + " PASSED PENDING README READY SAVED SKIP SKIPPED START STARTED STARTING VALID WAIT"
          + " WAITING WARN WARNING YES ";

  private final Lookahead in;

  /** Whether the file's name says that it holds sequences, so that their letters need not. */
  private final boolean named;

  private int at;
  private int lines;
  private int statusWords;
  private int rareAcids;
  private int letters;
  private int bases;
  private int iupacCodes;
  private int smallLetters;
  private int longestRun;
  private boolean hasInnerCapital;
  private boolean hasInnerSpace;

  /** Whether the first line could be a heading in Markdown. */
  private boolean hasHeading;

  private SequenceSniffer(Lookahead in, boolean named) {
    this.in = in;
    this.named = named;
  }

  /** Returns {@code FASTA}, {@code FASTQ}, or {@code RAW} for anything else. */
  static InputFormat formatOf(String name, Lookahead in) throws IOException {
    SequenceSniffer sniffer = new SequenceSniffer(in, isNamedAsSequences(name));
    sniffer.at = Transcoder.utf8MarkBytes(in);
    sniffer.skipSpace();
    sniffer.hasHeading = sniffer.peek() == '#';
    while (startsComment(sniffer.peek())) {
      sniffer.skipLine();
    }
    if (sniffer.peek() == '@') {
      return sniffer.isFastq() ? InputFormat.FASTQ : InputFormat.RAW;
    }
    return sniffer.peek() == '>' && sniffer.isFasta() ? InputFormat.FASTA : InputFormat.RAW;
  }

  /** Returns whether a name ends as those of FASTA and FASTQ files do, before any compression. */
  static boolean isNamedAsSequences(String name) {
    int dot = name.lastIndexOf('.');
    return dot >= 0
        && switch (name.substring(dot + 1).toLowerCase(Locale.ROOT)) {
          case "fa", "faa", "fasta", "fastq", "ffn", "fna", "fq" -> true;
          case "bgz", "bz2", "gz", "xz", "zst" -> isNamedAsSequences(name.substring(0, dot));
          default -> false;
        };
  }

  /** Returns where the first line that is neither blank nor a comment starts, or the length. */
  static int afterComments(byte[] bytes, int length) {
    boolean inComment = false;
    for (int at = 0; at < length; at++) {
      inComment = inComment ? bytes[at] != '\n' && bytes[at] != '\r' : startsComment(bytes[at]);
      if (!inComment && !isSpace(bytes[at])) {
        return at;
      }
    }
    return length;
  }

  /** Returns whether a byte, after white space and comments, is the first of a header. */
  static boolean mayStartWith(int value) {
    return value == '>' || value == '@';
  }

  static boolean startsComment(int value) {
    return value == ';' || value == '#';
  }

  static boolean isSpace(int value) {
    return value == ' ' || value == '\t' || value == '\n' || value == '\r';
  }

  private boolean isFasta() throws IOException {
    at++;
    boolean likeQuote = peek() == ' ' || peek() == '>';
    skipLine();
    while (peek() >= 0 && letters < ENOUGH_LETTERS && longestRun < LONG_RUN) {
      if (peek() == '>' || startsComment(peek())) {
        skipLine();
      } else if (!readSequenceLine(SequenceRecords.SIGNS) || (hasInnerSpace && !mostlyBases())) {
        return false;
      }
    }
    if (named) {
      return true;
    }
    if (likeQuote) {
      boolean notWords = longestRun >= LONG_RUN || (hasInnerCapital && !hasHeading);
      return mostlyBases() ? notWords : longestRun >= LONG_RUN && smallLetters == 0;
    }
    return letters > 0 && isUnlikeWords();
  }

  private boolean isFastq() throws IOException {
    while (peek() == '@') {
      skipLine();
      while (peek() != '+') {
        if (peek() < 0 || !readSequenceLine(".") || hasInnerSpace) {
          return false;
        }
        if (longestRun >= LONG_RUN && mostlyBases()) {
          return true;
        }
      }
      if (letters > 0) {
        return named || isUnlikeWords();
      }
      skipLine();
    }
    return false;
  }

  /** Passes a line, or enough of it, and returns whether it may be part of a sequence. */
  private boolean readSequenceLine(String signs) throws IOException {
    int run = 0;
    boolean spaced = false;
    int start = at;
    lines++;
    for (int next = peek(); !endsLine(next); next = peek()) {
      int capital = next >= 'a' && next <= 'z' ? next - 'a' + 'A' : next;
      if (capital >= 'A' && capital <= 'Z') {
        letters++;
        bases += "ACGTUN".indexOf(capital) < 0 ? 0 : 1;
        iupacCodes += "ACGTUNRYSWKMBDHV".indexOf(capital) < 0 ? 0 : 1;
        rareAcids += RARE_ACIDS.indexOf(capital) < 0 ? 0 : 1;
        smallLetters += capital == next ? 0 : 1;
        hasInnerCapital |= capital == next && run > 0;
        hasInnerSpace |= spaced;
        longestRun = Math.max(longestRun, ++run);
      } else if (next == ' ' || next == '\t') {
        spaced = true;
        run = 0;
      } else if (signs.indexOf(next) < 0) {
        // Another file may be joined here. Damage after many bases is for the parser to report.
        boolean joined = (next == '>' && run > 0) || next == 0xEF;
        return joined ? skipToNextHeader() : run >= LONG_RUN && mostlyBases();
      }
      at++;
      if (run >= ENOUGH_LETTERS && mostlyBases()) {
        return true;
      }
    }
    statusWords += isStatusWord(start) ? 1 : 0;
    skipSpace();
    return true;
  }

  private boolean isStatusWord(int start) {
    if (at - start >= LONG_RUN) {
      return false;
    }
    String line = new String(in.bytes, in.at + start, at - start, ISO_8859_1);
    return STATUS_WORDS.contains(" " + line.replace('.', ' ').strip() + " ");
  }

  /** Passes a UTF-8 mark, if any, and returns whether a FASTA header comes next. */
  private boolean skipToNextHeader() throws IOException {
    at += peek() == '>' ? 0 : Transcoder.UTF8_MARK_BYTES;
    return peek() == '>';
  }

  /** IUPAC codes alone are not enough: they spell "Thanks". Nor are capitals: "OK", "FAILED". */
  private boolean isUnlikeWords() {
    boolean nucleotides = iupacCodes == letters && 3 * bases >= 2 * letters;
    if (nucleotides || longestRun >= LONG_RUN) {
      return true;
    }
    boolean residues = iupacCodes == letters || LETTERS_PER_RARE_ACID * rareAcids <= letters;
    boolean masked = hasInnerCapital && (iupacCodes == letters || 2 * smallLetters <= letters);
    return residues && (smallLetters == 0 || masked) && 2 * statusWords < lines;
  }

  private boolean mostlyBases() {
    return letters > 0 && 100L * bases >= (long) MIN_BASE_PERCENT * letters;
  }

  private void skipLine() throws IOException {
    while (!endsLine(peek())) {
      at++;
    }
    skipSpace();
  }

  private void skipSpace() throws IOException {
    while (isSpace(peek())) {
      at++;
    }
  }

  private static boolean endsLine(int value) {
    return value < 0 || value == '\n' || value == '\r';
  }

  private int peek() throws IOException {
    return at < WINDOW_BYTES ? in.peek(at) : -1;
  }
}
