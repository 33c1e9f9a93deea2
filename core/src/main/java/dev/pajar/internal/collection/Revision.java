package dev.pajar.internal.collection;

import dev.pajar.Document;
import dev.pajar.Options;
import dev.pajar.internal.documents.DocumentTable;
import dev.pajar.internal.documents.Entries;
import dev.pajar.spi.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The last commit of a collection, and a writer's changes since. The writer holds the lock, and
 * uses it from one thread at a time.
 */
public final class Revision {
  private final Directory directory;
  private final Map<String, String> settings = new ConcurrentHashMap<>();
  private final SegmentMaker maker;
  private final List<Segment> segments = new ArrayList<>();

  /**
   * For some segments, the documents that were deleted since they were last written to a manifest.
   */
  private final Map<Segment, BitSet> deletions = new HashMap<>();

  /** The segments whose mappings it owns: all that it has had since the last commit. */
  private final List<Segment> held = new ArrayList<>();

  private Commit commit;
  private boolean hasNewSegments;
  private boolean isUpToDate;

  /** Opens a collection, or starts one, and deletes what earlier writers left. */
  public Revision(Path root, Directory directory, Options resources, long segmentBytes)
      throws IOException {
    this.directory = directory;
    maker = new SegmentMaker(root, directory, settings, resources, segmentBytes);
    if (Commit.newest(directory) == ShardManifest.NONE && isBlank()) {
      // From here on, segments with no manifest are damage, and are never taken for leftovers.
      Commit.NONE.follow(
          directory,
          new ShardManifest(List.of(), Map.of(Settings.UNFINISHED, "true")),
          SegmentMaker.newPath(".manifest"));
    }
    Snapshot snapshot = Snapshot.open(root, null);
    commit = snapshot.commit();
    segments.addAll(snapshot.segments());
    segments.forEach(this::hold);
    settings.putAll(commit.manifest().settings());
    sweep();
  }

  private boolean isBlank() throws IOException {
    return Set.of(ShardManifest.FOLDER, SegmentMaker.FOLDER).containsAll(directory.list(""))
        && directory.list(SegmentMaker.FOLDER).stream().noneMatch(name -> name.endsWith(".pajar"));
  }

  /** Returns the settings that the next commit gets, to read and change. */
  public Map<String, String> settings() {
    return settings;
  }

  /** Returns whether the first build is still under way, so that no reader opens the collection. */
  public boolean isUnfinished() {
    return settings.containsKey(Settings.UNFINISHED);
  }

  /** Notes that an update has read all the inputs. */
  public void markUpToDate() {
    isUpToDate = true;
  }

  public SegmentMaker maker() {
    return maker;
  }

  public List<Segment> segments() {
    return List.copyOf(segments);
  }

  public boolean hasDeletions(Segment segment) {
    return !segment.deleted().isEmpty() || deletions.containsKey(segment);
  }

  /** Returns whether any of a range of a segment's documents is not deleted. */
  public boolean isLive(Segment segment, int from, int to) {
    BitSet recent = deletions.get(segment);
    int document = segment.deleted().nextClearBit(from);
    while (document < to && recent != null && recent.get(document)) {
      document = segment.deleted().nextClearBit(document + 1);
    }
    return document < to;
  }

  public void add(Segment segment) {
    segments.add(hold(segment));
    hasNewSegments = true;
  }

  /** Adds a segment, without the entries that have some keys. */
  public void add(Segment segment, Set<String> withoutKeys) {
    add(segment);
    for (String key : withoutKeys) {
      delete(segment, Objects.requireNonNull(segment.corpus().entries()), key);
    }
  }

  /**
   * In the segments that do not know their files, deletes the documents that have a name of a new
   * segment's.
   */
  public void deleteNamesakes(Segment fresh) {
    List<Segment> unkeyed =
        segments.stream().filter(each -> each.corpus().entries() == null).toList();
    Set<String> names =
        unkeyed.isEmpty()
            ? Set.of()
            : fresh.corpus().documents().all().stream()
                .map(Document::name)
                .collect(Collectors.toSet());
    for (Segment segment : unkeyed) {
      delete(segment, document -> names.contains(document.name()));
    }
  }

  /**
   * Deletes the entries that have some keys. With {@code byName}, it also deletes any document that
   * has such a name.
   */
  public void delete(Set<String> keys, boolean byName) {
    for (Segment segment : keys.isEmpty() ? List.<Segment>of() : segments) {
      Entries entries = segment.corpus().entries();
      if (entries == null || (byName && entries.hasOtherNames())) {
        delete(segment, document -> keys.contains(document.name()));
      }
      for (String key : entries == null ? Set.<String>of() : keys) {
        delete(segment, Objects.requireNonNull(entries), key);
      }
    }
  }

  /** Deletes the documents whose name or source passes a test, and returns how many. */
  public long delete(Predicate<String> names) {
    long count = 0;
    for (Segment segment : segments) {
      DocumentTable table = segment.corpus().documents();
      count +=
          delete(
              segment,
              document ->
                  names.test(document.name())
                      || names.test(table.provenance(document).sourceOr(document.name())));
    }
    return count;
  }

  private void delete(Segment segment, Entries entries, String key) {
    for (int entry = entries.search(0, key);
        entry < entries.size() && entries.key(entry).equals(key);
        entry++) {
      deletionsOf(segment).set(entries.first(entry), entries.first(entry + 1));
    }
  }

  private long delete(Segment segment, Predicate<Document> test) {
    long count = 0;
    for (int number = 0; number < segment.corpus().size(); number++) {
      if (isLive(segment, number, number + 1)
          && test.test(segment.corpus().documents().get(number))) {
        deletionsOf(segment).set(number);
        count++;
      }
    }
    return count;
  }

  private BitSet deletionsOf(Segment segment) {
    return deletions.computeIfAbsent(segment, unused -> new BitSet());
  }

  /**
   * Builds again the segments that have deletions, are small, have no entries, or are of another
   * algorithm.
   */
  public void compact() throws IOException {
    settleDeletions(segment -> false);
    for (List<Segment> group : MergePolicy.pack(segments, maker.segmentBytes())) {
      Segment first = group.get(0);
      if (group.size() > 1
          || !first.deleted().isEmpty()
          || first.corpus().entries() == null
          || maker.isOutdated(first)) {
        merge(group);
      }
    }
  }

  /** Merges as the policy asks, and commits, unless nothing has changed. */
  public void commit() throws IOException {
    settleDeletions(segment -> MergePolicy.next(List.of(segment), maker.segmentBytes()).isEmpty());
    if (!Order.canNumber(segments)) {
      throw new IOException(directory.where("") + ": " + Order.TOO_MANY);
    }
    // New segments are in the order of their keys, which the collection can only be if all are.
    for (Segment segment : hasNewSegments ? segments() : List.<Segment>of()) {
      if (segment.corpus().entries() == null) {
        merge(List.of(segment));
      }
    }
    for (List<Segment> group = MergePolicy.next(segments, maker.segmentBytes());
        !group.isEmpty();
        group = MergePolicy.next(segments, maker.segmentBytes())) {
      merge(group);
    }
    // Only an update finishes a first build that an update began, or files would be missing.
    if (isUnfinished() && (isUpToDate || Settings.inputs(settings).isEmpty())) {
      settings.remove(Settings.UNFINISHED);
    }
    List<String> before = commit.manifest().paths();
    write();
    Set<String> listed = Set.copyOf(commit.manifest().paths());
    for (String path : before) {
      if (!listed.contains(path)) {
        discard(path);
      }
    }
    List<Segment> earlier = List.copyOf(held);
    held.clear();
    segments.forEach(this::hold);
    earlier.forEach(Segment::release);
    sweep();
  }

  /**
   * Commits a stage of a first build, so that it can be resumed. It does nothing in a collection
   * that has readers.
   */
  public void checkpoint() throws IOException {
    if (isUnfinished()) {
      settleDeletions(segment -> false);
      write();
    }
  }

  /** Lets go of the segments, and deletes those that no commit lists. */
  public void close() throws IOException {
    held.forEach(Segment::release);
    held.clear();
    sweep();
  }

  /** Deletes the files of writers that the newest commit does not list. */
  private void sweep() throws IOException {
    Commit newest = Commit.read(directory);
    Set<String> listed = Set.copyOf(newest.manifest().paths());
    for (String name : directory.list(SegmentMaker.FOLDER)) {
      if (!listed.contains(SegmentMaker.FOLDER + "/" + name)) {
        discard(SegmentMaker.FOLDER + "/" + name);
      }
    }
    for (String name : directory.list(ShardManifest.FOLDER)) {
      long generation = ShardManifest.newest(List.of(name));
      if (generation != ShardManifest.NONE && generation < newest.generation()) {
        discard(ShardManifest.FOLDER + "/" + name);
      }
    }
  }

  private Segment hold(Segment segment) {
    segment.retain();
    held.add(segment);
    return segment;
  }

  private void discard(String path) {
    try {
      directory.delete(path);
    } catch (IOException stillMapped) {
      // Windows does not delete a file that a reader has mapped. A later writer tries again.
    }
  }

  private void write() throws IOException {
    ShardManifest manifest =
        new ShardManifest(segments.stream().map(Segment::shard).toList(), Map.copyOf(settings));
    if (!Arrays.equals(manifest.toBytes(), commit.manifest().toBytes())) {
      commit = commit.follow(directory, manifest, SegmentMaker.newPath(".manifest"));
    }
  }

  private void merge(List<Segment> group) throws IOException {
    Segment merged = Merger.merge(group, maker);
    segments.add(segments.indexOf(group.get(0)), hold(merged));
    segments.removeAll(group);
  }

  /**
   * Moves the recent deletions into their segments, with tombstones for those that pass a test and
   * count quickly.
   */
  private void settleDeletions(Predicate<Segment> stays) throws IOException {
    for (Map.Entry<Segment, BitSet> change : deletions.entrySet()) {
      Segment old = change.getKey();
      BitSet recent = change.getValue();
      recent.andNot(old.deleted());
      BitSet all = (BitSet) recent.clone();
      all.or(old.deleted());
      Segment changed = recent.isEmpty() ? old : old.with(all, List.of());
      Engine engine = old.corpus().stored().engine();
      if (changed.liveDocuments() == 0) {
        segments.remove(old);
        continue;
      }
      if (!recent.isEmpty()
          && old.isCovered()
          && engine.costs().isPresent()
          && !engine.countsByLocating()
          && stays.test(changed)) {
        changed = old.with(all, tombstones(old, recent));
      }
      segments.set(segments.indexOf(old), changed);
    }
    deletions.clear();
  }

  /** Returns a segment's tombstones once some more documents are deleted, the largest first. */
  private List<Segment> tombstones(Segment owner, BitSet recent) throws IOException {
    List<Segment> all = owner.tombstones();
    int kept = MergePolicy.tombstonesKept(all, owner.corpus().documents().bytesOf(recent));
    List<Segment> next = new ArrayList<>(all.subList(0, kept));
    next.add(Merger.tombstone(owner, recent, all.subList(kept, all.size()), maker));
    return next;
  }
}
