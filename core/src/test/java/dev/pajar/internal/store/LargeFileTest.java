package dev.pajar.internal.store;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.NaiveIndex;
import dev.pajar.Searcher;
import dev.pajar.Text;
import dev.pajar.spi.Storage;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Offsets past 2^31 and 2^32, in a sparse file with a mark across every GiB boundary. */
class LargeFileTest {
  private static final long GIB = 1L << 30;
  private static final int MARKS = 4;
  private static final long LENGTH = position(MARKS) + Long.BYTES;

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeTheMarks() throws IOException {
    file = folder.resolve("sparse");
    try (FileChannel channel = FileChannel.open(file, CREATE_NEW, WRITE, SPARSE)) {
      for (int i = 1; i <= MARKS; i++) {
        channel.write(mark(i), position(i));
      }
    }
  }

  @Test
  void textAndStorageReachEveryMark() throws IOException {
    Text text = Text.map(file);
    Storage storage = Storage.of(text);
    assertThat(storage.length()).isEqualTo(text.length()).isEqualTo(LENGTH);
    for (int i = 1; i <= MARKS; i++) {
      assertThat(text.slice(position(i), Long.BYTES).toByteArray()).isEqualTo(mark(i).array());
      assertThat(storage.getLong(position(i))).isEqualTo(mark(i).getLong());
      assertThat(storage.getInt(position(i) + 4)).isEqualTo(mark(i).getInt(4));
    }
    assertThrows(IndexOutOfBoundsException.class, () -> storage.getByte(LENGTH));
    assertThrows(IllegalStateException.class, text::toByteArray);
  }

  /** A section starts anywhere in a file, so its pages do not start where the windows do. */
  @Test
  void aSliceMayStartAnywhere() throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      assertSlicesHoldTheMarks(new Mapping(channel), 64, GIB - 4, 2 * GIB + 64);
    }
    assertSlicesHoldTheMarks(Mapping.of(file), GIB - Format.ALIGNMENT);
  }

  private static void assertSlicesHoldTheMarks(Mapping mapping, long... starts) {
    for (long start : starts) {
      Storage slice = Storage.of(mapping.slice(start, LENGTH - start));
      for (int i = (int) (start / GIB) + 1; i <= MARKS; i++) {
        assertThat(slice.getLong(position(i) - start)).isEqualTo(mark(i).getLong());
      }
    }
    Reference.reachabilityFence(mapping);
  }

  @Test
  void aSearcherExtractsPastTheRangeOfAnInt() throws IOException {
    try (Searcher searcher = new NaiveIndex().build(Text.map(file))) {
      assertThat(searcher.size().bytes()).isGreaterThan(searcher.length());
      assertHoldsTheMarks(searcher);
    }
  }

  @Test
  @Tag("slow")
  void anIndexFileMayPassTheRangeOfAnInt() throws IOException {
    Path index = folder.resolve("index");
    try (Searcher built = new NaiveIndex().build(Text.map(file))) {
      built.save(index);
      assertThat(Files.size(index)).isEqualTo(built.size().bytes());
    }
    Searcher.verify(index);
    try (Searcher opened = Searcher.open(index)) {
      assertHoldsTheMarks(opened);
    }
  }

  private static void assertHoldsTheMarks(Searcher searcher) {
    assertThat(searcher.length()).isEqualTo(LENGTH);
    for (int i = 1; i <= MARKS; i++) {
      assertThat(searcher.extract(position(i), Long.BYTES)).isEqualTo(mark(i).array());
    }
  }

  private static long position(int mark) {
    return mark * GIB - 3;
  }

  private static ByteBuffer mark(int number) {
    ByteBuffer mark = ByteBuffer.allocate(Long.BYTES).order(LITTLE_ENDIAN);
    return mark.putLong(0, 0x0807_0605_0403_0201L * number);
  }
}
