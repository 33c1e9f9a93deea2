package dev.pajar.internal.documents;

/**
 * Where a document came from, beyond what its name says.
 *
 * @param source the file or member that a sequence is a record of, or empty for other documents
 * @param inputLength how many characters of that source, or else of the document's name, are the
 *     input under which it was found; -1 if that is not known
 */
public record Provenance(String source, int inputLength) {
  public static final Provenance UNKNOWN = new Provenance("", -1);

  /** Returns the source, or else the name of the document. */
  public String sourceOr(String name) {
    return source.isEmpty() ? name : source;
  }
}
