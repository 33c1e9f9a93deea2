package dev.pajar.internal.collection;

import dev.pajar.SizeReport;
import dev.pajar.internal.collection.ShardManifest.Shard;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.Sequences;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.query.Planner;
import dev.pajar.internal.results.OtherForms;
import dev.pajar.internal.results.Search;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An open shard, and which of its documents are deleted. Immutable. Its tombstones are indexes of
 * the text of those, so that a count can subtract theirs and need not locate.
 */
public final class Segment {
  private final Shard shard;
  private final Corpus corpus;
  private final BitSet deleted;
  private final List<Segment> tombstones;
  private final boolean isCovered;
  private volatile @Nullable Corpus live;
  private volatile long liveBytes = -1;

  private Segment(Shard shard, Corpus corpus, List<Segment> tombstones) {
    this.shard = shard;
    this.corpus = corpus;
    this.tombstones = tombstones;
    deleted = shard.deletedDocuments();
    long covered = 0;
    for (Segment tombstone : tombstones) {
      covered += tombstone.corpus.size();
    }
    isCovered = covered == deleted.cardinality();
  }

  /**
   * Opens a shard. It shares the files that some open segments have already, which are by their
   * paths.
   */
  static Segment open(Path root, Shard shard, Map<String, Segment> open) throws IOException {
    Segment known = open.get(shard.path());
    if (known != null && known.shard.line().equals(shard.line())) {
      return known;
    }
    List<Segment> tombstones = new ArrayList<>();
    for (Shard tombstone : shard.tombstones()) {
      tombstones.add(open(root, tombstone, open));
    }
    return new Segment(
        shard,
        known != null && known.shard.checksum() == shard.checksum()
            ? known.corpus
            : map(root, shard),
        tombstones);
  }

  private static Corpus map(Path root, Shard shard) throws IOException {
    Path file = root.resolve(shard.path());
    try {
      Corpus corpus = Corpus.open(file);
      shard.check(file.toString(), Files.size(file), corpus.size(), corpus.length());
      return corpus;
    } catch (NoSuchFileException e) {
      throw (IOException) shard.missing(file.toString()).initCause(e);
    }
  }

  /** Adds an owner of its files' mappings. */
  public void retain() {
    corpus.stored().retain();
    tombstones.forEach(Segment::retain);
  }

  /** Ends what {@link #retain} began. */
  public void release() {
    corpus.stored().release();
    tombstones.forEach(Segment::release);
  }

  /** Returns the sizes of the files of some segments, each before those of its tombstones. */
  public static SizeReport sizeOf(List<Segment> segments) {
    List<SizeReport> files = new ArrayList<>();
    for (Segment segment : segments) {
      int gone = segment.deleted.cardinality();
      files.add(segment.size(gone == 0 ? "" : ", " + gone + " deleted"));
      segment.tombstones.forEach(tombstone -> files.add(tombstone.size(" of deleted text")));
    }
    return new SizeReport("collection", files.stream().mapToLong(SizeReport::bytes).sum(), files);
  }

  private SizeReport size(String remark) {
    String name = shard.path() + " (" + corpus.stored().algorithm() + remark + ")";
    return new SizeReport(name, shard.bytes(), List.of());
  }

  public Shard shard() {
    return shard;
  }

  /** Returns the index of all its documents, the deleted ones too. */
  public Corpus corpus() {
    return corpus;
  }

  /** Returns the view of the index whose plans leave the deleted documents out. */
  public Corpus live() {
    Corpus view = live;
    if (view == null) {
      view = deleted.isEmpty() ? corpus : corpus.without(deleted);
      live = view;
    }
    return view;
  }

  /** Returns the deleted documents. The caller must not change the set. */
  public BitSet deleted() {
    return deleted;
  }

  public int liveDocuments() {
    return (int) corpus.size() - deleted.cardinality();
  }

  public long liveBytes() {
    if (liveBytes < 0) {
      liveBytes = corpus.length() - corpus.documents().bytesOf(deleted);
    }
    return liveBytes;
  }

  List<Segment> tombstones() {
    return tombstones;
  }

  /** Returns whether the tombstones hold every deleted document. */
  boolean isCovered() {
    return isCovered;
  }

  /** Returns this segment with other deletions. */
  Segment with(BitSet documents, List<Segment> indexes) {
    return new Segment(
        shard.with(documents, indexes.stream().map(Segment::shard).toList()), corpus, indexes);
  }

  /** Counts the matches in the documents that are not deleted. */
  public long[] countAll(Search search, Threads threads) {
    if (deleted.isEmpty() || !isCovered || search.hasFilters() || !search.conditions().isEmpty()) {
      return new Planner(live(), threads, search, null).countAll();
    }
    // The planner would also tell of a form that only deleted documents have.
    OtherForms forms = OtherForms.of(search);
    if (forms != null) {
      long[] counts = subtract(new Search(forms.patterns()), threads);
      if (!areZero(counts)) {
        forms.tell(Arrays.mismatch(counts, new long[counts.length]));
      }
    }
    return subtract(new Search(search.patterns()).onPlan(search.plans()), threads);
  }

  private long[] subtract(Search search, Threads threads) {
    long[] counts = new Planner(corpus, threads, search, null).countAll();
    // A tombstone holds only text of this segment, so it has no match once none is left.
    for (int next = 0; next < tombstones.size() && !areZero(counts); next++) {
      long[] dead = countInTombstone(tombstones.get(next).corpus, search, threads);
      for (int i = 0; i < counts.length; i++) {
        counts[i] -= dead[i];
      }
    }
    return counts;
  }

  private static boolean areZero(long[] counts) {
    for (long count : counts) {
      if (count != 0) {
        return false;
      }
    }
    return true;
  }

  /** A tombstone counts without locating, so exact patterns leave a planner nothing to choose. */
  private static long[] countInTombstone(Corpus tombstone, Search search, Threads threads) {
    PatternSet patterns = search.patterns();
    Sequences sequences = tombstone.sequences();
    if (!patterns.options().equals(MatchOptions.NONE) || !(sequences.none() || sequences.all())) {
      return new Planner(tombstone, threads, search.onPlan(null), null).countAll();
    }
    return tombstone.countAll(
        (sequences.none() ? patterns : patterns.forSequences()).patterns(), threads);
  }
}
