package dev.pajar.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pajar.cli.Output.Colour;
import dev.pajar.cli.search.Target;
import dev.pajar.cli.search.Target.Hit;
import dev.pajar.input.SystemNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** {@code pajar locate}. */
final class LocateCommand implements Command {
  @Override
  public Usage usage() {
    List<Flag> flags = new ArrayList<>(Inquiry.FLAGS);
    flags.add(Flag.BED);
    return new Usage(
        "locate",
        Inquiry.SYNOPSIS,
        "Print DOCUMENT<tab>OFFSET for each occurrence; with -f, after the pattern's number.",
        flags,
        List.of(
            "pajar locate GATTACA genome.pajar",
            "pajar locate --json -f primers.txt genome.pajar",
            "pajar locate --bed --both-strands --iupac GATTRCA genome.pajar",
            "pajar locate --edits 2 GATTACAGATTACA genome.txt"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    boolean bed = arguments.has(Flag.BED);
    boolean json = arguments.has(Flag.JSON);
    if (bed && json) {
      throw new IllegalArgumentException("--bed and --json are two formats; give one of them");
    }
    if (bed
        && (arguments.has(Flag.REGEX)
            || arguments.number(Flag.EDITS, 0, Integer.MAX_VALUE, 0) > 0)) {
      throw new IllegalArgumentException(
          "--bed needs the start of a match, and -E and --edits give only its end; use --iupac or --mismatches");
    }
    Output out = streams.out();
    Inquiry inquiry = new Inquiry(arguments, streams, /* byLine= */ false);
    Patterns patterns = inquiry.patterns();
    boolean numbered = patterns.numbered();
    boolean stranded = inquiry.matching().bothStrands();
    if (json) {
      return inquiry.<Hit>print(
          Target::locate, JsonLines.printer(out, (hit, to) -> writeJson(hit, stranded, to)));
    }
    return inquiry.<Hit>print(
        Target::locate,
        bed
            ? hit -> printBed(hit, patterns.name(hit.pattern()), out)
            : hit -> print(hit, numbered, stranded, out));
  }

  private static void writeJson(Hit hit, boolean stranded, JsonGenerator json) throws IOException {
    json.writeNumberField("pattern", hit.pattern() + 1);
    json.writeStringField("document", hit.document());
    json.writeNumberField("offset", hit.offset());
    if (stranded) {
      json.writeStringField("strand", String.valueOf(strand(hit)));
    }
  }

  private static void print(Hit hit, boolean numbered, boolean stranded, Output out) {
    if (numbered) {
      out.text(Integer.toString(hit.pattern() + 1)).write('\t');
    }
    printPlace(hit, out);
    if (stranded) {
      out.write('\t');
      out.write(strand(hit));
    }
    out.write('\n');
  }

  private static void printBed(Hit hit, String name, Output out) {
    printPlace(hit, out);
    out.write('\t');
    out.number(hit.offset() + hit.length()).write('\t');
    out.text(SystemNames.printable(name, "")).text("\t0\t").write(strand(hit));
    out.write('\n');
  }

  private static void printPlace(Hit hit, Output out) {
    out.field(Colour.NAME, hit.document()).write('\t');
    out.number(hit.offset());
  }

  private static char strand(Hit hit) {
    return hit.reverse() ? '-' : '+';
  }
}
