package dev.pajar.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.DocumentIndex;
import dev.pajar.Occurrence;
import dev.pajar.Parallelism;
import dev.pajar.Query;
import dev.pajar.Searcher;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Phaser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Threads change no answer and no file, and an interrupt cancels. */
interface ThreadContract {
  @Test
  default void eightThreadsShareOneIndex(Subject subject) {
    byte[] text = Samples.versions(new Random(50), 4000, 700, 20);
    Phaser start = new Phaser(8);
    try (Searcher searcher = subject.build(text)) {
      Workers.run(
          8,
          reader -> {
            List<byte[]> patterns = Samples.patterns(new Random(reader), text, 30);
            start.arriveAndAwaitAdvance();
            for (int round = 0; round < 4; round++) {
              Oracle.check(searcher, text, patterns);
            }
          });
    }
  }

  @Test
  default void anyNumberOfThreadsLocatesTheSame(Subject subject) {
    Random random = new Random(53);
    byte[] block = Samples.uniform(random, 400, 2);
    byte[] text = new byte[40_000];
    for (int i = 0; i < text.length; i++) {
      text[i] = i % 997 == 0 ? (byte) '\n' : block[i % block.length];
    }
    byte[] frequent = {block[1]};
    byte[] rarer = Arrays.copyOfRange(block, 1, 5);
    try (Searcher searcher = subject.build(text);
        DocumentIndex documents =
            DocumentIndex.builder()
                .add("a", Text.of(text).slice(0, 9000))
                .add("b", Text.of(text).slice(9000, 3000))
                .add("c", Text.of(""))
                .build(subject.algorithm(), subject.options())) {
      List<Object> alone = answers(documents, rarer);
      for (int threads : new int[] {1, 2, 3, 8, 32}) {
        Parallelism parallelism = Parallelism.of(threads);
        Searcher view = searcher.withParallelism(parallelism);
        long[] expected = Oracle.locate(text, frequent);
        assertArrayEquals(expected, view.locate(frequent), "locate on " + parallelism);
        assertThat(view.count(frequent)).as("count on " + parallelism).isEqualTo(expected.length);
        assertThat(answers(documents.withParallelism(parallelism), rarer)).isEqualTo(alone);
      }
    }
  }

  @Test
  default void aViewClosesWithItsIndex(Subject subject) {
    Searcher searcher = subject.build(new byte[3]);
    Searcher view = searcher.withParallelism(Parallelism.of(2));
    searcher.close();
    assertThrows(IllegalStateException.class, view::length);
  }

  @Test
  default void oneProviderBuildsSeveralIndexesAtOnce(Subject subject) {
    Workers.run(
        4,
        builder -> {
          Random random = new Random(builder);
          byte[] text = Samples.uniform(random, 5000, 2 << builder);
          subject.check(text, Samples.patterns(random, text, 6));
        });
  }

  @Test
  default void oneAndThreeThreadsWriteTheSameFile(Subject subject, @TempDir Path folder)
      throws IOException {
    Random random = new Random(51);
    for (byte[] text : List.of(new byte[2], Samples.versions(random, 270_001, 50_000, 30))) {
      Path one = subject.threads(1).save(text, folder.resolve("one" + text.length));
      Path three = subject.threads(3).save(text, folder.resolve("three" + text.length));
      assertThat(Files.mismatch(one, three)).as("first difference").isEqualTo(-1);
      try (Searcher opened = Searcher.open(three)) {
        Oracle.check(opened, text, Samples.patterns(random, text, 3));
      }
    }
  }

  @Test
  default void anInterruptedThreadBuildsNothing(Subject subject) {
    Thread.currentThread().interrupt();
    checkCancelled(() -> subject.build(new byte[100]));
  }

  @Test
  default void anInterruptDuringABuildCancelsIt(Subject subject) {
    Text bytes = Text.of(Samples.uniform(new Random(52), 20_000, 4));
    Thread builder = Thread.currentThread();
    Text interrupting =
        new Text() {
          @Override
          public long length() {
            return bytes.length();
          }

          @Override
          public void read(long from, byte[] into, int offset, int length) {
            builder.interrupt();
            bytes.read(from, into, offset, length);
          }
        };
    checkCancelled(() -> subject.threads(2).build(interrupting));
  }

  @Test
  default void anInterruptCancelsALongQueryAndHarmsNothing(Subject subject) {
    try (Searcher searcher = subject.build(new byte[20_000])) {
      checkCancelled(
          () ->
              searcher.locate(
                  new byte[1],
                  at -> {
                    Thread.currentThread().interrupt();
                    return true;
                  }));
      assertThat(searcher.count(new byte[1])).isEqualTo(20_000);
    }
  }

  private static List<Object> answers(DocumentIndex index, byte[] pattern) {
    List<Occurrence> streamed = new ArrayList<>();
    index.matches(
        Query.of(pattern), at -> streamed.add(new Occurrence(at.document(), at.offset())));
    assertThat(index.locate(pattern)).isEqualTo(streamed);
    return List.of(streamed, index.count(pattern), index.documents(pattern), index.lines(pattern));
  }

  private static void checkCancelled(Runnable work) {
    try {
      assertThrows(CancellationException.class, work::run);
      assertThat(Thread.currentThread().isInterrupted()).as("still interrupted").isTrue();
    } finally {
      Thread.interrupted();
    }
  }
}
