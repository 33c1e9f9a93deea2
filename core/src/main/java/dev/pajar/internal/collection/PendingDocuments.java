package dev.pajar.internal.collection;

import dev.pajar.Text;
import dev.pajar.internal.documents.DocumentList;
import dev.pajar.internal.documents.Entries;
import dev.pajar.internal.documents.Stamp;
import dev.pajar.internal.store.SpoolFile;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The documents that were put or deleted by name since the last flush. Their texts wait in a spool.
 */
public final class PendingDocuments implements Closeable {
  /** About what a name takes in the heap, as a share of a segment's text. */
  private static final int NAME_BYTES = 32;

  private static final int COPY_BYTES = 1 << 16;

  private record Put(Text text, boolean isSequence) {}

  private final Revision revision;
  private final SpoolFile spool;
  private final Map<String, Put> puts = new TreeMap<>(Entries::compare);
  private final Set<String> replaced = new HashSet<>();

  public PendingDocuments(Revision revision) {
    this.revision = revision;
    spool = revision.maker().newSpool();
  }

  public void put(String name, Text text, boolean isSequence) throws IOException {
    if (spool.length() + text.length() + (long) replaced.size() * NAME_BYTES
        > revision.maker().segmentBytes()) {
      flush();
    }
    long start = spool.length();
    byte[] chunk = new byte[(int) Math.min(COPY_BYTES, text.length())];
    for (long at = 0; at < text.length(); at += chunk.length) {
      int count = (int) Math.min(chunk.length, text.length() - at);
      text.read(at, chunk, 0, count);
      spool.append(chunk, 0, count);
    }
    puts.put(name, new Put(spool.textFrom(start), isSequence));
    replaced.add(name);
  }

  public void delete(String name) {
    puts.remove(name);
    replaced.add(name);
  }

  /** Hands all to the revision, as deletions and a segment. */
  public void flush() throws IOException {
    revision.delete(replaced, /* byName= */ true);
    DocumentList documents = new DocumentList();
    for (Map.Entry<String, Put> put : puts.entrySet()) {
      documents.beginEntry(put.getKey(), Stamp.NONE);
      documents.add(put.getKey(), put.getValue().text, put.getValue().isSequence);
    }
    if (documents.size() > 0) {
      revision.add(revision.maker().build(documents, revision.maker().resources()));
    }
    puts.clear();
    replaced.clear();
    spool.clear();
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
