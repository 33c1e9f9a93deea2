package dev.pajar.internal.documents;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.store.Group;
import dev.pajar.internal.store.StoredIndex;
import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Sections;
import java.util.BitSet;
import java.util.List;

/** Makes a {@link Corpus}. It reads the documents once more than their algorithm does. */
public final class CorpusWriter {
  private CorpusWriter() {}

  /** Indexes texts under their names. Those that are marked are sequences. */
  public static Corpus build(
      List<String> names,
      List<Text> texts,
      BitSet sequences,
      PatternIndex algorithm,
      Options options) {
    DocumentList documents = new DocumentList();
    for (int i = 0; i < texts.size(); i++) {
      documents.add(names.get(i), texts.get(i), sequences.get(i));
    }
    return build(documents, algorithm, options);
  }

  public static Corpus build(DocumentList documents, PatternIndex algorithm, Options options) {
    options.check(algorithm);
    try {
      return write(documents, algorithm, options);
    } catch (OutOfMemoryError e) {
      throw Memory.ranOut(e);
    }
  }

  private static Corpus write(DocumentList documents, PatternIndex algorithm, Options options) {
    List<Text> texts = documents.texts();
    EliasFano starts = Partition.startsOf(texts);
    StoredIndex stored;
    Census census;
    int separator = Corpus.NO_SEPARATOR;
    long uses = 0;
    if (texts.size() == 1) {
      // The algorithm gets the text itself, which it may map, and can refuse it before it is read.
      stored = StoredIndex.build(algorithm, texts.get(0), options);
      // The lines take less than the build has given back, once that is collected.
      Memory.collect(texts.get(0).length());
      census = Census.take(texts.get(0), options);
    } else {
      // With newlines for separators, every document starts a line.
      census =
          Census.take(
              new JoinedText(texts, starts, Census.NEWLINE, documents.isMostlySequences()),
              options);
      if (!texts.isEmpty()) {
        long[] counts = census.counts();
        counts[Census.NEWLINE] -= texts.size() - 1;
        separator = rarest(counts);
        uses = counts[separator];
      }
      Text joined = new JoinedText(texts, starts, (byte) separator, documents.isMostlySequences());
      long lineBytes = partitionBytes(census.lineStarts().size(), joined.length());
      long tableBytes =
          documents.bytes() + partitionBytes(starts.size(), joined.length()) + lineBytes;
      Memory.collect(tableBytes);
      stored =
          Memory.beside(options, tableBytes, left -> StoredIndex.build(algorithm, joined, left));
    }
    Group tables = stored.root().putGroup(StoredIndex.DOCUMENTS);
    putDocuments(tables, documents, starts, separator, uses);
    census.lineStarts().writeTo(tables, Corpus.LINES);
    return new Corpus(stored, tables);
  }

  /** Returns about the size of a table of parts. Each takes the bits of its length, and three. */
  private static long partitionBytes(long parts, long textLength) {
    return parts * (PackedInts.widthOf(textLength / parts) + 3L) / Byte.SIZE;
  }

  /** Views a searcher's index as one document. The tables stay out of its tree. */
  static Corpus asOneDocument(StoredIndex stored, String name) {
    Group tables = new Group();
    DocumentList one = new DocumentList();
    one.add(name, new IndexedText(stored), /* isSequence= */ false);
    putDocuments(tables, one, Partition.startsOf(one.texts()), Corpus.NO_SEPARATOR, 0);
    return new Corpus(stored, tables);
  }

  /** Returns a group with the table of lines that a searcher's index lacks. */
  static Sections findLines(StoredIndex stored) {
    Group tables = new Group();
    Census census = Census.take(new IndexedText(stored), Options.defaults());
    census.lineStarts().writeTo(tables, Corpus.LINES);
    return tables;
  }

  private static void putDocuments(
      Group tables, DocumentList documents, EliasFano starts, int separator, long uses) {
    tables.put(Corpus.COUNT, documents.size());
    tables.put(Corpus.SEPARATOR, separator);
    tables.put(Corpus.SEPARATOR_USES, uses);
    documents.writeSequences(tables);
    documents.writeProvenances(tables);
    starts.writeTo(tables, Corpus.STARTS);
    documents.writeNames(tables.putGroup(Corpus.NAMES));
  }

  /** Returns the lowest of the bytes that occur least. */
  private static int rarest(long[] counts) {
    int rarest = 0;
    for (int symbol = 1; symbol < counts.length; symbol++) {
      if (counts[symbol] < counts[rarest]) {
        rarest = symbol;
      }
    }
    return rarest;
  }

  private record IndexedText(StoredIndex stored) implements Text {
    @Override
    public long length() {
      return stored.length();
    }

    @Override
    public void read(long from, byte[] into, int offset, int length) {
      stored.engine().extract(from, into, offset, length);
    }
  }
}
