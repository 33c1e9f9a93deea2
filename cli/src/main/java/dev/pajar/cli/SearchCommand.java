package dev.pajar.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pajar.cli.Output.Colour;
import dev.pajar.cli.Target.MatchingLine;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** {@code pajar search}. */
final class SearchCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "search",
        Query.SYNOPSIS,
        "Print DOCUMENT:LINE:TEXT for each line that matches, as grep -HnF does.",
        Query.FLAGS,
        List.of(
            "pajar search 'spin_lock_irqsave(' headers.pajar",
            "pajar search --limit 10 -f words.txt old.pajar new/",
            "git log | pajar search -- --force -"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    Query query = new Query(arguments, streams, /* byLine= */ true);
    Output out = streams.out();
    return query.<MatchingLine>print(
        Target::lines,
        arguments.has(Flag.JSON)
            ? JsonLines.printer(out, SearchCommand::writeJson)
            : line -> print(line, query.patterns(), out));
  }

  private static void writeJson(MatchingLine line, JsonGenerator json) throws IOException {
    json.writeStringField("document", line.document());
    json.writeNumberField("line", line.number());
    json.writeNumberField("offset", line.offset());
    JsonLines.writeText(json, line.bytes());
  }

  private static void print(MatchingLine line, List<byte[]> patterns, Output out) {
    out.field(Colour.NAME, line.document()).field(Colour.SEPARATOR, ":");
    out.field(Colour.NUMBER, Long.toString(line.number())).field(Colour.SEPARATOR, ":");
    byte[] bytes = line.bytes();
    boolean hideReturn = out.isTerminal() && bytes.length > 0 && bytes[bytes.length - 1] == '\r';
    int end = bytes.length - (hideReturn ? 1 : 0);
    int done = 0;
    if (out.hasColour()) {
      BitSet matched = matchedBytes(bytes, patterns);
      matched.clear(end);
      for (int from = matched.nextSetBit(0); from >= 0; from = matched.nextSetBit(done)) {
        out.data(bytes, done, from);
        done = matched.nextClearBit(from);
        out.start(Colour.MATCH).data(bytes, from, done).end();
      }
    }
    out.data(bytes, done, end).write('\n');
  }

  private static BitSet matchedBytes(byte[] line, List<byte[]> patterns) {
    BitSet matched = new BitSet();
    for (byte[] pattern : patterns) {
      for (int at = 0; at <= line.length - pattern.length; at++) {
        if (Arrays.equals(line, at, at + pattern.length, pattern, 0, pattern.length)) {
          matched.set(at, at + pattern.length);
        }
      }
    }
    return matched;
  }
}
