package dev.pajar.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.CorruptIndexException;
import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import dev.pajar.Query;
import dev.pajar.Searcher;
import dev.pajar.SizeReport;
import dev.pajar.Text;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.store.StoredIndex;
import dev.pajar.spi.Candidates;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Literals;
import dev.pajar.spi.Steps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code verify} finds any damage. A query on a damaged file gives the sound file's answer, or a
 * {@link CorruptIndexException} that names the file. If the damage has valid checksums, it still
 * ends.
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
  default void flippedBytesGiveNoWrongAnswer(Subject subject, @TempDir Path folder)
      throws IOException {
    Random random = new Random(40);
    byte[] text = Samples.versions(random, 600, 110, 20);
    List<byte[]> patterns = Samples.patterns(random, text, 3);
    Sample sample = Sample.of(subject.save(text, folder.resolve("index")), patterns);
    List<SizeReport> parts = sample.parts();
    int start = 0;
    for (SizeReport part : parts) {
      // Each part gets its share, however small: the small ones hold offsets and counts.
      for (int i = 0; i <= 120 / parts.size(); i++) {
        int at = start + random.nextInt((int) Math.min(part.bytes(), i % 3 == 0 ? 32 : 1 << 30));
        int flips = i % 2 == 0 ? 0xff : 1 << random.nextInt(Byte.SIZE);
        sample.checkDamaged(at, new byte[] {(byte) (sample.bytes()[at] ^ flips)});
      }
      start += (int) part.bytes();
    }
  }

  @Test
  default void overwrittenSectionsGiveNoWrongAnswer(Subject subject, @TempDir Path folder)
      throws IOException {
    Random random = new Random(41);
    byte[] text = Samples.versions(random, 900, 200, 4);
    List<byte[]> patterns = Samples.patterns(random, text, 3);
    Sample sample = Sample.of(subject.save(text, folder.resolve("index")), patterns);
    int start = 0;
    for (SizeReport part : sample.parts()) {
      int length = (int) part.bytes();
      byte[] ones = new byte[length];
      Arrays.fill(ones, (byte) 0xff);
      for (byte[] rubbish : List.of(new byte[length], ones, Samples.uniform(random, length, 256))) {
        sample.checkDamaged(start, rubbish);
      }
      start += length;
    }
  }

  @Test
  default void damagedDocumentsGiveNoWrongAnswer(Subject subject, @TempDir Path folder)
      throws IOException {
    Random random = new Random(42);
    DocumentIndex.Builder builder = DocumentIndex.builder();
    for (int i = 0; i < 12; i++) {
      StringBuilder lines = new StringBuilder();
      random.ints(150, 0, 9).forEach(symbol -> lines.append("aaccggtt\n".charAt(symbol)));
      builder.add("folder/document" + i, Text.of(lines.toString()));
    }
    Path file = folder.resolve("index");
    try (DocumentIndex index = builder.build(subject.algorithm(), subject.options())) {
      index.save(file);
    }
    Sample sample = Sample.of(file, DamageContract::askDocuments);
    int start = 0;
    for (SizeReport part : sample.parts()) {
      for (int at : new int[] {start, start + random.nextInt((int) part.bytes())}) {
        sample.checkDamaged(
            at, new byte[] {(byte) (sample.bytes()[at] ^ 1 << random.nextInt(Byte.SIZE))});
      }
      start += (int) part.bytes();
    }
  }

  /** Opens a file, and hands over each question about it. */
  interface Questions {
    void ask(Path file, Consumer<Supplier<?>> asker) throws IOException;
  }

  /** A sound file, and its answers. */
  record Sample(
      Path file, byte[] bytes, SizeReport size, Questions questions, List<Object> answers) {
    static Sample of(Path file, List<byte[]> patterns) throws IOException {
      return of(file, (path, asker) -> askText(path, patterns, asker));
    }

    static Sample of(Path file, Questions questions) throws IOException {
      List<Object> answers = new ArrayList<>();
      questions.ask(file, question -> answers.add(question.get()));
      return new Sample(
          file, Files.readAllBytes(file), StoredIndex.open(file).size(), questions, answers);
    }

    List<SizeReport> parts() {
      return FileContract.leaves(size).stream().filter(part -> part.bytes() > 0).toList();
    }

    void checkDamaged(int at, byte[] rubbish) throws IOException {
      byte[] damaged = bytes.clone();
      System.arraycopy(rubbish, 0, damaged, at, rubbish.length);
      if (Arrays.equals(damaged, bytes)) {
        return;
      }
      String damage = rubbish.length + " damaged bytes at " + at;
      Iterator<Object> sound = answers.iterator();
      ask(
          damaged,
          question -> {
            Object expected = sound.next();
            answer(question, damage)
                .ifPresent(found -> assertThat(found).as(damage).isEqualTo(expected));
          });
      assertThrows(CorruptIndexException.class, () -> Searcher.verify(file), damage);
      Checksums.reseal(damaged, size);
      ask(damaged, question -> answer(question, damage + ", with valid checksums"));
    }

    private void ask(byte[] content, Consumer<Supplier<?>> asker) throws IOException {
      Files.write(file, content, StandardOpenOption.WRITE);
      try {
        questions.ask(file, asker);
      } catch (CorruptIndexException refused) {
        assertThat(refused).hasMessageStartingWith(file.toString());
      }
    }

    private Optional<Object> answer(Supplier<?> question, String damage) {
      try {
        return Optional.of(question.get());
      } catch (RuntimeException | VirtualMachineError | AssertionError e) {
        if (!(e instanceof UncheckedIOException && e.getCause() instanceof CorruptIndexException)) {
          throw new AssertionError("a query on " + damage + " threw " + e, e);
        }
        assertThat(e.getCause()).hasMessageStartingWith(file.toString());
        return Optional.empty();
      }
    }
  }

  private static void askText(Path file, List<byte[]> patterns, Consumer<Supplier<?>> asker)
      throws IOException {
    try (Searcher searcher = Searcher.open(file)) {
      asker.accept(() -> searcher.extract(searcher.length() / 2, 5));
      for (byte[] pattern : patterns) {
        asker.accept(() -> searcher.count(pattern));
        asker.accept(() -> searcher.locate(pattern));
      }
      asker.accept(() -> searcher.countAll(patterns));
      asker.accept(() -> searcher.extract(0, (int) searcher.length()));
    }
    Engine engine = StoredIndex.open(file).engine();
    asker.accept(engine::costs);
    asker.accept(() -> engine.steps().map(steps -> walk(steps, patterns, 1)));
    asker.accept(() -> engine.steps().map(steps -> walk(steps, patterns, 16)));
    asker.accept(() -> engine.candidates().map(filter -> sift(filter, patterns)));
  }

  private static void askDocuments(Path file, Consumer<Supplier<?>> asker) throws IOException {
    try (DocumentIndex index = DocumentIndex.open(file)) {
      asker.accept(() -> index.count("acg"));
      asker.accept(
          () -> index.documents().stream().limit(12).map(d -> d.name() + d.length()).toList());
      asker.accept(() -> index.documents("acgt").stream().map(Document::name).toList());
      asker.accept(() -> index.matches(Query.of("acgta").mismatches(1)).toString());
      asker.accept(
          () ->
              index.lines(Query.regex("acg+t")).stream()
                  .map(line -> line.number() + line.text())
                  .toList());
    }
  }

  /** Searches for the ends of the patterns, each often enough to fill a batch, and locates them. */
  private static List<Long> walk(Steps steps, List<byte[]> patterns, int batchSize) {
    List<byte[]> ends = new ArrayList<>();
    for (int i = 0; i < Math.max(batchSize, patterns.size()); i++) {
      byte[] pattern = patterns.get(i % patterns.size());
      ends.add(Arrays.copyOfRange(pattern, Math.max(0, pattern.length - 8), pattern.length));
    }
    return Arrays.stream(StepsContract.search(steps, ends, batchSize))
        .limit(patterns.size())
        .map(range -> Cursors.count(steps.locate(range)))
        .toList();
  }

  private static List<Candidates.Block> sift(Candidates filter, List<byte[]> patterns) {
    List<Literals> parts = patterns.stream().<Literals>map(Literals.Literal::new).toList();
    List<Candidates.Block> blocks = new ArrayList<>();
    filter.blocks(new Literals.Or(parts)).forEachRemaining(blocks::add);
    filter.blocks(new Literals.And(parts)).forEachRemaining(blocks::add);
    return blocks;
  }
}
