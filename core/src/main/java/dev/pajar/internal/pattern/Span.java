package dev.pajar.internal.pattern;

/**
 * A match of a strand within one line, by the indexes of its bytes. Spans sort as they are told.
 */
public record Span(int strand, int start, int end, int errors) implements Comparable<Span> {
  @Override
  public int compareTo(Span other) {
    return start != other.start ? start - other.start : strand - other.strand;
  }
}
