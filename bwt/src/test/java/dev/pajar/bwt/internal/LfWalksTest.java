package dev.pajar.bwt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.Options;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LfWalksTest {
  @Test
  void visitsEachPositionOnceWithItsRow() {
    Random random = new Random(1);
    for (int n : IntStream.concat(IntStream.range(0, 100), IntStream.of(300_000)).toArray()) {
      int[] rowOf = IntStream.rangeClosed(0, n).map(position -> n - position).toArray();
      assertVisits(rowOf);
      assertVisits(IntArrays.shuffle(rowOf, 0, n, random));
    }
  }

  @Test
  void refusesAnythingButOneCycle() {
    int[][] broken = {{1, 0, 3, 2}, {2, 0, 3, 2}, {2, 0, 9, 1}, {2, 0, 0, 1}};
    for (int[] lf : broken) {
      assertThrows(IllegalArgumentException.class, () -> walk(lf, 1));
    }
    assertThrows(IllegalArgumentException.class, () -> walk(new int[] {1, 0}, 0));
    assertThrows(IllegalArgumentException.class, () -> walk(new int[] {1, 0}, 2));
  }

  private static void assertVisits(int[] rowOf) {
    int[] lf = new int[rowOf.length];
    for (int position = 1; position < rowOf.length; position++) {
      lf[rowOf[position]] = rowOf[position - 1];
    }
    assertThat(walk(lf, rowOf[0])).isEqualTo(rowOf);
  }

  private static int[] walk(int[] lf, int primary) {
    int[] rowOf = new int[lf.length];
    rowOf[0] = primary;
    AtomicLong visits = new AtomicLong();
    LfWalks.visitAll(
        lf.length - 1,
        primary,
        Options.defaults().threads(3),
        () -> new TableLanes(lf, rowOf, visits));
    assertThat(visits.get()).isEqualTo(lf.length - 1);
    return rowOf;
  }

  private static final class TableLanes implements LfWalks.Lanes {
    private final long[] rows = new long[5];
    private final int[] lf;
    private final int[] rowOf;
    private final AtomicLong visits;

    TableLanes(int[] lf, int[] rowOf, AtomicLong visits) {
      this.lf = lf;
      this.rowOf = rowOf;
      this.visits = visits;
    }

    @Override
    public long[] rows() {
      return rows;
    }

    @Override
    public void stepBack(int count) {
      for (int i = 0; i < count; i++) {
        rows[i] = lf[(int) rows[i]];
      }
    }

    @Override
    public void visit(long[] positions, int count) {
      visits.addAndGet(count);
      for (int i = 0; i < count; i++) {
        rowOf[(int) positions[i]] = (int) rows[i];
      }
    }
  }
}
