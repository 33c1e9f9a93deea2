package dev.pajar.internal.collection;

import dev.pajar.Document;
import dev.pajar.PatternIndex;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.DocumentList;
import dev.pajar.internal.documents.DocumentTable;
import dev.pajar.internal.documents.Entries;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.documents.Stamp;
import dev.pajar.internal.query.Export;
import dev.pajar.internal.store.SpoolFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Builds a segment from documents of others, by way of a spool. */
final class Merger {
  /** Documents of a segment that stay together, and where the text of the first is in the spool. */
  private record Run(
      String key, Stamp stamp, Corpus corpus, BitSet wanted, int from, int to, long start) {}

  private Merger() {}

  /** Returns a segment of the live documents of some, in the order of their keys. */
  static Segment merge(List<Segment> segments, SegmentMaker maker) throws IOException {
    try (SpoolFile spool = maker.newSpool()) {
      List<Run> runs = new ArrayList<>();
      for (Segment segment : segments) {
        // Damaged text would otherwise get new checksums, and replace its only other copy.
        segment.corpus().stored().verify();
        BitSet live = (BitSet) segment.deleted().clone();
        live.flip(0, (int) segment.corpus().size());
        copy(segment.corpus(), live, spool, maker, runs);
      }
      runs.sort((one, other) -> Entries.compare(one.key, other.key));
      return maker.build(documentsOf(runs, spool, /* hasEntries= */ true), maker.resources());
    }
  }

  /**
   * Returns a tombstone of some documents of a segment, and of all those of some earlier
   * tombstones.
   */
  static Segment tombstone(
      Segment owner, BitSet documents, List<Segment> earlier, SegmentMaker maker)
      throws IOException {
    try (SpoolFile spool = maker.newSpool()) {
      List<Run> runs = new ArrayList<>();
      for (Segment tombstone : earlier) {
        BitSet all = new BitSet();
        all.set(0, (int) tombstone.corpus().size());
        copy(tombstone.corpus(), all, spool, maker, runs);
      }
      copy(owner.corpus(), documents, spool, maker, runs);
      PatternIndex algorithm = PatternIndex.named(owner.corpus().stored().algorithm());
      return maker.build(
          documentsOf(runs, spool, /* hasEntries= */ false), algorithm, maker.resources());
    }
  }

  /** Appends some documents to the spool, and a run for each entry that has any of them. */
  private static void copy(
      Corpus corpus, BitSet wanted, SpoolFile spool, SegmentMaker maker, List<Run> runs)
      throws IOException {
    long start = spool.length();
    Export.write(corpus, new Threads(null, maker.resources().threads()), wanted, spool.output());
    Entries entries = corpus.entries();
    Partition parts = corpus.documents().parts();
    for (int from = wanted.nextSetBit(0), to; from >= 0; from = wanted.nextSetBit(to)) {
      int entry = entries == null ? 0 : entries.entryOf(from);
      to = Math.max(from + 1, entries == null ? 0 : entries.first(entry + 1));
      runs.add(
          entries == null
              ? new Run(
                  corpus.documents().get(from).name(), Stamp.NONE, corpus, wanted, from, to, start)
              : new Run(entries.key(entry), entries.stamp(entry), corpus, wanted, from, to, start));
      for (int each = from; each >= 0 && each < to; each = wanted.nextSetBit(each + 1)) {
        start += parts.end(each) - parts.start(each);
      }
    }
  }

  private static DocumentList documentsOf(List<Run> runs, SpoolFile spool, boolean hasEntries) {
    DocumentList documents = new DocumentList();
    for (Run run : runs) {
      if (hasEntries) {
        documents.beginEntry(run.key, run.stamp);
      }
      long start = run.start;
      DocumentTable table = run.corpus.documents();
      for (int each = run.from;
          each >= 0 && each < run.to;
          each = run.wanted.nextSetBit(each + 1)) {
        Document document = table.get(each);
        documents.add(
            document.name(),
            spool.text(start, document.length()),
            run.corpus.sequences().holds(each),
            table.provenance(document));
        start += document.length();
      }
    }
    return documents;
  }
}
