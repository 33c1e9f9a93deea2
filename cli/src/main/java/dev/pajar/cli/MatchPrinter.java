package dev.pajar.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pajar.Match;
import dev.pajar.Text;
import dev.pajar.cli.Output.Colour;
import dev.pajar.input.SystemNames;
import java.io.IOException;
import java.util.function.Consumer;

/** Prints a line for each match, in the format that the options of {@code locate} ask for. */
final class MatchPrinter {
  private final Patterns patterns;
  private final Output out;
  private final boolean isNumbered;
  private final boolean hasSpans;
  private final boolean hasStrands;
  private final boolean hasErrors;

  private MatchPrinter(Arguments arguments, Patterns patterns, Output out) {
    this.patterns = patterns;
    this.out = out;
    isNumbered = patterns.numbered();
    hasSpans = arguments.has(Flag.SPANS);
    hasStrands = arguments.has(Flag.BOTH_STRANDS);
    hasErrors = hasSpans || MatchFlags.allowsErrors(arguments);
  }

  static Consumer<Match> of(Arguments arguments, Patterns patterns, Output out) {
    MatchPrinter printer = new MatchPrinter(arguments, patterns, out);
    if (arguments.has(Flag.JSON)) {
      return JsonLines.printer(out, printer::writeJson);
    }
    return arguments.has(Flag.BED) ? printer::printBed : printer::print;
  }

  private void writeJson(Match match, JsonGenerator json) throws IOException {
    json.writeNumberField("pattern", patterns.number(match.pattern()));
    json.writeStringField("document", match.document().name());
    json.writeNumberField("offset", match.offset());
    if (hasSpans) {
      json.writeNumberField("end", match.end());
    }
    if (hasErrors) {
      json.writeNumberField("errors", match.errors());
    }
    if (hasStrands) {
      json.writeStringField("strand", String.valueOf(strand(match)));
    }
    // A match that is known by its end alone has no bytes.
    if (hasErrors && match.length() > 0) {
      JsonLines.writeText(json, Text.of(match.bytes()));
    }
    if (match.patternName().isPresent()) {
      json.writeStringField("name", match.patternName().get());
    }
    String source = match.source();
    if (!source.equals(match.document().name())) {
      json.writeStringField("source", source);
    }
  }

  private void print(Match match) {
    if (isNumbered) {
      out.digits(patterns.number(match.pattern())).write('\t');
    }
    printPlace(match);
    if (hasSpans) {
      out.write('\t');
      out.number(match.end()).write('\t');
      out.number(match.errors());
    }
    if (hasStrands) {
      out.write('\t');
      out.write(strand(match));
    }
    out.write('\n');
  }

  private void printBed(Match match) {
    String name = patterns.name(match.pattern());
    printPlace(match);
    out.write('\t');
    out.number(match.end()).write('\t');
    out.text(out.isTerminal() ? PrintedName.onTerminal(name) : SystemNames.printable(name, ""))
        .text("\t0\t")
        .write(strand(match));
    out.write('\n');
  }

  private void printPlace(Match match) {
    out.field(Colour.NAME, match.document().name()).write('\t');
    out.number(match.offset());
  }

  private static char strand(Match match) {
    return match.isReverse() ? '-' : '+';
  }
}
