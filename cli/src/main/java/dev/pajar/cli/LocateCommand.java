package dev.pajar.cli;

import dev.pajar.Haystack;
import dev.pajar.Match;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** {@code pajar locate}. */
final class LocateCommand implements Command {
  @Override
  public Usage usage() {
    List<Flag> flags = new ArrayList<>(Inquiry.FLAGS);
    flags.addAll(List.of(Flag.SPANS, Flag.BED));
    return new Usage(
        "locate",
        Inquiry.SYNOPSIS,
        "Print DOCUMENT<tab>OFFSET for each occurrence; with -f, after the pattern's number.",
        flags,
        List.of(
            "pajar locate GATTACA genome.pajar",
            "pajar locate --json -f primers.txt genome.pajar",
            "pajar locate --bed --both-strands --iupac GATTRCA genome.pajar",
            "pajar locate --spans --edits 2 GATTACAGATTACA genome.txt"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    boolean bed = arguments.has(Flag.BED);
    boolean json = arguments.has(Flag.JSON);
    boolean spans = arguments.has(Flag.SPANS);
    if (bed && (json || spans)) {
      throw new IllegalArgumentException(
          "--bed and " + (json ? "--json" : "--spans") + " are two formats; give one of them");
    }
    try (Inquiry inquiry = new Inquiry(arguments, streams, /* byLine= */ false)) {
      if (!inquiry.hasBatches()) {
        return inquiry.print(
            Haystack::matches, MatchPrinter.of(arguments, inquiry.patterns(), streams.out()));
      }
      try (SortedRuns runs = new SortedRuns(streams.out())) {
        inquiry.forEachBatch(
            batch -> locate(batch, arguments, inquiry.limit(), runs.newRun()), runs::add);
        return runs.merge(inquiry.limit()) > 0;
      }
    }
  }

  private static SortedRuns.Run locate(
      Inquiry.Batch batch, Arguments arguments, long limit, SortedRuns.Run run) {
    Consumer<Match> printer = MatchPrinter.of(arguments, batch.patterns(), run.out());
    batch.ask(
        (documents, query) ->
            documents.matches(
                query,
                match -> {
                  printer.accept(match);
                  return run.endLine(match.document().number(), match.offset()) < limit;
                }));
    return run.finish();
  }
}
