package dev.pajar.internal.collection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Chooses the segments to build again as one. Segments fall into tiers whose sizes grow fourfold,
 * and four of a tier are merged. So a byte is rewritten once for each tier, and a query meets at
 * most three segments in each. A count costs about as much in a small index as in a large one, so
 * in the small tiers above the first, which are quick to build, two are merged. Sequences have
 * tiers of their own, as they get another algorithm than text.
 */
final class MergePolicy {
  private static final int FAN = 4;

  /** The first tier ends at this share of the most that a segment holds. */
  private static final int FIRST_TIER_SHARE = 4096;

  /** The small tiers end at this share of it. */
  private static final int SMALL_SHARE = 16;

  /** Each tombstone of a segment is over so many times as large as the next. */
  private static final int TOMBSTONE_RATIO = 8;

  /** A segment is rewritten once one part in so many of it is deleted. */
  private static final int DELETED_SHARE = 3;

  /** A document weighs so many bytes more than its text. */
  private static final int DOCUMENT_BYTES = 16;

  private MergePolicy() {}

  /** Returns the next segments to merge, or none. Those without entries are left as they are. */
  static List<Segment> next(List<Segment> segments, long segmentBytes) {
    Map<Integer, List<Segment>> tiers = new TreeMap<>();
    for (Segment segment : segments) {
      if (segment.corpus().entries() == null) {
        continue;
      }
      long whole = segment.corpus().length() + segment.corpus().size() * DOCUMENT_BYTES;
      if ((whole - weight(segment)) * DELETED_SHARE > whole) {
        return List.of(segment);
      }
      int tier = 0;
      for (long end = Math.max(1, segmentBytes / FIRST_TIER_SHARE);
          end < weight(segment);
          end *= FAN) {
        tier++;
      }
      int key = segment.corpus().sequences().all() ? ~tier : tier;
      List<Segment> peers = tiers.computeIfAbsent(key, unused -> new ArrayList<>());
      int fan = tier > 0 && weight(segment) <= segmentBytes / SMALL_SHARE ? 2 : FAN;
      if (weight(segment) <= segmentBytes / FAN && peers.add(segment) && peers.size() >= fan) {
        return peers;
      }
    }
    return List.of();
  }

  /** Returns how many tombstones stay as they are. The rest join a new one of so many bytes. */
  static int tombstonesKept(List<Segment> tombstones, long newBytes) {
    int kept = tombstones.size();
    long bytes = newBytes;
    while (kept > 0 && tombstones.get(kept - 1).corpus().length() <= TOMBSTONE_RATIO * bytes) {
      bytes += tombstones.get(--kept).corpus().length();
    }
    return kept;
  }

  /** Packs segments, smallest first, into as few groups as fit. */
  static List<List<Segment>> pack(List<Segment> segments, long segmentBytes) {
    List<List<Segment>> groups = new ArrayList<>();
    long room = -1;
    for (Segment segment :
        segments.stream().sorted(Comparator.comparingLong(MergePolicy::weight)).toList()) {
      if (weight(segment) > room) {
        groups.add(new ArrayList<>());
        room = segmentBytes;
      }
      groups.get(groups.size() - 1).add(segment);
      room -= weight(segment);
    }
    return groups;
  }

  private static long weight(Segment segment) {
    return segment.liveBytes() + (long) segment.liveDocuments() * DOCUMENT_BYTES;
  }
}
