package dev.pajar.fmindex.internal;

import static dev.pajar.fmindex.internal.RunBits.CHUNK_OFFSET_SHIFT;
import static dev.pajar.fmindex.internal.RunBits.CHUNK_ONES_SHIFT;
import static dev.pajar.fmindex.internal.RunBits.GROUP_OFFSET_SHIFT;
import static dev.pajar.fmindex.internal.RunBits.GROUP_SHIFT;

import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;

/** Builds {@link RunBits}. */
final class RunBitsBuilder implements DigitsBuilder {
  private static final int GROUP_MASK = (1 << GROUP_SHIFT) - 1;

  private final int chunkShift;
  private final BitWriter[] groups;
  private final BitWriter[] chunks;
  private final BitWriter[] data;

  /**
   * The directory costs 12% of the bits when chunks are short. That pays where runs are a few
   * symbols long, as in prose and code, since there a chunk is many codes to decode. Where runs are
   * long a chunk has few codes, and where there are next to none, as in DNA, it is plain.
   */
  RunBitsBuilder(int treeCount, long symbols, long runs) {
    boolean manyCodes = symbols > 2 * runs && symbols < 12 * runs;
    chunkShift = manyCodes ? RunBits.MIN_CHUNK_SHIFT : RunBits.MAX_CHUNK_SHIFT;
    groups = new BitWriter[treeCount];
    chunks = new BitWriter[treeCount];
    data = new BitWriter[treeCount];
  }

  @Override
  public TreeEncoder encoder(int tree) {
    groups[tree] = new BitWriter();
    chunks[tree] = new BitWriter();
    data[tree] = new BitWriter();
    return new Encoder(tree);
  }

  @Override
  public Digits writeTo(Sections.Builder out) {
    Storage allGroups = BitWriter.join(groups, 0);
    long at = 0;
    long dataBefore = 0;
    for (int tree = 0; tree < groups.length; tree++) {
      for (long end = at + groups[tree].align(); at < end; at += Long.BYTES) {
        allGroups.putLong(at, allGroups.getLong(at) + (dataBefore << GROUP_OFFSET_SHIFT));
      }
      dataBefore += data[tree].align();
    }
    Storage allChunks = BitWriter.join(chunks, 0);
    Storage allData = BitWriter.join(data, Long.BYTES);
    out.put(RunBits.CHUNK_SHIFT, chunkShift);
    out.put(RunBits.GROUPS, allGroups);
    out.put(RunBits.CHUNKS, allChunks);
    out.put(RunBits.DATA, allData);
    return new RunBits(allGroups, allChunks, allData, chunkShift);
  }

  /** Nodes start on whole words. The gap before one repeats the last bit, so it adds no run. */
  private final class Encoder implements TreeEncoder {
    private final int tree;
    private final long[] words = new long[(1 << chunkShift) / Long.SIZE];
    private final ChunkCoder coder = new ChunkCoder(1 << chunkShift);
    private int positions;
    private long lastWord;
    private int ones;
    private int groupOnes;
    private int groupOffset;

    Encoder(int tree) {
      this.tree = tree;
    }

    @Override
    public int append(byte[] digits, int length) {
      int start = positions;
      for (int from = 0; from < length; from += Long.SIZE) {
        long word = BitPlanes.word(digits, from, length, 0);
        boolean padWithOnes = from + Long.SIZE > length && digits[length - 1] == 1;
        putWord(padWithOnes ? word | (-1L << length) : word);
      }
      return start;
    }

    @Override
    public int finish() {
      do {
        putWord(lastWord >> 63);
      } while ((positions & GROUP_MASK) != 0);
      groups[tree].trim();
      chunks[tree].trim();
      data[tree].trim();
      return positions;
    }

    private void putWord(long word) {
      if ((positions & GROUP_MASK) == 0) {
        groupOnes = ones;
        groupOffset = data[tree].align();
        groups[tree].putLong(((long) groupOffset << GROUP_OFFSET_SHIFT) | ones);
      }
      int slot = (positions / Long.SIZE) % words.length;
      words[slot] = word;
      lastWord = word;
      positions += Long.SIZE;
      if (slot == words.length - 1) {
        putChunk();
      }
    }

    private void putChunk() {
      int offset = data[tree].align() - groupOffset;
      int form = coder.encode(words, data[tree]);
      chunks[tree].putInt(
          ((ones - groupOnes) << CHUNK_ONES_SHIFT) | (offset << CHUNK_OFFSET_SHIFT) | form);
      for (long word : words) {
        ones += Long.bitCount(word);
      }
    }
  }
}
