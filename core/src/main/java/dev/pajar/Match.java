package dev.pajar;

import dev.pajar.internal.results.MatchContent;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place where a pattern of a {@link Query} matches. Immutable. */
public final class Match {
  private final int pattern;
  private final Document document;
  private final long offset;
  private final int length;
  private final boolean reverse;
  private final MatchContent content;

  Match(
      int pattern,
      Document document,
      long offset,
      int length,
      boolean reverse,
      MatchContent content) {
    this.pattern = pattern;
    this.document = document;
    this.offset = offset;
    this.length = length;
    this.reverse = reverse;
    this.content = content;
  }

  /** Returns this match, in its document under another number. */
  Match in(Document renumbered) {
    return new Match(pattern, renumbered, offset, length, reverse, content);
  }

  /** Returns which of the query's patterns matches, from 0. */
  public int pattern() {
    return pattern;
  }

  /** Returns the {@linkplain Query#named name} of that pattern, if it has one. */
  public Optional<String> patternName() {
    return Optional.of(content.patternName()).filter(name -> !name.isEmpty());
  }

  /**
   * Returns the {@linkplain Searchable#source source} of its document: the file of a FASTA or FASTQ
   * record, and otherwise the document's own name.
   *
   * @throws IllegalStateException if an index must look it up, and its file is closed
   */
  public String source() {
    return content.source();
  }

  /** Returns the document that holds all of the match. */
  public Document document() {
    return document;
  }

  /** Returns where the match starts in its document, in bytes from 0, whichever its strand. */
  public long offset() {
    return offset;
  }

  /** Returns the bytes that it covers. An inexact match may have more or fewer than its pattern. */
  public int length() {
    return length;
  }

  /** Returns the offset just after its last byte. */
  public long end() {
    return offset + length;
  }

  /**
   * Returns its mismatches, or its edit distance from the pattern. An index may extract it for
   * this, as for {@link #bytes}.
   */
  public int errors() {
    return content.errors();
  }

  /**
   * Returns a copy of the bytes that it covers, as they are stored. An index may extract them now.
   *
   * @throws IllegalStateException if it must, and its file is closed
   */
  public byte[] bytes() {
    return content.bytes();
  }

  /** Returns whether it is of the pattern's {@linkplain Query#bothStrands reverse complement}. */
  public boolean isReverse() {
    return reverse;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Match match
        && pattern == match.pattern
        && document.equals(match.document)
        && offset == match.offset
        && length == match.length
        && reverse == match.reverse;
  }

  @Override
  public int hashCode() {
    return Objects.hash(pattern, document, offset, reverse);
  }

  /** Returns a description for people, whose form may change between releases. */
  @Override
  public String toString() {
    String strand = reverse ? " reversed" : "";
    return document.name() + ":" + offset + "+" + length + " pattern " + pattern + strand;
  }
}
