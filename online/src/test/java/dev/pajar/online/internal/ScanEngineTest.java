package dev.pajar.online.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.Text;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;

class ScanEngineTest {
  private static final long ENDLESS = 1L << 50;

  @Test
  void bothHalvesOfASplitGetHalfOfTheMatches() {
    Cursor first = new ScanEngine(zeros(400_000, from -> {}), Kmp::of).locate(new byte[10]);
    Cursor second = first.split();
    assertThat(Cursors.count(first)).isEqualTo(200_000 - 9);
    assertThat(Cursors.count(second)).isEqualTo(200_000);
  }

  @Test
  void aShortScanDoesNotSplit() {
    assertThat(new ScanEngine(Text.of("abab"), Kmp::of).locate(new byte[1]).split()).isNull();
  }

  @Test
  void positionsPassTheRangeOfAnInt() {
    Cursor second = new ScanEngine(zeros(ENDLESS, from -> {}), Kmp::of).locate(new byte[3]).split();
    long[] positions = new long[2];
    assertThat(second.next(positions)).isEqualTo(2);
    assertThat(positions).containsExactly(ENDLESS / 2 - 2, ENDLESS / 2 - 1);
  }

  @Test
  void aPatternMaySpanManyChunks() {
    byte[] text = new byte[20 * ScanCursor.CHUNK_BYTES];
    new Random(1).nextBytes(text);
    int from = 9 * ScanCursor.CHUNK_BYTES - 5;
    byte[] pattern = Arrays.copyOfRange(text, from, from + 2 * ScanCursor.CHUNK_BYTES);
    for (var compiler : AutomatonTest.compilers()) {
      Engine engine = new ScanEngine(Text.of(text), compiler.getPayload());
      Cursor first = engine.locate(pattern);
      assertThat(Cursors.sorted(first.split())).containsExactly(from);
      assertThat(Cursors.sorted(first)).isEmpty();
      assertThat(engine.count(pattern)).isEqualTo(1);
    }
  }

  @Test
  void aReadReturnsAtTheEndOfAChunkWithAMatch() {
    Text text = zeros(ENDLESS, from -> assertThat(from).isZero());
    Cursor cursor = new ScanEngine(text, Kmp::of).locate(new byte[ScanCursor.CHUNK_BYTES]);
    assertThat(cursor.next(new long[16])).isEqualTo(1);
  }

  @Test
  void anInterruptCancelsAScanThatFindsNothing() {
    Engine engine =
        new ScanEngine(zeros(1 << 20, from -> Thread.currentThread().interrupt()), Kmp::of);
    byte[] absent = {1};
    try {
      assertThrows(CancellationException.class, () -> engine.count(absent));
      assertThat(Thread.interrupted()).isTrue();
      assertThrows(CancellationException.class, () -> engine.locate(absent).next(new long[1]));
    } finally {
      Thread.interrupted();
    }
  }

  private static Text zeros(long length, LongConsumer onRead) {
    return new Text() {
      @Override
      public long length() {
        return length;
      }

      @Override
      public void read(long from, byte[] into, int offset, int count) {
        onRead.accept(from);
        Arrays.fill(into, offset, offset + count, (byte) 0);
      }
    };
  }
}
