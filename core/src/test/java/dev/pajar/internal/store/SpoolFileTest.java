package dev.pajar.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpoolFileTest {
  @Test
  void textsReadBackBetweenAppendsAndAfterAClear(@TempDir Path folder) throws IOException {
    Random random = new Random(6);
    try (SpoolFile spool = new SpoolFile(folder.resolve("out"))) {
      for (int count : new int[] {3, 3, 600, 600}) {
        List<byte[]> expected = new ArrayList<>();
        List<Text> texts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
          byte[] bytes = new byte[random.nextInt(1 << random.nextInt(18))];
          random.nextBytes(bytes);
          long start = spool.length();
          spool.append(bytes, 0, bytes.length);
          expected.add(bytes);
          texts.add(spool.textFrom(start));
          for (int pick : new int[] {i, random.nextInt(i + 1)}) {
            byte[] all = expected.get(pick);
            int from = random.nextInt(all.length + 1);
            assertThat(texts.get(pick).slice(from, all.length - from).toByteArray())
                .isEqualTo(Arrays.copyOfRange(all, from, all.length));
          }
        }
        spool.clear();
      }
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anInterruptedReadLosesNothing(@TempDir Path folder) throws IOException {
    byte[] bytes = new byte[1 << 20];
    new Random(7).nextBytes(bytes);
    try (SpoolFile spool = new SpoolFile(folder.resolve("out"))) {
      spool.append(bytes, 0, bytes.length);
      Text first = spool.textFrom(0);
      Thread.currentThread().interrupt();
      assertThrows(CancellationException.class, first::toByteArray);
      assertThat(Thread.interrupted()).isTrue();

      spool.append(bytes, 0, bytes.length);
      assertThat(first.toByteArray()).isEqualTo(bytes);
      assertThat(spool.textFrom(bytes.length).toByteArray()).isEqualTo(bytes);
    }
    assertThat(folder).isEmptyDirectory();
  }
}
