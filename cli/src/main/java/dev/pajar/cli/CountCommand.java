package dev.pajar.cli;

import dev.pajar.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** {@code pajar count}. */
final class CountCommand implements Command {
  @Override
  public Usage usage() {
    List<Flag> flags = new ArrayList<>(Inquiry.FLAGS);
    flags.remove(Flag.LIMIT);
    return new Usage(
        "count",
        Inquiry.SYNOPSIS,
        "Print the number of occurrences of each pattern, overlapping ones included.",
        flags,
        List.of(
            "pajar count GATTACA genome.pajar",
            "pajar count -f primers.txt genome.pajar",
            "pajar count --mismatches 1 GATTACA genome.txt"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    Inquiry inquiry = new Inquiry(arguments, streams, /* byLine= */ false);
    Patterns given = inquiry.patterns();
    // An empty record has a number and a count, though it is not searched for.
    List<byte[]> patterns = new ArrayList<>(Collections.nCopies(given.lastNumber(), new byte[0]));
    for (int i = 0; i < given.bytes().size(); i++) {
      patterns.set(given.number(i) - 1, given.bytes().get(i));
    }
    long[] counts = new long[patterns.size()];
    inquiry.visit(
        (haystack, query) -> {
          long[] more = haystack.countAll(query);
          for (int i = 0; i < more.length; i++) {
            counts[given.number(i) - 1] += more[i];
          }
          return true;
        });
    if (inquiry.failed() && Arrays.stream(counts).allMatch(count -> count == 0)) {
      // A zero would say that there is no match.
      return false;
    }
    boolean json = arguments.has(Flag.JSON);
    if (json) {
      printJson(patterns, counts, streams.out());
    }
    boolean found = false;
    for (long count : counts) {
      found |= count > 0;
      if (!json) {
        streams.out().line(Long.toString(count));
      }
    }
    return found;
  }

  private static void printJson(List<byte[]> patterns, long[] counts, Output out)
      throws IOException {
    Consumer<Integer> printer =
        JsonLines.printer(
            out,
            (pattern, json) -> {
              json.writeNumberField("pattern", pattern + 1);
              JsonLines.writeText(json, Text.of(patterns.get(pattern)));
              json.writeNumberField("count", counts[pattern]);
            });
    for (int pattern = 0; pattern < counts.length; pattern++) {
      printer.accept(pattern);
    }
  }
}
