package dev.pajar.internal.documents;

import dev.pajar.Document;
import dev.pajar.DocumentCount;
import dev.pajar.Occurrence;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.store.Guard;
import dev.pajar.internal.succinct.AtomicBitSet;
import dev.pajar.spi.Sections;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns numbers and positions in the joined text into documents, in constant heap. */
public final class DocumentTable {
  private static final int RECENT = 1024;

  private final Guard guard;
  private final Partition parts;
  private final Names names;
  private final @Nullable Provenances provenances;

  /** Spares decoding a name for each occurrence. Documents are immutable, so races are harmless. */
  private final @Nullable Document[] recent = new Document[RECENT];

  private record Source(int document, String name) {}

  private @Nullable Source latestSource;

  private DocumentTable(Guard guard, Partition parts, Sections in) {
    this.guard = guard;
    this.parts = parts;
    this.names = new Names(in.group(Corpus.NAMES));
    this.provenances = Provenances.open(in);
  }

  /**
   * Opens the tables of a group. The starts are read most often, and so have a guard of their own.
   */
  static DocumentTable open(Guard guard, Guard ofStarts, long textLength, Sections in) {
    try {
      Partition parts = Partition.open(ofStarts, textLength, in, Corpus.STARTS);
      Damage.check(parts.size() == in.number(Corpus.COUNT), "documents are missing");
      return guard.settled(new DocumentTable(guard, parts, in));
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }

  public Partition parts() {
    return parts;
  }

  public Document get(int number) {
    Document document = recent[number % RECENT];
    if (document == null || document.number() != number) {
      long length = parts.end(number) - parts.start(number);
      parts.check(length >= 0);
      try {
        document = new Document(number, guard.settled(names.get(number)), length);
      } catch (RuntimeException | InternalError e) {
        throw guard.blame(e);
      }
      recent[number % RECENT] = document;
    }
    return document;
  }

  /** Returns the start of a document that a caller gave, which may be of another index. */
  public long startOf(Document document) {
    int number = document.number();
    if (number < 0 || number >= parts.size() || !get(number).equals(document)) {
      throw foreign(document);
    }
    return parts.start(number);
  }

  /** Returns where a document that a caller gave came from. */
  public Provenance provenance(Document document) {
    startOf(document);
    try {
      Provenance known =
          provenances == null
              ? Provenance.UNKNOWN
              : guard.settled(provenances.get(document.number()));
      parts.check(known.inputLength() <= known.sourceOr(document.name()).length());
      return known;
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }

  /** Returns the file that a document is a record of, or else its name. */
  public String source(int number) {
    Source known = latestSource;
    if (known == null || known.document != number) {
      Document document = get(number);
      known = new Source(number, provenance(document).sourceOr(document.name()));
      latestSource = known;
    }
    return known.name;
  }

  public static IllegalArgumentException foreign(Document document) {
    return new IllegalArgumentException(
        document + " is not in this index; take one from its documents()");
  }

  public Occurrence occurrence(long position) {
    Document document = get((int) parts.partOf(position));
    long offset = position - parts.start(document.number());
    parts.check(offset >= 0 && offset <= document.length());
    return new Occurrence(document, offset);
  }

  public List<Occurrence> occurrences(long[] positions) {
    return new ListView<>(positions.length, i -> occurrence(positions[i]));
  }

  /** Returns the sum of the lengths of some documents. */
  public long bytesOf(BitSet documents) {
    long bytes = 0;
    for (int each = documents.nextSetBit(0); each >= 0; each = documents.nextSetBit(each + 1)) {
      bytes += parts.end(each) - parts.start(each);
    }
    return bytes;
  }

  public List<Document> all() {
    return new ListView<>((int) parts.size(), this::get);
  }

  public List<Document> only(AtomicBitSet marks) {
    Memory.requireHeap(marks.count() * Integer.BYTES, "listing the documents");
    int[] numbers = new int[(int) marks.count()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = (int) marks.next(i == 0 ? 0 : numbers[i - 1] + 1);
    }
    return new ListView<>(numbers.length, i -> get(numbers[i]));
  }

  /** Gathers a stream of counts into a list, in twelve bytes for each. */
  public List<DocumentCount> counts(Consumer<Predicate<DocumentCount>> stream) {
    IntArrayList numbers = new IntArrayList();
    LongArrayList counts = new LongArrayList();
    stream.accept(each -> numbers.add(each.document().number()) && counts.add(each.count()));
    return new ListView<>(
        numbers.size(), i -> new DocumentCount(get(numbers.getInt(i)), counts.getLong(i)));
  }
}
