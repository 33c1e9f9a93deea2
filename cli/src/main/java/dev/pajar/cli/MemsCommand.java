package dev.pajar.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pajar.MaximalMatch;
import dev.pajar.cli.Output.Colour;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** {@code pajar mems}. */
final class MemsCommand implements Command {
  private static final int DEFAULT_MIN_LENGTH = 20;

  private record Found(long query, String name, MaximalMatch stretch) {}

  @Override
  public Usage usage() {
    return new Usage(
        "mems",
        Inquiry.SYNOPSIS,
        "Print QUERY<tab>START<tab>END<tab>COUNT for each maximal stretch of a query that occurs.",
        Inquiry.exactFlags(Flag.MIN_LENGTH, Flag.BOTH_STRANDS),
        List.of(
            "pajar mems --min-length 5 --both-strands -f primers.txt genome.pajar",
            "pajar mems --min-length 8 'Copyright (C) by nobody' src.pajar"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    int least = (int) arguments.number(Flag.MIN_LENGTH, 1, Integer.MAX_VALUE, DEFAULT_MIN_LENGTH);
    Output out = streams.out();
    Consumer<Found> printer =
        arguments.has(Flag.JSON)
            ? JsonLines.printer(out, MemsCommand::writeJson)
            : found -> print(found, out);
    try (Inquiry inquiry = new Inquiry(arguments, streams, /* byLine= */ false)) {
      AtomicLong printed = new AtomicLong();
      inquiry.forEachBatch(
          batch -> find(batch, least),
          all -> {
            List<Found> first =
                all.subList(0, (int) Math.min(all.size(), inquiry.limit() - printed.get()));
            first.forEach(printer);
            return printed.addAndGet(first.size()) < inquiry.limit();
          });
      return printed.get() > 0;
    }
  }

  private static List<Found> find(Inquiry.Batch batch, int least) {
    Patterns queries = batch.patterns();
    List<Found> all = new ArrayList<>();
    for (MaximalMatch stretch : batch.ask((index, query) -> index.maximalMatches(query, least))) {
      int query = stretch.pattern();
      all.add(new Found(queries.number(query), queries.identifier(query), stretch));
    }
    return all;
  }

  private static void print(Found found, Output out) {
    if (found.name.isEmpty()) {
      out.digits(found.query).write('\t');
    } else {
      out.field(Colour.NAME, found.name).write('\t');
    }
    out.number(found.stretch.start()).write('\t');
    out.number(found.stretch.end()).write('\t');
    out.number(found.stretch.count()).write('\n');
  }

  private static void writeJson(Found found, JsonGenerator json) throws IOException {
    json.writeNumberField("pattern", found.query);
    if (!found.name.isEmpty()) {
      json.writeStringField("name", found.name);
    }
    json.writeNumberField("start", found.stretch.start());
    json.writeNumberField("end", found.stretch.end());
    json.writeNumberField("count", found.stretch.count());
  }
}
