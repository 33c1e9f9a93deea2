package dev.pajar.contract;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.spi.Candidates;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Literals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The {@link Candidates} of an engine that offers them rule out no line that holds the literals.
 */
interface CandidatesContract {
  @Test
  default void candidatesMissNothing(Subject subject) {
    Random random = new Random(70);
    List<byte[]> texts = new ArrayList<>(Samples.shapes(random, 500));
    texts.addAll(Samples.allStrings(Samples.bytes("a\n"), 2));
    for (byte[] text : texts) {
      checkFilter(subject.engine(text), text, random, 20);
      byte[] lines = withNewlines(text, random, 30);
      checkFilter(subject.engine(lines), lines, random, 20);
    }
  }

  /**
   * A real filter's blocks are kilobytes long. The literals lie across the likely ends of those.
   */
  @Test
  default void candidatesMissNothingAtTheEndsOfBlocks(Subject subject) {
    Random random = new Random(71);
    if (subject.engine(Samples.fibonacci(100)).candidates().isEmpty()) {
      return;
    }
    byte[] text = withNewlines(Samples.uniform(random, 140_000, 256), random, 500);
    Candidates filter = subject.engine(text).candidates().orElse(null);
    for (int end = 1 << 6; filter != null && end < text.length; end *= 2) {
      for (int before = 0; before <= 4; before++) {
        check(filter, text, literal(text, end - before, 4));
      }
      check(
          filter,
          text,
          new Literals.And(List.of(literal(text, end - 9, 5), literal(text, end + 3, 5))));
    }
  }

  @Test
  default void threadsShareTheCandidatesOfAnOpenedIndex(Subject subject, @TempDir Path folder)
      throws IOException {
    byte[] text = withNewlines(Samples.versions(new Random(72), 2000, 300, 20), new Random(73), 60);
    Engine opened = subject.openedEngine(text, folder);
    assertEquals(
        subject.engine(text).candidates().isPresent(),
        opened.candidates().isPresent(),
        "candidates once opened");
    Workers.run(4, thread -> checkFilter(opened, text, new Random(thread), 20));
  }

  private static void checkFilter(Engine engine, byte[] text, Random random, int rounds) {
    Candidates filter = engine.candidates().orElse(null);
    if (filter == null) {
      return;
    }
    check(filter, text, new Literals.And(List.of()));
    check(filter, text, new Literals.Or(List.of()));
    for (byte[] pattern : Samples.patterns(random, text, 3)) {
      check(filter, text, new Literals.Literal(pattern));
    }
    for (int i = 0; i < rounds && text.length > 0; i++) {
      check(filter, text, combination(text, random.nextInt(text.length), random, 2));
    }
  }

  /** Most of the literals are from near one place, so that some line often holds them all. */
  private static Literals combination(byte[] text, int near, Random random, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      int from = random.nextInt(5) == 0 ? random.nextInt(text.length) : near + random.nextInt(20);
      return literal(text, from % text.length, 1 + random.nextInt(8));
    }
    List<Literals> parts = new ArrayList<>();
    for (int left = random.nextInt(4); left > 0; left--) {
      parts.add(combination(text, near, random, depth - 1));
    }
    return random.nextBoolean() ? new Literals.And(parts) : new Literals.Or(parts);
  }

  private static Literals literal(byte[] text, int from, int length) {
    return new Literals.Literal(
        Arrays.copyOfRange(text, from, Math.min(text.length, from + length)));
  }

  private static byte[] withNewlines(byte[] text, Random random, int lineLength) {
    byte[] lines = text.clone();
    for (int i = 0; i < text.length / lineLength; i++) {
      lines[random.nextInt(lines.length)] = '\n';
    }
    return lines;
  }

  private static void check(Candidates filter, byte[] text, Literals literals) {
    long end = 0;
    for (Iterator<Candidates.Block> blocks = filter.blocks(literals); blocks.hasNext(); ) {
      Candidates.Block block = blocks.next();
      assertTrue(
          end <= block.from() && block.from() < block.to() && block.to() <= text.length,
          () -> block + " is empty, out of order or outside the text, for " + literals);
      checkGap(text, (int) end, (int) block.from(), literals);
      end = block.to();
    }
    checkGap(text, (int) end, text.length, literals);
  }

  /** If any stretch between two blocks holds the literals, so does a longest one. */
  private static void checkGap(byte[] text, int from, int to, Literals literals) {
    for (String stretch : new String(text, from, to - from, ISO_8859_1).split("\n", -1)) {
      assertFalse(
          !stretch.isEmpty() && holds(stretch, literals),
          () ->
              "no block from "
                  + from
                  + " to "
                  + to
                  + " of "
                  + Oracle.show(text)
                  + " for "
                  + literals);
    }
  }

  private static boolean holds(String stretch, Literals literals) {
    if (literals instanceof Literals.And and) {
      return and.parts().stream().allMatch(part -> holds(stretch, part));
    }
    if (literals instanceof Literals.Or or) {
      return or.parts().stream().anyMatch(part -> holds(stretch, part));
    }
    return stretch.contains(new String(((Literals.Literal) literals).bytes(), ISO_8859_1));
  }
}
