package dev.pajar.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.spi.Steps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@link Steps} of an engine that offers them agree with a naive search. */
interface StepsContract {
  /** This includes the empty text, and steps from the rows at either end of the text. */
  @Test
  default void stepsReachEveryShortString(Subject subject) {
    byte[] letters = {0, (byte) 0xff};
    List<byte[]> strings = Samples.allStrings(letters, 4);
    for (byte[] text : Samples.allStrings(letters, 4)) {
      Steps steps = subject.engine(text).steps().orElse(null);
      if (steps != null) {
        assertEquals(text.length + 1, steps.all().size(), "the size of the empty string");
        checkSearches(steps, text, strings, 1);
        checkSearches(steps, text, strings, strings.size());
      }
    }
  }

  @Test
  default void stepsTakeAllByteValues(Subject subject) {
    Random random = new Random(60);
    List<byte[]> strings = new ArrayList<>();
    for (int symbol = 0; symbol < 256; symbol++) {
      strings.add(new byte[] {(byte) symbol});
      strings.add(new byte[] {(byte) symbol, (byte) (symbol + 1)});
    }
    byte[] every = new byte[600];
    for (int i = 0; i < every.length; i++) {
      every[i] = (byte) i;
    }
    for (byte[] text : List.of(new byte[0], every, Samples.skewed(random, 300))) {
      Steps steps = subject.engine(text).steps().orElse(null);
      if (steps != null) {
        checkSearches(steps, text, strings, 1);
        checkSearches(steps, text, strings, strings.size());
      }
    }
  }

  /** A batch mixes long and short strings with those that do not occur, and repeats its ranges. */
  @Test
  default void stepsComeInBatchesOfAnySize(Subject subject) {
    Random random = new Random(61);
    for (byte[] text : Samples.shapes(random, 300)) {
      Steps steps = subject.engine(text).steps().orElse(null);
      if (steps == null) {
        continue;
      }
      List<Search> known = new ArrayList<>(List.of(new Search(new byte[0], steps.all())));
      for (int size : new int[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 16, 33, 127, 128, 129, 300}) {
        Steps.Range[] ranges = new Steps.Range[size + 1];
        byte[] symbols = new byte[size + 1];
        Search[] batch = new Search[size + 1];
        for (int i = 0; i <= size; i++) {
          batch[i] = known.get(random.nextInt(known.size()));
          ranges[i] = batch[i].range();
          symbols[i] = batch[i].likelySymbol(text, random);
        }
        steps.extend(ranges, symbols.clone(), size);
        assertSame(batch[size].range(), ranges[size], "the range after a batch");
        for (int i = 0; i < size; i++) {
          known.add(batch[i].after(symbols[i], ranges[i]));
        }
      }
      // By now most ranges have been extended, which must not have changed them.
      for (int i = 1; i < known.size(); i++) {
        check(steps, text, known.get(i).string(), known.get(i).range(), i % 4 == 0);
      }
    }
  }

  @Test
  default void longestSuffixesEndWhereTheTextDoes(Subject subject) {
    Random random = new Random(63);
    for (byte[] text : Samples.shapes(random, 3000)) {
      Steps steps = subject.engine(text).steps().orElse(null);
      for (int count : steps == null ? new int[0] : new int[] {0, 1, 3, 150}) {
        byte[] changed = text.clone();
        for (int i = 0; i < text.length; i += 1 + random.nextInt(40)) {
          changed[i] = random.nextBoolean() ? text[random.nextInt(text.length)] : (byte) i;
        }
        byte[][] strings = new byte[count][];
        Arrays.fill(strings, changed);
        int[] ends = random.ints(count, 0, text.length + 1).toArray();
        int[] limits =
            Arrays.stream(ends).map(end -> Math.max(0, end - random.nextInt(30))).toArray();
        int[] starts = limits.clone();
        Steps.Range[] ranges = new Steps.Range[count];
        steps.longestSuffixes(strings, starts, ends, ranges, count);
        for (int i = 0; i < count; i++) {
          byte[] found = Arrays.copyOfRange(changed, starts[i], ends[i]);
          check(steps, text, found, ranges[i], found.length > 8);
          assertTrue(starts[i] >= limits[i] && ranges[i].size() > 0, "a suffix that occurs");
          if (starts[i] > limits[i]) {
            byte[] longer = Arrays.copyOfRange(changed, starts[i] - 1, ends[i]);
            assertEquals(0, Oracle.locate(text, longer).length, "a longer suffix");
          }
        }
      }
    }
  }

  @Test
  default void threadsShareTheStepsOfAnOpenedIndex(Subject subject, @TempDir Path folder)
      throws IOException {
    byte[] text = Samples.versions(new Random(62), 2000, 300, 20);
    Steps steps = subject.openedEngine(text, folder).steps().orElse(null);
    assertEquals(subject.engine(text).steps().isPresent(), steps != null, "steps once opened");
    if (steps != null) {
      Workers.run(
          4,
          thread -> {
            List<byte[]> patterns = Samples.patterns(new Random(thread), text, 40);
            checkSearches(steps, text, patterns, 2);
            checkSearches(steps, text, patterns, patterns.size());
          });
    }
  }

  /** Searches for each string, with so many in step, and returns their ranges. */
  static Steps.Range[] search(Steps steps, List<byte[]> strings, int batchSize) {
    Steps.Range[] found = new Steps.Range[strings.size()];
    Arrays.fill(found, steps.all());
    int longest = strings.stream().mapToInt(string -> string.length).max().orElse(0);
    Steps.Range[] ranges = new Steps.Range[batchSize];
    byte[] symbols = new byte[batchSize];
    int[] owners = new int[batchSize];
    for (int length = 1; length <= longest; length++) {
      for (int next = 0; next < found.length; ) {
        int count = 0;
        for (; count < batchSize && next < found.length; next++) {
          byte[] string = strings.get(next);
          if (string.length >= length) {
            ranges[count] = found[next];
            symbols[count] = string[string.length - length];
            owners[count++] = next;
          }
        }
        steps.extend(ranges, symbols, count);
        for (int i = 0; i < count; i++) {
          found[owners[i]] = ranges[i];
        }
      }
    }
    return found;
  }

  private static void checkSearches(Steps steps, byte[] text, List<byte[]> strings, int batchSize) {
    Steps.Range[] ranges = search(steps, strings, batchSize);
    for (int i = 0; i < ranges.length; i++) {
      check(steps, text, strings.get(i), ranges[i], strings.get(i).length > 0);
    }
    int first = strings.get(0).length == 0 ? 1 : 0;
    long[] all =
        steps.locateAll(
            Arrays.copyOfRange(ranges, first, ranges.length + 1), ranges.length - first);
    int at = 0;
    for (byte[] string : strings.subList(first, ranges.length)) {
      long[] expected = Oracle.locate(text, string);
      long[] found = Arrays.copyOfRange(all, at, at + expected.length);
      Arrays.sort(found);
      assertArrayEquals(expected, found, Oracle.query("a batch with", string, text));
      at += expected.length;
    }
    assertEquals(at, all.length, "the occurrences of a batch");
  }

  private static void check(
      Steps steps, byte[] text, byte[] string, Steps.Range range, boolean locate) {
    long[] expected = Oracle.locate(text, string);
    Supplier<String> query = Oracle.query("steps to", string, text);
    assertEquals(expected.length, range.size(), query);
    if (locate) {
      assertArrayEquals(expected, Cursors.sorted(steps.locate(range)), query);
    }
  }

  /** A string, and the range that the steps gave for it. */
  record Search(byte[] string, Steps.Range range) {
    /** Returns a byte that precedes the string somewhere, three times in four if there is one. */
    byte likelySymbol(byte[] text, Random random) {
      long[] starts = Oracle.locate(text, string);
      int start = starts.length == 0 ? 0 : (int) starts[random.nextInt(starts.length)];
      return text[start > 0 && random.nextInt(4) > 0 ? start - 1 : random.nextInt(text.length)];
    }

    Search after(byte symbol, Steps.Range extended) {
      byte[] longer = new byte[string.length + 1];
      longer[0] = symbol;
      System.arraycopy(string, 0, longer, 1, string.length);
      return new Search(longer, extended);
    }
  }
}
