package dev.pajar;

import dev.pajar.internal.results.Access;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Indexed documents: a {@link DocumentIndex}, a {@link DocumentCollection}, or {@linkplain #union
 * several as one}. Immutable, and safe for any number of threads.
 *
 * <p>Patterns mean what they do to a {@link Searcher}, and fail as they do there. All that {@link
 * Haystack} says holds here too.
 */
public sealed interface Searchable extends Haystack
    permits DocumentIndex, DocumentCollection, Union {
  /**
   * Returns a view of several indexes as one, whatever their algorithms. Its documents are theirs,
   * numbered on from one to the next. It works while they are all open.
   *
   * <p>Give {@link #extract} and {@link #isSequence} the documents that the union returns. A part's
   * own document, or one made from its components, is refused if it may stand for several documents
   * whose answers differ.
   *
   * @throws IllegalArgumentException if they have more than {@link Integer#MAX_VALUE} documents
   */
  static Searchable union(List<? extends Searchable> parts) {
    return new Union(parts);
  }

  /** Returns the sum of the lengths of the documents. */
  long length();

  /** Returns every document, in the order added, as a view that reads each when it is asked for. */
  List<Document> documents();

  /** Returns the first document that has a name. It reads the names up to that one. */
  default Optional<Document> document(String name) {
    return documents().stream().filter(each -> each.name().equals(name)).findFirst();
  }

  @Override
  List<Document> documents(Query query);

  /** Returns the documents that hold a pattern, in order. */
  default List<Document> documents(byte[] pattern) {
    return documents(Query.of(pattern));
  }

  /** Returns the documents that hold a pattern, in order. */
  default List<Document> documents(String pattern) {
    return documents(Query.of(pattern));
  }

  @Override
  default long count(Query query) {
    return Haystack.super.count(query);
  }

  /** Returns the number of occurrences. */
  long count(byte[] pattern);

  /** Returns the number of occurrences. */
  default long count(String pattern) {
    return count(Utf8.encode(pattern));
  }

  @Override
  long[] countAll(Query query);

  /**
   * Returns the count of each pattern, in their order. An index does this faster than one at a
   * time.
   */
  default long[] countAll(List<byte[]> patterns) {
    return countAll(Query.anyOf(patterns));
  }

  @Override
  List<DocumentCount> countByDocument(Query query);

  @Override
  default List<DocumentCount> top(Query query, int k) {
    return Haystack.super.top(query, k);
  }

  /**
   * Returns every occurrence, by document and then by offset. The list takes eight bytes for each.
   *
   * @throws InsufficientMemoryException if there are too many to hold; stream them instead
   */
  List<Occurrence> locate(byte[] pattern);

  /** Returns every occurrence, by document and then by offset. */
  default List<Occurrence> locate(String pattern) {
    return locate(Utf8.encode(pattern));
  }

  /**
   * Streams every occurrence, in no set order and without holding them.
   *
   * @return whether the sink took them all
   */
  boolean locate(byte[] pattern, Predicate<Occurrence> sink);

  @Override
  boolean matches(Query query, Predicate<Match> sink);

  @Override
  default List<Match> matches(Query query) {
    return Haystack.super.matches(query);
  }

  @Override
  boolean lines(Query query, LineView view, Predicate<Line> sink);

  @Override
  List<Line> lines(Query query);

  /** Returns each line where an occurrence starts, as {@link #lines(Query)} does. */
  default List<Line> lines(byte[] pattern) {
    return lines(Query.of(pattern));
  }

  /** Returns each line where an occurrence starts, as {@link #lines(Query)} does. */
  default List<Line> lines(String pattern) {
    return lines(Query.of(pattern));
  }

  /**
   * Returns each stretch of a pattern that occurs, has at least some length, and lies in no longer
   * stretch that occurs. They come by pattern and then by start. On {@code fm} and {@code r-index}
   * the time is near linear in the patterns.
   *
   * <p>With {@link Query#bothStrands}, a stretch may occur on either strand, and holds only A, C,
   * G, T and U. These are the super-maximal exact matches of {@code bwa fastmap}.
   *
   * @throws IllegalArgumentException if the length is less than 1, or the patterns are not exact
   */
  default List<MaximalMatch> maximalMatches(Query query, int minLength) {
    return Substrings.maximalMatches(this, query, minLength);
  }

  /** Returns the maximal matches of one pattern. */
  default List<MaximalMatch> maximalMatches(byte[] pattern, int minLength) {
    return maximalMatches(Query.of(pattern), minLength);
  }

  /** Returns the maximal matches of one pattern. */
  default List<MaximalMatch> maximalMatches(String pattern, int minLength) {
    return maximalMatches(Query.of(pattern), minLength);
  }

  /**
   * Returns the longest of the {@linkplain #maximalMatches(Query, int) maximal matches}, and of
   * equals the first. There is none only if no byte of a pattern occurs.
   */
  default Optional<MaximalMatch> longestMatch(Query query) {
    return Substrings.longestMatch(this, query);
  }

  /** Returns the longest stretch of a pattern that occurs. */
  default Optional<MaximalMatch> longestMatch(byte[] pattern) {
    return longestMatch(Query.of(pattern));
  }

  /** Returns the longest stretch of a pattern that occurs. */
  default Optional<MaximalMatch> longestMatch(String pattern) {
    return longestMatch(Query.of(pattern));
  }

  /**
   * Returns each byte that follows a match in its document, with how often it does: the most
   * frequent first, and of equals the lower as an unsigned number.
   *
   * @throws IllegalArgumentException if the patterns are not exact, or are on both strands
   */
  default List<ByteCount> following(Query query) {
    return Substrings.following(this, query);
  }

  /** Returns the bytes that follow a pattern. */
  default List<ByteCount> following(byte[] pattern) {
    return following(Query.of(pattern));
  }

  /** Returns the bytes that follow a pattern. */
  default List<ByteCount> following(String pattern) {
    return following(Query.of(pattern));
  }

  /**
   * Returns {@code length} bytes of a document, from offset {@code from}.
   *
   * @throws IllegalArgumentException if the document is not one of these
   * @throws IndexOutOfBoundsException if the bytes are not all in the document
   */
  byte[] extract(Document document, long from, int length);

  /**
   * Returns the bytes of each region, which an index finds faster together than one at a time. On
   * the reverse strand, a byte that is no IUPAC code is its own complement.
   *
   * @throws IllegalArgumentException if a document is not one of these, or a region is 2 GiB long
   */
  default List<byte[]> extractAll(List<Region> regions) {
    return Regions.extract(this, regions);
  }

  /**
   * Returns the whole line that holds a byte of a document. A newline belongs to the line that it
   * ends.
   *
   * @throws IllegalArgumentException if the document is not one of these
   * @throws IndexOutOfBoundsException if the byte is not in the document
   */
  Line lineAt(Document document, long offset);

  /**
   * Returns whether a document was {@linkplain DocumentIndex.Builder#addSequence added as a
   * sequence}.
   *
   * @throws IllegalArgumentException if the document is not one of these
   */
  boolean isSequence(Document document);

  /**
   * Returns the name of the file, or of the member of an archive, that a FASTA or FASTQ record was
   * read from. For any other document, and in an index that release 1.0 wrote, it is the document's
   * own name.
   *
   * @throws IllegalArgumentException if the document is not one of these
   */
  default String source(Document document) {
    return Access.API.provenance(this, document).sourceOr(document.name());
  }
}
