package dev.pajar.internal.collection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.CollectionWriter;
import dev.pajar.NaiveIndex;
import dev.pajar.Options;
import dev.pajar.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterleavingTest {
  @TempDir Path folder;

  @Test
  void resultsComeInOrderHoweverFewMayWait() throws IOException {
    Random random = new Random(1);
    try (CollectionWriter writer =
        CollectionWriter.open(folder).algorithm(new NaiveIndex(), Options.defaults())) {
      for (int size : new int[] {60, 20, 9}) {
        for (int i = 0; i < size; i++) {
          writer.put("d" + random.nextInt(1000), Text.of("x"));
        }
        writer.commit();
      }
    }
    Snapshot snapshot = Snapshot.open(folder, null);
    Order order = snapshot.order();
    assertThat(snapshot.segments()).hasSize(3);
    // A result is ten times its document's number, and a digit.
    List<Integer> all =
        IntStream.range(0, 10 * order.size())
            .filter(result -> result % 10 < result / 10 % 4)
            .boxed()
            .toList();
    for (int capacity : new int[] {0, 1, 4, 1000}) {
      for (int wanted : new int[] {17, all.size() + 1}) {
        List<Integer> found = new ArrayList<>();
        Interleaving.Results<Integer> results =
            (segment, from, sink) ->
                all.stream()
                    .filter(
                        result ->
                            result / 10 >= from
                                && order
                                    .segment(order.runOf(result / 10))
                                    .equals(snapshot.segments().get(segment)))
                    .allMatch(sink);
        boolean tookAll =
            new Interleaving<>(
                    results,
                    result -> result / 10,
                    result -> found.add(result) && found.size() < wanted,
                    capacity)
                .run(snapshot, 0);
        assertThat(found).isEqualTo(all.subList(0, Math.min(wanted, all.size())));
        assertThat(tookAll).isEqualTo(wanted > all.size());
      }
    }
  }
}
