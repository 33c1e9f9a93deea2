package dev.pajar.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.BlockFilterIndex;
import dev.pajar.CorruptIndexException;
import dev.pajar.SteppingIndex;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.spi.Candidates;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Literals;
import dev.pajar.spi.Steps;
import dev.pajar.spi.Storage;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class GuardedEngineTest {
  private static final int TEXT_LENGTH = 10;
  private static final byte[] PATTERN = new byte[3];

  @Test
  void anOccurrenceOutsideTheTextIsDamage() {
    for (long at : new long[] {-1, 8, Long.MAX_VALUE, Long.MIN_VALUE}) {
      assertDamage(() -> Cursors.sorted(guarded(Cursor.of(0, at, 7)).locate(PATTERN)));
    }
  }

  @Test
  void aCursorThatNeverEndsIsDamage() {
    assertDamage(() -> Cursors.count(guarded(into -> 1).locate(PATTERN)));
  }

  @Test
  void moreOccurrencesThanBytesAreDamage() {
    long[] tooMany = new long[TEXT_LENGTH + 1];
    assertDamage(() -> guarded(Cursor.of(tooMany)).count(PATTERN));
    assertDamage(() -> guarded(Cursor.of(tooMany)).countAll(List.of(PATTERN)));
  }

  @Test
  void aFailureIsDamageButACancellationIsNot() {
    Engine engine =
        guarded(
            into -> {
              throw Workers.cancelled();
            });
    assertDamage(() -> engine.extract(0, new byte[1], 0, 1));
    assertDamage(() -> engine.extractAll(new long[1], new byte[1][1]));
    assertThrows(CancellationException.class, () -> engine.count(PATTERN));
  }

  @Test
  void impossibleStepsAreDamage() {
    Storage text = Storage.allocate(2 * TEXT_LENGTH);
    Engine longer = new SteppingIndex.Stepper(text);
    Steps steps = guard(longer).steps().orElseThrow();
    Steps.Range[] ranges = {longer.steps().orElseThrow().all()};
    assertDamage(steps::all);
    assertDamage(() -> steps.extend(ranges, new byte[1], 1));
    assertDamage(() -> Cursors.count(steps.locate(ranges[0])));
    assertThat(guard(longer).costs()).isEqualTo(longer.costs());
  }

  @Test
  void blocksOutOfOrderOrOutsideTheTextAreDamage() {
    for (long[] second : new long[][] {{3, 6}, {5, 5}, {5, TEXT_LENGTH + 1}}) {
      List<Candidates.Block> given =
          List.of(new Candidates.Block(0, 4), new Candidates.Block(second[0], second[1]));
      Engine engine =
          new BlockFilterIndex.Filter(Storage.allocate(TEXT_LENGTH)) {
            @Override
            public Iterator<Candidates.Block> blocks(Literals literals) {
              return given.iterator();
            }
          };
      Iterator<Candidates.Block> blocks =
          guard(engine).candidates().orElseThrow().blocks(new Literals.And(List.of()));
      assertThat(blocks.next()).isEqualTo(given.get(0));
      assertDamage(blocks::next);
    }
  }

  private static void assertDamage(Runnable query) {
    assertThatExceptionOfType(UncheckedIOException.class)
        .isThrownBy(query::run)
        .withCauseInstanceOf(CorruptIndexException.class)
        .withMessageStartingWith("a.pajar: damaged index");
  }

  private static Engine guarded(Cursor cursor) {
    Engine engine =
        new Engine() {
          @Override
          public Cursor locate(byte[] pattern) {
            return cursor;
          }

          @Override
          public void extract(long from, byte[] into, int offset, int length) {
            throw new IndexOutOfBoundsException(from);
          }
        };
    return guard(engine);
  }

  private static Engine guard(Engine engine) {
    return new GuardedEngine(engine, new Guard(Path.of("a.pajar"), null, List.of()), TEXT_LENGTH);
  }
}
