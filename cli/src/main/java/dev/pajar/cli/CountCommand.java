package dev.pajar.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pajar.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** {@code pajar count}. */
final class CountCommand implements Command {
  private record Counted(long number, Text pattern, long count) {}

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
    try (Inquiry inquiry = new Inquiry(arguments, streams, /* byLine= */ false)) {
      Output out = streams.out();
      Consumer<Counted> json =
          arguments.has(Flag.JSON) ? JsonLines.printer(out, CountCommand::writeJson) : null;
      AtomicBoolean found = new AtomicBoolean();
      inquiry.forEachBatch(
          CountCommand::count,
          counts -> {
            found.compareAndSet(false, counts.stream().anyMatch(each -> each.count() > 0));
            // After a failure, zeros alone would say that there is no match.
            if (found.get() || !inquiry.failed() || inquiry.hasBatches()) {
              counts.forEach(
                  json != null ? json : each -> out.text(Long.toString(each.count())).write('\n'));
            }
            return true;
          });
      return found.get();
    }
  }

  private static List<Counted> count(Inquiry.Batch batch) {
    Patterns patterns = batch.patterns();
    long[] counts = new long[patterns.bytes().size()];
    batch.visit(
        (haystack, query) -> {
          long[] more = haystack.countAll(query);
          Arrays.setAll(counts, i -> counts[i] + more[i]);
          return true;
        });
    List<Counted> all = new ArrayList<>(patterns.given());
    for (int next = 0; all.size() < patterns.given(); ) {
      long number = patterns.earlier() + all.size() + 1;
      // An empty record has a number and a count, though it is not searched for.
      boolean isEmpty = next == counts.length || patterns.number(next) != number;
      all.add(
          isEmpty
              ? new Counted(number, Text.of(""), 0)
              : new Counted(number, Text.of(patterns.bytes().get(next)), counts[next++]));
    }
    return all;
  }

  private static void writeJson(Counted counted, JsonGenerator json) throws IOException {
    json.writeNumberField("pattern", counted.number());
    JsonLines.writeText(json, counted.pattern());
    json.writeNumberField("count", counted.count());
  }
}
