package dev.pajar.internal.scan;

import dev.pajar.Document;
import java.io.Closeable;
import java.io.IOException;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A document to scan, with what the scans of its pieces share. */
public abstract class Source implements Sources.Item {
  /** The length of a source that is read until it ends. */
  public static final long UNKNOWN = Long.MAX_VALUE;

  /** An open source, for one thread. */
  @FunctionalInterface
  public interface Reader extends Closeable {
    /** Reads up to {@code count} bytes from a position, and returns how many, or -1 at the end. */
    int read(long position, byte[] into, int offset, int count) throws IOException;

    @Override
    default void close() throws IOException {}
  }

  private final long length;
  private volatile boolean answered;

  /** The conditions that have matched so far, by their places in the flattened search. */
  private @Nullable BitSet matched;

  protected Source(long length) {
    this.length = length;
  }

  /** Opens the source for a job. */
  protected abstract Reader open() throws IOException;

  /** Returns whether this is a sequence, whose letters come in upper case and match either. */
  protected boolean isSequence() {
    return false;
  }

  /** Returns this as a document, given how many the scan met before it. */
  protected Document document(int number) {
    return new Document(number, name(), length == UNKNOWN ? -1 : length);
  }

  /** Returns where a position lies in the document, of which the source may be only some parts. */
  protected long offsetOf(long position) {
    return position;
  }

  /**
   * Returns the number in the document of the line that starts at a position, given that in the
   * source.
   */
  protected long lineNumber(long position, long counted) {
    return counted;
  }

  /** Returns the file that this is a FASTA or FASTQ record of, or else its name. */
  protected String origin() {
    return name();
  }

  public abstract String name();

  public final long length() {
    return length;
  }

  /** Returns whether the rest of the source need not be read. */
  final boolean isAnswered() {
    return answered;
  }

  /** Marks the source as answered, and returns whether this call was the first to do so. */
  final synchronized boolean answer() {
    boolean first = !answered;
    answered = true;
    return first;
  }

  final synchronized boolean hasMatched(int condition) {
    return matched != null && matched.get(condition);
  }

  final synchronized void noteMatch(int condition) {
    matched = matched == null ? new BitSet() : matched;
    matched.set(condition);
  }
}
