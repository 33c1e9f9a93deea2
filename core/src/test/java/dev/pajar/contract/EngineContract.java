package dev.pajar.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.store.DecodingEngine;
import dev.pajar.spi.Costs;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The parts of an engine that other indexes and parallel queries rely on. */
interface EngineContract {
  @Test
  default void cursorsDrainThroughTinyBuffers(Subject subject) {
    Random random = new Random(20);
    for (byte[] text : Samples.shapes(random, 400)) {
      Engine engine = subject.engine(text);
      for (byte[] pattern : Samples.patterns(random, text, 6)) {
        Cursor cursor = engine.locate(pattern);
        LongStream.Builder found = LongStream.builder();
        int total = 0;
        for (int step = 1; step > 0 && total <= text.length; total += step) {
          step = advance(cursor, 1 + random.nextInt(3), found);
        }
        Oracle.checkUnordered(found, text, pattern);
      }
    }
  }

  @Test
  default void cursorsSplitAtAnyMoment(Subject subject) {
    Random random = new Random(21);
    for (byte[] text : Samples.shapes(random, 900)) {
      Engine engine = subject.engine(text);
      for (byte[] pattern : Samples.patterns(random, text, 6)) {
        checkSplitting(engine, text, pattern, random);
      }
    }
  }

  /** Only much work is worth splitting. The run puts a match across any cut near the middle. */
  @Test
  default void longCursorsSplitAtAnyMoment(Subject subject) {
    Random random = new Random(22);
    byte[] text = Samples.versions(random, 300_000, 20_011, 4);
    Arrays.fill(text, 147_000, 153_000, (byte) 0);
    Engine engine = subject.engine(text);
    for (byte[] pattern :
        List.of(new byte[3], new byte[70], Arrays.copyOf(text, 4), Arrays.copyOf(text, 30))) {
      checkSplitting(engine, text, pattern, random);
    }
  }

  @Test
  default void extractWritesOnlyItsRange(Subject subject) {
    Random random = new Random(23);
    byte[] text = Samples.versions(random, 1000, 130, 20);
    Engine engine = subject.engine(text);
    for (int i = 0; i < 100; i++) {
      int length = random.nextInt(200);
      int from = random.nextInt(text.length - length + 1);
      int offset = random.nextInt(10);
      byte[] into = Samples.uniform(random, offset + length + 9, 256);
      byte[] expected = into.clone();
      System.arraycopy(text, from, expected, offset, length);
      engine.extract(from, into, offset, length);
      assertThat(into).as("extract %d from %d to %d", length, from, offset).isEqualTo(expected);
    }
  }

  @Test
  default void extractAllFillsBatchesOfAnySize(Subject subject) {
    Random random = new Random(24);
    byte[] text = Samples.versions(random, 3000, 400, 40);
    Engine engine = subject.engine(text);
    for (int size : new int[] {0, 1, 2, 31, 32, 33, 200}) {
      long[] from = new long[size];
      byte[][] into = new byte[size][];
      for (int i = 0; i < size; i++) {
        into[i] = new byte[random.nextInt(1 << random.nextInt(11))];
        int last = text.length - into[i].length;
        from[i] = i % 8 == 1 ? last : i % 8 == 2 ? 0 : random.nextInt(last + 1);
      }
      engine.extractAll(from.clone(), into);
      for (int i = 0; i < size; i++) {
        Oracle.checkSlice(into[i], text, (int) from[i], into[i].length);
      }
    }
  }

  @Test
  default void costsFollowFromTheIndexAlone(Subject subject, @TempDir Path folder)
      throws IOException {
    for (byte[] text : List.of(new byte[0], Samples.versions(new Random(25), 3000, 400, 40))) {
      Engine built = subject.engine(text);
      Optional<Costs> costs = built.costs();
      built.count(new byte[1]);
      assertEquals(costs, built.costs(), "the costs after a query");
      assertEquals(costs, subject.openedEngine(text, folder).costs(), "the costs once opened");
    }
  }

  /** Splits once before any read, then splits or reads one of the live cursors at random. */
  private static void checkSplitting(Engine engine, byte[] text, byte[] pattern, Random random) {
    List<Cursor> live = new ArrayList<>(List.of(engine.locate(pattern)));
    LongStream.Builder found = LongStream.builder();
    int total = 0;
    int splits = 0;
    while (!live.isEmpty() && total <= text.length) {
      int chosen = random.nextInt(live.size());
      if (splits == 0 || (splits < 100 && random.nextBoolean())) {
        splits++;
        Cursor half = live.get(chosen).split();
        if (half != null) {
          live.add(half);
        }
      } else {
        int count = advance(live.get(chosen), 1 + random.nextInt(1 << random.nextInt(9)), found);
        total += count;
        if (count == 0) {
          live.remove(chosen);
        }
      }
    }
    Oracle.checkUnordered(found, text, pattern);
  }

  /** Reads once, into a buffer that holds rubbish. A cursor that has ended must stay so. */
  private static int advance(Cursor cursor, int room, LongStream.Builder found) {
    long[] buffer = new long[room];
    Arrays.fill(buffer, -7);
    int count = cursor.next(buffer);
    for (int i = 0; i < count; i++) {
      found.add(buffer[i]);
    }
    if (count <= 0) {
      assertEquals(0, count, "next at the end");
      assertEquals(0, cursor.next(buffer), "next after the end");
    }
    return count;
  }

  @Test
  default void decodingGivesTheTextInAnyMemory(Subject subject) {
    Random random = new Random(61);
    List<byte[]> texts = new ArrayList<>(Samples.shapes(random, 3000));
    texts.addAll(
        List.of(
            new byte[0],
            new byte[1],
            Samples.versions(random, 300_000, 9001, 60),
            Samples.runs(random, 70_000, 900)));
    for (byte[] text : texts) {
      Engine engine = subject.engine(text);
      for (long memory : new long[] {text.length / 2, Long.MAX_VALUE}) {
        DecodingEngine.Decoding decoding = DecodingEngine.decoding(engine, memory);
        Text decoded = decoding == null ? Text.of(text) : decoding.start(new Threads(null, 2));
        int from = random.nextInt(text.length + 1);
        int length = random.nextInt(text.length - from + 1);
        Oracle.checkSlice(decoded.slice(from, length).toByteArray(), text, from, length);
        Oracle.checkSlice(decoded.toByteArray(), text, 0, text.length);
      }
      if (DecodingEngine.decoding(engine, Long.MAX_VALUE) == null) {
        return;
      }
    }
  }
}
