package dev.pajar.contract;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.CorruptIndexException;
import dev.pajar.Searcher;
import dev.pajar.SizeReport;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.store.StoredIndex;
import dev.pajar.spi.Candidates;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Literals;
import dev.pajar.spi.Steps;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code verify} finds any damage, and a query on a damaged file ends: with an answer, which may be
 * wrong, or with a {@link CorruptIndexException}.
 */
interface DamageContract {
  @Test
  default void aTruncatedFileIsRefused(Subject subject, @TempDir Path folder) throws IOException {
    byte[] whole = Files.readAllBytes(subject.save(Samples.fibonacci(500), folder.resolve("i")));
    for (int length : new int[] {8, 20, 128, whole.length / 2, whole.length - 1}) {
      Path cut = Files.write(folder.resolve("cut" + length), Arrays.copyOf(whole, length));
      assertThatExceptionOfType(CorruptIndexException.class)
          .isThrownBy(() -> Searcher.open(cut))
          .withMessageContaining("truncated");
      assertThrows(CorruptIndexException.class, () -> Searcher.verify(cut));
    }
  }

  @Test
  default void flippedBytesAreFoundAndHangNoQuery(Subject subject, @TempDir Path folder)
      throws IOException {
    Random random = new Random(40);
    byte[] text = Samples.versions(random, 600, 110, 20);
    List<byte[]> patterns = Samples.patterns(random, text, 3);
    Path file = subject.save(text, folder.resolve("index"));
    byte[] whole = Files.readAllBytes(file);
    List<SizeReport> parts = parts(file);
    int start = 0;
    for (SizeReport part : parts) {
      // Each part gets its share, however small: the small ones hold offsets and counts.
      for (int i = 0; i <= 200 / parts.size(); i++) {
        int at = start + random.nextInt((int) Math.min(part.bytes(), i % 3 == 0 ? 32 : 1 << 30));
        int flips = i % 2 == 0 ? 0xff : 1 << random.nextInt(Byte.SIZE);
        checkDamaged(file, at, new byte[] {(byte) (whole[at] ^ flips)}, patterns);
      }
      start += (int) part.bytes();
    }
  }

  @Test
  default void overwrittenSectionsAreFoundAndHangNoQuery(Subject subject, @TempDir Path folder)
      throws IOException {
    Random random = new Random(41);
    byte[] text = Samples.versions(random, 900, 200, 4);
    List<byte[]> patterns = Samples.patterns(random, text, 3);
    Path file = subject.save(text, folder.resolve("index"));
    int start = 0;
    for (SizeReport part : parts(file)) {
      int length = (int) part.bytes();
      byte[] ones = new byte[length];
      Arrays.fill(ones, (byte) 0xff);
      for (byte[] rubbish : List.of(new byte[length], ones, Samples.uniform(random, length, 256))) {
        checkDamaged(file, start, rubbish, patterns);
      }
      start += length;
    }
  }

  private static List<SizeReport> parts(Path file) throws IOException {
    try (Searcher searcher = Searcher.open(file)) {
      return FileContract.leaves(searcher.size()).stream().filter(p -> p.bytes() > 0).toList();
    }
  }

  /** Overwrites some bytes of a file, checks it, and puts them back. */
  private static void checkDamaged(Path file, int at, byte[] rubbish, List<byte[]> patterns)
      throws IOException {
    byte[] before = overwrite(file, at, rubbish);
    if (Arrays.equals(before, rubbish)) {
      return;
    }
    String damage = rubbish.length + " damaged bytes at " + at;
    assertThrows(CorruptIndexException.class, () -> Searcher.verify(file), damage);
    try (Searcher searcher = Searcher.open(file)) {
      answersOrReportsDamage(() -> searcher.countAll(patterns), damage);
      answersOrReportsDamage(() -> searcher.extract(0, (int) searcher.length()), damage);
      answersOrReportsDamage(() -> searcher.extract(searcher.length() / 2, 5), damage);
      for (byte[] pattern : patterns) {
        answersOrReportsDamage(() -> searcher.count(pattern), damage);
        answersOrReportsDamage(() -> searcher.locate(pattern), damage);
      }
      Engine engine = StoredIndex.open(file).engine();
      answersOrReportsDamage(engine::costs, damage);
      answersOrReportsDamage(
          () -> engine.steps().ifPresent(steps -> walk(steps, patterns, 1)), damage);
      answersOrReportsDamage(
          () -> engine.steps().ifPresent(steps -> walk(steps, patterns, 16)), damage);
      answersOrReportsDamage(
          () -> engine.candidates().ifPresent(filter -> sift(filter, patterns)), damage);
    } catch (CorruptIndexException refused) {
      // Opening may find the damage too.
    }
    overwrite(file, at, before);
  }

  /** Searches for the ends of the patterns, each often enough to fill a batch, and locates them. */
  private static void walk(Steps steps, List<byte[]> patterns, int batchSize) {
    List<byte[]> ends = new ArrayList<>();
    for (int i = 0; i < Math.max(batchSize, patterns.size()); i++) {
      byte[] pattern = patterns.get(i % patterns.size());
      ends.add(Arrays.copyOfRange(pattern, Math.max(0, pattern.length - 8), pattern.length));
    }
    Steps.Range[] ranges = StepsContract.search(steps, ends, batchSize);
    for (int i = 0; i < patterns.size(); i++) {
      Cursors.count(steps.locate(ranges[i]));
    }
  }

  private static void sift(Candidates filter, List<byte[]> patterns) {
    List<Literals> parts = patterns.stream().<Literals>map(Literals.Literal::new).toList();
    filter.blocks(new Literals.Or(parts)).forEachRemaining(block -> {});
    filter.blocks(new Literals.And(parts)).forEachRemaining(block -> {});
  }

  private static void answersOrReportsDamage(Runnable query, String damage) {
    try {
      query.run();
    } catch (RuntimeException | VirtualMachineError | AssertionError e) {
      if (!(e instanceof UncheckedIOException && e.getCause() instanceof CorruptIndexException)) {
        throw new AssertionError("a query on " + damage + " threw " + e, e);
      }
    }
  }

  private static byte[] overwrite(Path file, int at, byte[] bytes) throws IOException {
    try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
      byte[] before = new byte[bytes.length];
      open.seek(at);
      open.readFully(before);
      open.seek(at);
      open.write(bytes);
      return before;
    }
  }
}
