package dev.pajar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.results.Shown;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A line of a document, from {@link Haystack#lines(Query)}. It ends at the byte {@code \n}, or at
 * the end of the document.
 */
public final class Line {
  private final Document document;
  private final long number;
  private final long offset;
  private final long length;
  private final boolean context;
  private final Shown shown;

  Line(Document document, long number, long offset, long length, boolean context, Shown shown) {
    this.document = document;
    this.number = number;
    this.offset = offset;
    this.length = length;
    this.context = context;
    this.shown = shown;
  }

  /** Returns this line, in its document under another number. */
  Line in(Document renumbered) {
    return new Line(renumbered, number, offset, length, context, shown);
  }

  Line asContext() {
    return new Line(document, number, offset, length, true, shown);
  }

  /** Returns the document that holds this line. */
  public Document document() {
    return document;
  }

  /** Returns the number of this line in its document, from 1. */
  public long number() {
    return number;
  }

  /** Returns where this line starts in its document, in bytes from 0. */
  public long offset() {
    return offset;
  }

  /** Returns the bytes in the whole line, without its {@code \n}. A snippet has fewer. */
  public long length() {
    return length;
  }

  /**
   * Returns whether no match starts in this line, which is {@linkplain LineView#context near} one.
   */
  public boolean isContext() {
    return context;
  }

  /** Returns how many bytes of the line come before {@link #bytes}: 0, unless that is a snippet. */
  public long skipped() {
    return shown.skipped();
  }

  /**
   * Returns the line without its {@code \n}, or a {@linkplain LineView#snippets snippet} of it; a
   * {@code \r} is kept. The array is this object's own, not a copy, and the index does not share
   * it.
   */
  public byte[] bytes() {
    return shown.bytes();
  }

  /**
   * Returns a view of {@link #bytes}. For a {@linkplain LineView#borrowing borrowed} line it copies
   * nothing.
   */
  public Text content() {
    return shown.text();
  }

  /**
   * Returns the matches that lie wholly in {@link #bytes}, in order, with their offsets in the
   * document. They are found when asked for. There are none if the query reports {@linkplain
   * Query#ends ends}. A line of context has some only if the query is {@linkplain Query#invert
   * inverted} and the line is not cut.
   */
  public List<Match> matches() {
    boolean isInverted = shown.patterns().options().has(MatchOptions.Mode.INVERT);
    boolean hasMatches = isInverted ? context && content().length() == length : !context;
    return hasMatches ? shown.matches(document, offset) : List.of();
  }

  /**
   * Returns what turns offsets in the document, such as a match's, into indexes of {@link #text}.
   */
  public CharOffsets charOffsets() {
    return new CharOffsets(text(), offset + skipped(), bytes());
  }

  /** Returns the bytes read as UTF-8, with U+FFFD for those that are not valid. */
  public String text() {
    return new String(bytes(), UTF_8);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Line line
        && document.equals(line.document)
        && number == line.number
        && offset == line.offset
        && length == line.length
        && context == line.context
        && skipped() == line.skipped()
        && Arrays.equals(bytes(), line.bytes());
  }

  @Override
  public int hashCode() {
    return Objects.hash(document, number);
  }

  /** Returns {@code NAME:NUMBER:TEXT}, with dashes for context, as {@code grep -Hn} prints it. */
  @Override
  public String toString() {
    char separator = context ? '-' : ':';
    return document.name() + separator + number + separator + text();
  }
}
