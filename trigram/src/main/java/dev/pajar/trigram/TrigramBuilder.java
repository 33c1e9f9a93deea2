package dev.pajar.trigram;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.store.Pages;
import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Builds in one pass over the text, a segment at a time. The threads first share the segment's
 * {@link BlockGroup}s, and then the buckets of its {@link Postings}.
 */
final class TrigramBuilder {
  private static final String BUILD = "this build";
  private static final int BUCKETS_PER_TASK = 128;

  private final Text text;
  private final int blockBytes;
  private final Options options;
  private final long blocks;
  private final int threads;
  private final Queue<BlockGroup.Reader> readers = new ConcurrentLinkedQueue<>();
  private final Pages.Appender compressed = new Pages.Appender();
  private final Pages.Appender lists = new Pages.Appender();
  private final LongArrayList offsets = LongArrayList.of(0);
  private final LongArrayList bucketStarts = LongArrayList.of(0);
  private final PackedInts shifts;

  TrigramBuilder(Text text, int blockBytes, Options options) {
    this.text = text;
    this.blockBytes = blockBytes;
    this.options = options;
    blocks = Blocks.countOf(text.length(), blockBytes);
    long readerBytes = BlockGroup.Reader.heapBytes(text.length(), blockBytes);
    Memory.require(options, readerBytes, BUILD);
    long affordable = Math.min(options.memory(), Memory.freeHeap()) / 4 / readerBytes;
    threads = (int) Math.max(1, Math.min(options.threads(), affordable));
    shifts = PackedInts.allocate(blocks, Blocks.reach(blockBytes) - 1);
  }

  void writeTo(Sections.Builder out) {
    Phase phase = new Phase(options, "indexing grams", blocks);
    for (long first = 0; first < blocks; first += Postings.SEGMENT_BLOCKS) {
      addSegment(first, (int) Math.min(Postings.SEGMENT_BLOCKS, blocks - first), phase);
    }
    // The last list is read a word at a time.
    lists.append(new byte[Long.BYTES]);
    out.put(Blocks.LENGTH, text.length());
    out.put(Blocks.BLOCK_BYTES, blockBytes);
    out.put(Blocks.COMPRESSED, Storage.of(compressed.finish()));
    sequenceOf(offsets).writeTo(out, Blocks.OFFSETS);
    shifts.writeTo(out, Blocks.SHIFTS);
    out.put(Postings.LISTS, Storage.of(lists.finish()));
    sequenceOf(bucketStarts).writeTo(out, Postings.BUCKET_STARTS);
  }

  private void addSegment(long first, int count, Phase phase) {
    BlockGroup[] groups = new BlockGroup[(count + BlockGroup.BLOCKS - 1) / BlockGroup.BLOCKS];
    AtomicLong pendingBytes = new AtomicLong();
    AtomicLong blocksRead = new AtomicLong(first);
    Workers.forEach(
        threads,
        groups.length,
        i -> {
          int size = Math.min(BlockGroup.BLOCKS, count - i * BlockGroup.BLOCKS);
          BlockGroup.Reader free = readers.poll();
          BlockGroup.Reader reader = free == null ? new BlockGroup.Reader(text, blockBytes) : free;
          groups[i] = reader.read(first + (long) i * BlockGroup.BLOCKS, size);
          readers.add(reader);
          checkMemory(
              pendingBytes.addAndGet(groups[i].heapBytes()), first, blocksRead.addAndGet(size));
          phase.advance(size);
        });
    for (BlockGroup group : groups) {
      addText(group);
    }
    addPostings(List.of(groups), count);
  }

  /**
   * Refuses the build once it would pass the limit, with a need that assumes that the rest of the
   * text is like what has been read. The groups that are pending count twice, as they are copied.
   */
  private void checkMemory(long pendingBytes, long blocksStored, long blocksRead) {
    long stored =
        compressed.length()
            + lists.length()
            + 2L * Long.BYTES * (offsets.size() + bucketStarts.size());
    long working = threads * BlockGroup.Reader.heapBytes(text.length(), blockBytes);
    long now = stored + working + 2 * pendingBytes;
    long whole = blocksStored == 0 ? 0 : (long) ((double) stored / blocksStored * blocks);
    if (Math.max(now, whole / 2) > options.memory()) {
      double perBlock = (double) pendingBytes / (blocksRead - blocksStored);
      long segment = (long) (perBlock * Math.min(blocks, Postings.SEGMENT_BLOCKS));
      long need = working + 2 * segment + (blocksStored == 0 ? (long) (perBlock * blocks) : whole);
      Memory.requireWithin(options, Math.max(now, need + need / 4), BUILD);
    }
  }

  private void addText(BlockGroup group) {
    for (int block = 0; block < group.ends().length; block++) {
      shifts.set(offsets.size() - 1, group.shifts()[block]);
      offsets.add(compressed.length() + group.ends()[block]);
    }
    compressed.append(group.compressed());
  }

  private void addPostings(List<BlockGroup> groups, int count) {
    byte[][] buckets = new byte[Postings.BUCKETS][];
    int tasks = (buckets.length + BUCKETS_PER_TASK - 1) / BUCKETS_PER_TASK;
    Workers.forEach(
        Math.min(threads, groups.size()),
        tasks,
        task -> {
          int from = task * BUCKETS_PER_TASK;
          BucketEncoder encoder = new BucketEncoder(groups, count, from);
          for (int i = from; i < Math.min(buckets.length, from + BUCKETS_PER_TASK); i++) {
            buckets[i] = encoder.next();
          }
        });
    for (byte[] bucket : buckets) {
      lists.append(bucket);
      bucketStarts.add(lists.length());
    }
  }

  private static EliasFano sequenceOf(LongArrayList values) {
    EliasFano.Builder sequence = new EliasFano.Builder(values.size(), values.topLong());
    for (int i = 0; i < values.size(); i++) {
      sequence.add(values.getLong(i));
    }
    return sequence.build();
  }
}
