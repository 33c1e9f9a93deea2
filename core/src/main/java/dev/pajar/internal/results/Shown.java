package dev.pajar.internal.results;

import dev.pajar.Document;
import dev.pajar.Match;
import dev.pajar.Text;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.pattern.Span;
import dev.pajar.internal.text.ArrayText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is shown of a line: all of it, or a snippet.
 *
 * @param skipped the bytes of the line before the text
 * @param patterns those that match in the line's document
 * @param known the matches in the text, if it alone does not settle them; otherwise null
 * @param source that of the line's document
 */
public record Shown(
    long skipped, Text text, PatternSet patterns, @Nullable List<Span> known, String source) {
  /** Returns a snippet of a line, around the first match that the whole line gives. */
  public static Shown cut(byte[] line, int width, PatternSet patterns, String source) {
    List<Span> spans = patterns.find(line);
    int start = spans.isEmpty() ? 0 : spans.get(0).start();
    int end = start;
    for (Span span : spans) {
      end = span.start() == start ? Math.max(end, span.end()) : end;
    }
    Snippet part = Snippet.of(Text.of(line), start, end - start, width);
    int from = (int) part.from();
    List<Span> inside =
        spans.stream()
            .filter(span -> span.start() >= from && span.end() <= part.to())
            .map(
                span ->
                    new Span(span.strand(), span.start() - from, span.end() - from, span.errors()))
            .toList();
    return new Shown(
        from, Text.of(Arrays.copyOfRange(line, from, (int) part.to())), patterns, inside, source);
  }

  /** Returns the text as an array, which is the same one each time unless the text is borrowed. */
  public byte[] bytes() {
    return text instanceof ArrayText array ? array.bytes() : text.toByteArray();
  }

  /** Returns the matches in the text, if the line starts at an offset of a document. */
  public List<Match> matches(Document document, long lineOffset) {
    if (patterns.options().reportsEnds()) {
      return List.of();
    }
    byte[] bytes = bytes();
    List<Match> matches = new ArrayList<>();

    for (Span span : known == null ? patterns.find(bytes) : known) {
      byte[] matched = Arrays.copyOfRange(bytes, span.start(), span.end());
      matches.add(
          Access.API.match(
              patterns.patternOf(span.strand()),
              document,
              lineOffset + skipped + span.start(),
              matched.length,
              patterns.isReverse(span.strand()),
              new MatchContent.Known(
                  matched,
                  span.errors(),
                  patterns.nameOf(patterns.patternOf(span.strand())),
                  source)));
    }
    return Collections.unmodifiableList(matches);
  }
}
