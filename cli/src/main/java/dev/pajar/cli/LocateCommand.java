package dev.pajar.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pajar.Haystack;
import dev.pajar.Match;
import dev.pajar.cli.Output.Colour;
import dev.pajar.input.SystemNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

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
    Output out = streams.out();
    Inquiry inquiry = new Inquiry(arguments, streams, /* byLine= */ false);
    Patterns patterns = inquiry.patterns();
    boolean stranded = arguments.has(Flag.BOTH_STRANDS);
    if (json) {
      return inquiry.<Match>print(
          Haystack::matches,
          JsonLines.printer(out, (match, to) -> writeJson(match, patterns, spans, stranded, to)));
    }
    return inquiry.<Match>print(
        Haystack::matches,
        bed
            ? match -> printBed(match, patterns.name(match.pattern()), out)
            : match -> print(match, patterns, spans, stranded, out));
  }

  private static void writeJson(
      Match match, Patterns patterns, boolean spans, boolean stranded, JsonGenerator json)
      throws IOException {
    json.writeNumberField("pattern", patterns.number(match.pattern()));
    json.writeStringField("document", match.document().name());
    json.writeNumberField("offset", match.offset());
    if (spans) {
      json.writeNumberField("end", match.end());
      json.writeNumberField("errors", match.errors());
    }
    if (stranded) {
      json.writeStringField("strand", String.valueOf(strand(match)));
    }
  }

  private static void print(
      Match match, Patterns patterns, boolean spans, boolean stranded, Output out) {
    if (patterns.numbered()) {
      out.text(Integer.toString(patterns.number(match.pattern()))).write('\t');
    }
    printPlace(match, out);
    if (spans) {
      out.write('\t');
      out.number(match.end()).write('\t');
      out.number(match.errors());
    }
    if (stranded) {
      out.write('\t');
      out.write(strand(match));
    }
    out.write('\n');
  }

  private static void printBed(Match match, String name, Output out) {
    printPlace(match, out);
    out.write('\t');
    out.number(match.end()).write('\t');
    out.text(out.isTerminal() ? PrintedName.onTerminal(name) : SystemNames.printable(name, ""))
        .text("\t0\t")
        .write(strand(match));
    out.write('\n');
  }

  private static void printPlace(Match match, Output out) {
    out.field(Colour.NAME, match.document().name()).write('\t');
    out.number(match.offset());
  }

  private static char strand(Match match) {
    return match.isReverse() ? '-' : '+';
  }
}
