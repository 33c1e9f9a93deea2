package dev.pajar.fmindex.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.store.Group;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RankSequenceTest {
  private final Random random = new Random(20);

  @ParameterizedTest
  @EnumSource
  void lengthsAroundEveryBoundary(Layout layout) {
    int block = 1 << layout.blockShift;
    for (int edge : new int[] {1, 64, 192, 256, 1024, 16384, block}) {
      for (int length = edge - 1; length <= edge + 1; length++) {
        check(layout, runs(length, () -> random.nextInt(2), () -> 1 + random.nextInt(5)));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void runsOfEveryScale(Layout layout) {
    for (int longest : new int[] {1, 6, 100, 5000, 300_000}) {
      check(layout, runs(600_000, this::skewedSymbol, () -> 1 + random.nextInt(longest)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theDeepestTreeOfABlock(Layout layout) {
    byte[] sequence = new byte[1 << layout.blockShift];
    int siblings = (1 << layout.digitBits) - 1;
    int at = 0;
    int symbol = 1;
    // Each level's leaves weigh just more than all that is two levels below them.
    for (int weight = 1, below = 1; at + siblings * weight <= sequence.length; ) {
      for (int i = 0; i < siblings; i++, at += weight) {
        Arrays.fill(sequence, at, at + weight, (byte) symbol++);
      }
      weight = below + 1;
      below = at;
    }
    Arrays.fill(sequence, at, sequence.length, (byte) (symbol - 1));
    check(layout, sequence);
  }

  @Test
  void fourLettersTakeTwoBitsDespiteGapsAndStrayLetters() {
    for (int edge : new int[] {64, 128, 192, 384, 192 << 10, 192 << 11}) {
      for (int length = edge - 1; length <= edge + 1; length++) {
        assertThat(check(Layout.FAST, genome(length))).isInstanceOf(TwoBitSequence.class);
      }
    }
  }

  @Test
  void twoBitsReachPastASuperblock() {
    byte[] sequence = genome((192 << 13) + 1000);
    Group sections = new Group();
    SequenceBuilder.of(Text.of(sequence), Layout.FAST, Options.defaults()).writeTo(sections);
    RankSequence ranks = RankSequence.open(sections);
    assertThat(ranks).isInstanceOf(TwoBitSequence.class);
    long[] seen = new long[256];
    PositionLanes lane = ranks.positionLanes(1);
    for (int at = 0; at < sequence.length; seen[sequence[at++]]++) {
      if (at > sequence.length - 2000) {
        lane.positions[0] = at;
        lane.lf(1);
        assertThat(lane.positions[0]).isEqualTo(ranks.smaller(sequence[at]) + seen[sequence[at]]);
      }
    }
  }

  @Test
  void marksAreAllListedWithFewOthersAndChangeNoRank() {
    byte[] sequence = genome(100_000);
    Group sections = new Group();
    SequenceBuilder.of(Text.of(sequence), Layout.FAST, Options.defaults()).writeTo(sections);
    RankSequence ranks = RankSequence.open(sections);
    int[] marked = random.ints(3000, 0, sequence.length + 1).toArray();
    Arrays.stream(marked).forEach(ranks::mark);
    PositionLanes lanes = ranks.positionLanes(sequence.length + 1);
    Arrays.setAll(lanes.positions, lane -> lane);
    int[] listed = new int[sequence.length + 1];
    int count = lanes.listMarked(listed.length, listed);
    assertThat(count).isLessThan(sequence.length * 2 / 5);
    assertThat(Arrays.stream(marked).filter(at -> Arrays.binarySearch(listed, 0, count, at) < 0))
        .isEmpty();
    long[] sorted =
        IntStream.range(0, sequence.length).mapToLong(i -> key(sequence[i], i)).sorted().toArray();
    checkPositions(ranks, sorted);
    checkRanges(ranks, sequence, sorted);
  }

  @Test
  void frequentExceptionsKeepTheForest() {
    byte[] reads = genome(100_000);
    for (int at = 0; at < reads.length; at += 100) {
      reads[at] = 0;
    }
    assertThat(check(Layout.FAST, reads)).isInstanceOf(WaveletForest.class);
  }

  private byte[] genome(int length) {
    byte[] sequence = runs(length, () -> "ACGT".charAt(random.nextInt(4)), () -> 1);
    Arrays.fill(sequence, length / 2, length / 2 + length / 8, (byte) 'N');
    for (int i = 0; i < 2 + length / 2000; i++) {
      sequence[random.nextInt(length)] = (byte) "\0BNRY".charAt(random.nextInt(5));
    }
    sequence[length - 1] = 'N';
    return sequence;
  }

  private int skewedSymbol() {
    return random.nextInt(1 << random.nextInt(9));
  }

  private static byte[] runs(int length, IntSupplier symbol, IntSupplier runLength) {
    byte[] sequence = new byte[length];
    for (int at = 0; at < length; ) {
      int end = Math.min(length, at + runLength.getAsInt());
      Arrays.fill(sequence, at, end, (byte) symbol.getAsInt());
      at = end;
    }
    return sequence;
  }

  private RankSequence check(Layout layout, byte[] sequence) {
    Group sections = new Group();
    SequenceBuilder.of(Text.of(sequence), layout, Options.defaults().threads(2)).writeTo(sections);
    RankSequence forest = RankSequence.open(sections);
    // Stably sorted, the pairs of symbol and position stand at their LF.
    long[] sorted =
        IntStream.range(0, sequence.length).mapToLong(i -> key(sequence[i], i)).sorted().toArray();
    checkPositions(forest, sorted);
    checkRanges(forest, sequence, sorted);
    int[] rows = new int[sequence.length];
    forest.decode(
        Threads.ONE, (from, some, count) -> System.arraycopy(some, 0, rows, (int) from, count));
    assertThat(IntStream.range(0, sorted.length).filter(i -> rows[(int) sorted[i]] != i + 1))
        .isEmpty();
    return forest;
  }

  private static void checkPositions(RankSequence forest, long[] sorted) {
    PositionLanes lanes = forest.positionLanes(sorted.length);
    Arrays.setAll(lanes.positions, lane -> (int) sorted[lane]);
    lanes.lf(sorted.length);
    assertThat(IntStream.range(0, sorted.length).filter(i -> lanes.positions[i] != i)).isEmpty();
    assertThat(
            IntStream.range(0, sorted.length)
                .filter(i -> lanes.symbol(i) != (byte) (sorted[i] >>> 32)))
        .isEmpty();
  }

  private void checkRanges(RankSequence forest, byte[] sequence, long[] sorted) {
    int n = sequence.length;
    int count = 2000;
    RangeLanes lanes = forest.rangeLanes(count);
    long[][] expected = new long[count][];
    for (int lane = 0; lane < count; lane++) {
      int lo = lane == 0 ? n : random.nextInt(n + 1);
      int hi = Math.min(n, lo + random.nextInt(1 << random.nextInt(21)));
      int symbol = lo < n && random.nextBoolean() ? sequence[lo] & 0xFF : skewedSymbol();
      expected[lane] = normal(lf(sorted, symbol, lo), lf(sorted, symbol, hi));
      lanes.lo[lane] = lo;
      lanes.hi[lane] = hi;
      lanes.symbols[lane] = symbol;
      Range range = new Range();
      range.set(lo, hi);
      forest.lf(symbol, range);
      assertThat(normal(range.lo, range.hi)).isEqualTo(expected[lane]);
    }
    lanes.lf(count);
    for (int lane = 0; lane < count; lane++) {
      assertThat(normal(lanes.lo[lane], lanes.hi[lane])).isEqualTo(expected[lane]);
    }
  }

  private static long key(int symbol, int position) {
    return ((symbol & 0xFFL) << 32) | position;
  }

  private static long lf(long[] sorted, int symbol, int position) {
    int found = Arrays.binarySearch(sorted, key(symbol, position));
    return found < 0 ? -found - 1 : found;
  }

  private static long[] normal(long lo, long hi) {
    return lo == hi ? new long[0] : new long[] {lo, hi};
  }
}
