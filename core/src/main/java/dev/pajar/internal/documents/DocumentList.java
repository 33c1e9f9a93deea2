package dev.pajar.internal.documents;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.spi.Sections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The documents that wait for a build, with no object for a name or for a spooled text. */
public final class DocumentList {
  /**
   * Less than this is lost in the JVM's own memory. It is left for the build to refuse, which can
   * name the whole need.
   */
  private static final long WORTH_REFUSING = 8 << 20;

  /** The table of starts, and twice that of lines, take at least about this for a document. */
  private static final int MIN_TABLE_BYTES = 1;

  private final Names.Builder names = new Names.Builder();
  private final TextList texts = new TextList(names);
  private final Provenances.Builder provenances = new Provenances.Builder();
  private long limit = Long.MAX_VALUE;
  private Entries.@Nullable Builder entries;

  /** The bytes of the sequences, less those of the other documents. */
  private long sequenceExcess;

  /** Makes {@link #add} fail once the documents alone would take a build over a limit. */
  public void limit(long bytes) {
    limit = bytes;
  }

  public void add(String name, Text text, boolean isSequence) {
    add(name, text, isSequence, Provenance.UNKNOWN);
  }

  public void add(String name, Text text, boolean isSequence, Provenance provenance) {
    if (size() == Memory.MAX_ARRAY_LENGTH) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT, "an index holds at most %,d documents; build several", size()));
    }
    if (limit != Long.MAX_VALUE) {
      checkLimit();
    }
    if (entries != null) {
      entries.add(size(), name);
    }
    sequenceExcess += isSequence ? text.length() : -text.length();
    provenances.add(size(), provenance);
    names.add(name);
    texts.add(name, text, isSequence);
  }

  /**
   * Starts an entry of a segment. If there are any, the first precedes all documents, and their
   * keys ascend.
   */
  public void beginEntry(String key, Stamp stamp) {
    entries = entries == null ? new Entries.Builder() : entries;
    entries.begin(key, stamp);
  }

  /** Makes the last entry, which has documents, count as changed at the next update. */
  public void distrustEntry() {
    Objects.requireNonNull(entries).distrust();
  }

  public boolean isMostlySequences() {
    return sequenceExcess > 0;
  }

  public int size() {
    return texts.size();
  }

  /** Returns the texts so far, as they will be stored. */
  public List<Text> texts() {
    return texts.view();
  }

  /** Returns the memory that this list takes, with the copy of the names that an index gets. */
  long bytes() {
    return texts.heapBytes()
        + 2 * (names.bytes() + provenances.bytes() + (entries == null ? 0 : entries.bytes()));
  }

  void writeSequences(Sections.Builder out) {
    Sequences.write(texts.sequences(), size(), out);
  }

  void writeProvenances(Sections.Builder out) {
    provenances.writeTo(out);
    if (entries != null) {
      entries.writeTo(out.putGroup(Entries.GROUP), size());
    }
  }

  void writeNames(Sections.Builder out) {
    names.writeTo(out);
  }

  private void checkLimit() {
    long needed = bytes() + (long) size() * MIN_TABLE_BYTES;
    if (needed > Math.max(limit, WORTH_REFUSING)) {
      throw new InsufficientMemoryException(
          String.format(
              Locale.ROOT,
              "the names and tables of the first %,d documents fill the memory limit of %s;"
                  + " raise the limit, or index fewer at a time",
              size(),
              Memory.describeLimit(limit)),
          needed);
    }
  }
}
