package dev.pajar.bwt.internal;

import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.suffixarray.SuffixArrays;
import java.util.Arrays;

/**
 * Where each phrase of a parse occurs. An occurrence is known by its <em>key</em>: the rank of what
 * follows it among the suffixes of the parse. The occurrences of phrases that share a suffix are
 * thus in the order of the transform's rows once they are in the order of their keys.
 */
final class PhraseOccurrences {
  /** The key of each occurrence: by phrase, and ascending for each. */
  final int[] keys;

  private final int[] firsts;
  private final PackedInts ends;
  private final byte[] bytesBefore;
  private final int keyOfFirst;

  /** Takes the suffix array of the dictionary, and the parse, which it overwrites. */
  PhraseOccurrences(SortedPhrases phrases, int[] suffixes, int[] parse, long length, int threads) {
    int count = parse.length;
    firsts = new int[phrases.count() + 1];
    PackedInts endOf = PackedInts.allocate(count, length);
    long start = 0;
    for (int i = 0; i < count; i++) {
      firsts[parse[i] + 1]++;
      endOf.set(i, start + phrases.end(parse[i]) - phrases.start(parse[i]));
      start += phrases.stride(parse[i]);
    }
    int[] byRank = rank(phrases, suffixes, parse);
    keys = SuffixArrays.sort(parse, byRank.length, threads);
    byte[] lastBytes = new byte[byRank.length];
    for (int rank = 0; rank < byRank.length; rank++) {
      lastBytes[rank] =
          phrases.bytes[phrases.start(byRank[rank]) + phrases.stride(byRank[rank]) - 1];
    }
    ends = PackedInts.allocate(count, length);
    bytesBefore = new byte[count];
    int first = 0;
    for (int key = 0; key < count; key++) {
      // Nothing comes before the whole parse, and nothing after the last phrase, so they pair up.
      int occurrence = (keys[key] == 0 ? count : keys[key]) - 1;
      ends.set(key, endOf.get(occurrence));
      bytesBefore[key] = lastBytes[parse[Math.max(0, occurrence - 1)]];
      first = occurrence == 0 ? key : first;
      keys[key] = parse[occurrence];
    }
    keyOfFirst = first;
    invert(byRank, parse);
  }

  /** Returns where a phrase's occurrences start in {@link #keys}; past the last, their number. */
  int first(int phrase) {
    return firsts[phrase];
  }

  /** Returns the text position just after an occurrence. */
  long end(int key) {
    return ends.get(key);
  }

  /** Returns the byte before an occurrence, or the {@link RunSink#MARKER}. */
  int symbolBefore(int key) {
    return key == keyOfFirst ? RunSink.MARKER : bytesBefore[key] & 0xFF;
  }

  /** Renames the parse's phrases by lexicographic rank, and returns the phrase of each rank. */
  private static int[] rank(SortedPhrases phrases, int[] suffixes, int[] parse) {
    long[] isStart = new long[(suffixes.length >>> 6) + 1];
    for (int phrase = 0; phrase < phrases.count(); phrase++) {
      isStart[phrases.start(phrase) >>> 6] |= 1L << phrases.start(phrase);
    }
    int[] byRank = new int[phrases.count() + 1];
    int found = 0;
    for (int at : suffixes) {
      byRank[found] = at;
      found += (int) (isStart[at >>> 6] >>> at) & 1;
    }
    int[] ranks = new int[found];
    for (int rank = 0; rank < found; rank++) {
      byRank[rank] = phrases.phraseAt(byRank[rank], phrases.near(byRank[rank]));
      ranks[byRank[rank]] = rank;
    }
    for (int i = 0; i < parse.length; i++) {
      parse[i] = ranks[parse[i]];
    }
    return Arrays.copyOf(byRank, found);
  }

  /** Turns the rank of each key's phrase into the keys of each phrase, by a counting sort. */
  private void invert(int[] byRank, int[] scratch) {
    for (int phrase = 1; phrase < firsts.length; phrase++) {
      firsts[phrase] += firsts[phrase - 1];
    }
    int[] next = new int[byRank.length];
    Arrays.setAll(next, rank -> firsts[byRank[rank]]);
    for (int key = 0; key < keys.length; key++) {
      scratch[next[keys[key]]++] = key;
    }
    System.arraycopy(scratch, 0, keys, 0, keys.length);
  }
}
