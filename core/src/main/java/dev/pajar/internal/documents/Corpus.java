package dev.pajar.internal.documents;

import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.store.Group;
import dev.pajar.internal.store.Guard;
import dev.pajar.internal.store.ListingEngine;
import dev.pajar.internal.store.StoredIndex;
import dev.pajar.internal.succinct.AtomicBitSet;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Sections;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An index of documents that were joined into one text, searched by positions in that text. Opening
 * reads four numbers; each table is opened when a query first needs it, and a count seldom does.
 *
 * <p>One separator byte stands between neighbours. Only a pattern that holds that byte can match
 * across them, so only its occurrences are checked against the bounds of the documents.
 */
public final class Corpus {
  // The entries of the group StoredIndex.DOCUMENTS. The last three are tables.
  static final String COUNT = "count";
  static final String SEPARATOR = "separator";
  static final String SEPARATOR_USES = "separator.uses";
  static final String STARTS = "starts";
  static final String NAMES = "names";
  static final String LINES = "lines";

  /** The separator of fewer than two documents. It equals no byte. */
  static final int NO_SEPARATOR = -1;

  private static final int LINE_SAMPLES = 8;

  private final StoredIndex stored;
  private final Sections tables;
  private final long count;
  private final long separator;
  private final boolean separatorInDocuments;
  private final Sequences sequences;
  private final @Nullable AtomicBitSet live;

  private final Object linesLock = new Object();
  private volatile @Nullable DocumentTable documents;
  private volatile @Nullable DocumentTable lasting;
  private volatile @Nullable Partition lines;
  private volatile @Nullable Entries entries;
  private volatile double typicalLineBytes;

  Corpus(StoredIndex stored, Sections tables) {
    this(stored, tables, null);
  }

  private Corpus(StoredIndex stored, Sections tables, @Nullable AtomicBitSet live) {
    this.live = live;
    this.stored = stored;
    this.tables = tables;
    this.count = tables.number(COUNT);
    this.separator = tables.number(SEPARATOR);
    this.separatorInDocuments = tables.number(SEPARATOR_USES) > 0;
    Damage.check(
        count >= 0 && count <= Integer.MAX_VALUE && count - 1 <= stored.length(),
        "the number of documents is impossible");
    this.sequences = new Sequences(stored, tables, count);
  }

  public static Corpus open(Path file) throws IOException {
    StoredIndex stored = StoredIndex.open(file);
    if (!stored.root().has(StoredIndex.DOCUMENTS)) {
      return CorpusWriter.asOneDocument(stored, file.toString());
    }
    try {
      return new Corpus(stored, stored.root().group(StoredIndex.DOCUMENTS));
    } catch (RuntimeException e) {
      if (stored.guard(stored.root()).blame(e) instanceof UncheckedIOException damage) {
        throw damage.getCause();
      }
      throw e;
    }
  }

  public StoredIndex stored() {
    return stored;
  }

  /** Returns the length without the separators. */
  public long length() {
    return stored.length() - Math.max(0, count - 1);
  }

  /**
   * Returns a view in which a plan leaves some documents out. The methods of this class still see
   * them.
   */
  public Corpus without(BitSet deleted) {
    AtomicBitSet kept = new AtomicBitSet(count);
    for (int each = deleted.nextClearBit(0); each < count; each = deleted.nextClearBit(each + 1)) {
      kept.add(each);
    }
    return new Corpus(stored, tables, kept);
  }

  /** Returns the documents that a plan may find, or null if that is all. */
  public @Nullable AtomicBitSet live() {
    return live;
  }

  /** Returns what a segment of a collection was made of, or null if this is another index. */
  public @Nullable Entries entries() {
    Entries table = entries;
    if (table == null && tables.has(Entries.GROUP)) {
      Guard guard = guardOf(tables, Entries.GROUP);
      try {
        table = guard.settled(new Entries(guard, tables.group(Entries.GROUP)));
      } catch (RuntimeException | InternalError e) {
        throw guard.blame(e);
      }
      entries = table;
    }
    return table;
  }

  /** Returns the number of documents. */
  public long size() {
    return count;
  }

  /** Returns whether {@link #lines} takes no pass over the text. */
  public boolean hasLines() {
    return lines != null || tables.has(LINES);
  }

  /**
   * Returns the mean length of a line with its newline, or that of the text if the lines are not
   * known.
   */
  public double meanLineBytes() {
    return (stored.length() + 1.0) / (hasLines() ? Math.max(1, lines().size()) : 1);
  }

  /**
   * Returns about how long the line is that a random position lies in. A few long lines raise that
   * above the mean.
   */
  public double typicalLineBytes() {
    if (typicalLineBytes == 0) {
      double sum = 0;
      boolean samples = hasLines() && stored.length() > 0 && count > 0;
      for (int i = 0; samples && i < LINE_SAMPLES; i++) {
        long line = lines().partOf((2L * i + 1) * stored.length() / (2 * LINE_SAMPLES));
        sum += (double) (lines().end(line) - lines().start(line));
      }
      typicalLineBytes = Math.max(meanLineBytes(), sum / LINE_SAMPLES);
    }
    return typicalLineBytes;
  }

  public boolean hasDoclist() {
    return "true".equals(stored.options().get(Doclist.OPTION.name()));
  }

  public Sequences sequences() {
    return sequences;
  }

  public boolean isInSequence(long position) {
    return sequences.holds(documents().parts().partOf(position));
  }

  public DocumentTable documents() {
    DocumentTable table = documents;
    if (table == null) {
      table =
          DocumentTable.open(
              stored.guard(tables), guardOf(tables, STARTS), stored.length(), tables);
      documents = table;
    }
    return table;
  }

  /** Returns the documents as a table that stays valid once the index is closed, for a list. */
  public DocumentTable lastingDocuments() {
    DocumentTable table = lasting;
    if (table == null) {
      table = documents();
      Group starts = (Group) tables.group(STARTS);
      Group names = (Group) tables.group(NAMES);
      if (stored.mustCopy(starts.bytes() + names.bytes())) {
        Guard guard = stored.guard(tables);
        Group copy = new Group();
        try {
          copy.put(COUNT, count);
          starts.copyTo(copy.putGroup(STARTS));
          names.copyTo(copy.putGroup(NAMES));
          guard.settle();
        } catch (RuntimeException | InternalError e) {
          throw guard.blame(e);
        }
        table = DocumentTable.open(guard.detached(), guard.detached(), stored.length(), copy);
      }
      lasting = table;
    }
    return table;
  }

  /** Returns the lines, which are found now if the file is a searcher's. */
  public Partition lines() {
    Partition table = lines;
    if (table != null) {
      return table;
    }
    synchronized (linesLock) {
      table = lines;
      if (table == null) {
        Sections in = tables.has(LINES) ? tables : CorpusWriter.findLines(stored);
        table = Partition.open(guardOf(in, LINES), stored.length(), in, LINES);
        lines = table;
      }
      return table;
    }
  }

  public long count(byte[] pattern, Threads threads) {
    return mustLocate(pattern)
        ? Cursors.count(locate(pattern), threads.newTeam())
        : stored.engine().count(pattern);
  }

  public long[] countAll(List<byte[]> patterns, Threads threads) {
    List<byte[]> plain = new ArrayList<>(patterns.size());
    for (byte[] pattern : patterns) {
      if (!mustLocate(pattern)) {
        plain.add(pattern);
      }
    }
    long[] plainCounts = stored.engine().countAll(plain);
    if (plain.size() == patterns.size()) {
      return plainCounts;
    }
    long[] counts = new long[patterns.size()];
    for (int i = 0, next = 0; i < counts.length; i++) {
      byte[] pattern = patterns.get(i);
      counts[i] = mustLocate(pattern) ? count(pattern, threads) : plainCounts[next++];
    }
    return counts;
  }

  /** Returns the occurrences that lie inside one document. */
  public Cursor locate(byte[] pattern) {
    return maySpan(pattern) && !separatorInDocuments
        ? Cursor.of()
        : inside(stored.engine().locate(pattern), pattern);
  }

  /** Returns those of an engine's occurrences of a pattern that lie inside one document. */
  public Cursor inside(Cursor occurrences, byte[] pattern) {
    return maySpan(pattern) ? documents().parts().inside(occurrences, pattern.length) : occurrences;
  }

  /** Returns at least one of those occurrences from each wanted document that has any. */
  public Cursor witnesses(byte[] pattern, ListingEngine.Wanted wanted) {
    // A provider's one witness in a document might be an occurrence that runs out of it.
    return maySpan(pattern)
        ? locate(pattern)
        : ListingEngine.witnesses(stored.engine(), pattern, wanted);
  }

  /** Returns whether an engine's count of a pattern is of no use. */
  public boolean mustLocate(byte[] pattern) {
    return maySpan(pattern) || stored.engine().countsByLocating();
  }

  /** Returns whether the joined text has a byte just between its documents. */
  public boolean isOnlySeparator(int symbol) {
    return symbol == separator && !separatorInDocuments;
  }

  /** Returns whether the byte between the documents is in some of them too. */
  public boolean hasSeparatorInDocuments() {
    return separator != NO_SEPARATOR && separatorInDocuments;
  }

  private boolean maySpan(byte[] pattern) {
    for (byte symbol : pattern) {
      if (Byte.toUnsignedInt(symbol) == separator) {
        return true;
      }
    }
    return false;
  }

  private Guard guardOf(Sections in, String table) {
    try {
      return stored.guard(in.group(table));
    } catch (RuntimeException e) {
      throw stored.guard(in).blame(e);
    }
  }
}
