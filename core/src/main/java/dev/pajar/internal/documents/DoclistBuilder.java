package dev.pajar.internal.documents;

import static dev.pajar.internal.documents.Doclist.BLOCK_SHIFT;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.internal.succinct.RangeMaximum;
import dev.pajar.spi.Sections;

/** Builds a {@link Doclist} from the document of each suffix, in order of rank. For one thread. */
public final class DoclistBuilder {
  private static final int BLOCK_MASK = (1 << BLOCK_SHIFT) - 1;

  /** Their documents are found in a loop of their own, whose cache misses overlap. */
  private static final int RANKS_PER_STEP = 1 << 14;

  private final long textLength;
  private final DocumentMap map;
  private final PackedInts blocks;

  /** For each document, one more than its latest rank. */
  private final long[] latest;

  private long rank;
  private long leastInBlock = Long.MAX_VALUE;

  /** Starts on a text for which {@link #isWanted} holds. */
  public DoclistBuilder(Text text) {
    textLength = text.length();
    map = new DocumentMap((Joined) text);
    blocks = PackedInts.allocate(blockCount(textLength), textLength);
    latest = new long[map.size()];
  }

  /** Returns whether the option is set, and the text has several documents to tell apart. */
  public static boolean isWanted(Text text, Options options) {
    return Boolean.parseBoolean(options.get(Doclist.OPTION))
        && text instanceof Joined joined
        && DocumentMap.documents(joined) > 1;
  }

  /** Returns the memory of a builder and of what it writes, or 0 if none is wanted. */
  public static long bytes(Text text, Options options) {
    if (!isWanted(text, options)) {
      return 0;
    }
    Joined joined = (Joined) text;
    long blockBytes = blockCount(text.length()) * PackedInts.widthOf(text.length()) / Byte.SIZE;
    long withMaxima = blockBytes + blockBytes / 3;
    return withMaxima
        + DocumentMap.bytes(joined)
        + (long) Long.BYTES * DocumentMap.documents(joined);
  }

  private static long blockCount(long textLength) {
    return (textLength + BLOCK_MASK) >>> BLOCK_SHIFT;
  }

  /** Returns the documents of the text. */
  public DocumentMap map() {
    return map;
  }

  /** Takes every suffix from a suffix array. */
  public void read(int[] suffixes, Options options) {
    Phase phase = new Phase(options, "linking documents", suffixes.length);
    int[] documents = new int[Math.min(RANKS_PER_STEP, suffixes.length)];
    for (int from = 0; from < suffixes.length; ) {
      int count = Math.min(documents.length, suffixes.length - from);
      for (int i = 0; i < count; i++) {
        documents[i] = map.documentOf(suffixes[from + i]);
      }
      add(documents, count);
      from += count;
      phase.advance(count);
    }
  }

  /** Takes the documents of the next {@code count} suffixes. */
  public void add(int[] documents, int count) {
    long next = rank;
    long least = leastInBlock;
    for (int i = 0; i < count; i++) {
      least = Math.min(least, latest[documents[i]]);
      latest[documents[i]] = ++next;
      if ((next & BLOCK_MASK) == 0 || next == textLength) {
        blocks.set((next - 1) >>> BLOCK_SHIFT, textLength - least);
        least = Long.MAX_VALUE;
      }
    }
    rank = next;
    leastInBlock = least;
  }

  /** Adds the structure to a provider's sections, once every suffix has been taken. */
  public void writeTo(Sections.Builder out) {
    RangeMaximum.write(blocks, textLength, out.putGroup(Doclist.GROUP));
  }
}
