package dev.pajar.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.DocumentCount;
import dev.pajar.DocumentIndex;
import dev.pajar.Haystack;
import dev.pajar.Line;
import dev.pajar.Match;
import dev.pajar.Query;
import dev.pajar.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A random query of any kind over a few short documents, with the answers that trying every start
 * and end of every line gives. The oracle uses the JDK's expressions and a full table of edit
 * distances, and knows only the characters of {@link #LETTERS}.
 */
public record SpanCase(
    List<String> texts,
    List<String> patterns,
    Kind kind,
    int errors,
    boolean ignoreCase,
    Delimiter delimiter,
    boolean ends,
    Extra extra,
    Selection selection) {
  private static final String LETTERS = "aaabbbAé É€_ -\n\n";

  /** How the patterns are read. */
  public enum Kind {
    LITERAL,
    MISMATCHES,
    EDITS,
    REGEX
  }

  /** What must lie beside a match. */
  public enum Delimiter {
    NONE,
    WORDS,
    LINES
  }

  /** A further setting. */
  public enum Extra {
    NONE,
    CRLF,
    LEFTMOST,
    INVERT
  }

  /** Which documents count. */
  public enum Selection {
    ALL,
    BY_GLOB,
    BY_PREDICATE,
    WITH_WORD,
    WITHOUT_NESTED
  }

  private record Span(int pattern, int start, int end, int errors) {}

  private record Found(
      int pattern, String document, long start, long end, int errors, String text) {
    static Found of(Match match) {
      String text = new String(match.bytes(), UTF_8);
      return new Found(
          match.pattern(),
          match.document().name(),
          match.offset(),
          match.end(),
          match.errors(),
          text);
    }
  }

  /** Returns four texts, one of them empty. */
  public static List<String> randomTexts(Random random) {
    return List.of(
        draw(random, LETTERS, 60),
        "",
        draw(random, LETTERS, 40).replace("\n", "\r\n"),
        draw(random, "aab \n", 30));
  }

  /** Returns the name of a text's document. */
  public static String name(int document) {
    return "d" + document + (document % 2 == 0 ? ".even" : ".odd");
  }

  /** Returns a builder that holds the texts. */
  public static DocumentIndex.Builder builder(List<String> texts) {
    DocumentIndex.Builder builder = DocumentIndex.builder();
    for (int i = 0; i < texts.size(); i++) {
      builder.add(name(i), Text.of(texts.get(i)));
    }
    return builder;
  }

  /** Returns a query over some texts. */
  public static SpanCase random(Random random, List<String> texts) {
    Kind kind = pick(random, Kind.LITERAL, Kind.MISMATCHES, Kind.EDITS, Kind.REGEX, Kind.REGEX);
    List<String> patterns = new ArrayList<>();
    for (int left = pick(random, 1, 1, 2, 3); left > 0; left--) {
      int most = kind == Kind.LITERAL ? 2 : 6;
      patterns.add(
          kind == Kind.REGEX
              ? expression(random, 3)
              : draw(random, "aaabbé ", 1 + random.nextInt(most)));
    }
    return new SpanCase(
        texts,
        patterns,
        kind,
        kind == Kind.MISMATCHES || kind == Kind.EDITS ? pick(random, 1, 1, 2, 4) : 0,
        random.nextBoolean(),
        pick(random, Delimiter.NONE, Delimiter.NONE, Delimiter.WORDS, Delimiter.LINES),
        random.nextInt(4) == 0,
        random.nextBoolean() ? Extra.NONE : pick(random, Extra.values()),
        random.nextBoolean() ? Selection.ALL : pick(random, Selection.values()));
  }

  /** Returns the query. */
  public Query query() {
    Query query = Query.anyOf(patterns.toArray(String[]::new));
    query =
        kind == Kind.REGEX
            ? query.regex()
            : kind == Kind.EDITS ? query.edits(errors) : query.mismatches(errors);
    query = ignoreCase ? query.ignoreCase() : query;
    query = ends ? query.ends() : query;
    query =
        delimiter == Delimiter.WORDS
            ? query.wholeWords()
            : delimiter == Delimiter.LINES ? query.wholeLines() : query;
    query =
        switch (extra) {
          case NONE -> query;
          case CRLF -> query.crlf();
          case LEFTMOST -> query.leftmostLongest();
          case INVERT -> query.invert();
        };
    return switch (selection) {
      case ALL -> query;
      case BY_GLOB -> query.within("*.odd", "d0*").within("d[0-2]*");
      case BY_PREDICATE -> query.where(each -> each.number() > 0).where(each -> each.number() < 3);
      case WITH_WORD -> query.and(Query.regex("a+").wholeWords());
      case WITHOUT_NESTED -> query.andNot(Query.of("ab").andNot(Query.of("bbb").within("*.even")));
    };
  }

  /** Asks each kind of question of a new haystack of the texts, and compares the answers. */
  public void check(Supplier<Haystack> haystack) {
    List<Found> matches = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    List<String> documents = new ArrayList<>();
    List<String> matchCounts = new ArrayList<>();
    List<String> lineCounts = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      int matchesBefore = matches.size();
      int linesBefore = lines.size();
      if (isSelected(i)) {
        search(i, matches, lines);
      }
      if (isSelected(i)
          || selection == Selection.WITH_WORD
          || selection == Selection.WITHOUT_NESTED) {
        lineCounts.add(name(i) + " " + (lines.size() - linesBefore));
      }
      if (lines.size() > linesBefore) {
        documents.add(i + " " + name(i));
      }
      if (matches.size() > matchesBefore) {
        matchCounts.add(name(i) + " " + (matches.size() - matchesBefore));
      }
    }
    long[] counts = new long[patterns.size()];
    matches.forEach(match -> counts[match.pattern]++);
    Query query = query();
    assertThat(haystack.get().matches(query).stream().map(Found::of).toList())
        .as("%s", this)
        .isEqualTo(matches);
    assertThat(haystack.get().countAll(query)).as("%s", this).isEqualTo(counts);
    assertThat(haystack.get().lines(query).stream().map(SpanCase::row).toList())
        .as("%s", this)
        .isEqualTo(lines);
    assertThat(
            haystack.get().documents(query).stream()
                .map(each -> each.number() + " " + each.name())
                .toList())
        .as("%s", this)
        .isEqualTo(documents);
    assertThat(haystack.get().countByDocument(query).stream().map(SpanCase::row).toList())
        .as("%s", this)
        .isEqualTo(matchCounts);
    List<String> counted = new ArrayList<>();
    assertThat(haystack.get().countLines(query, each -> counted.add(row(each)))).isTrue();
    assertThat(counted).as("%s", this).isEqualTo(lineCounts);
  }

  private boolean isSelected(int document) {
    String text = texts.get(document);
    return switch (selection) {
      case ALL -> true;
      case BY_GLOB -> document < 2;
      case BY_PREDICATE -> document == 1 || document == 2;
      case WITH_WORD -> Arrays.stream(text.split("[ €\r\n-]")).anyMatch(word -> word.matches("a+"));
      case WITHOUT_NESTED -> !text.contains("ab") || (text.contains("bbb") && document % 2 == 0);
    };
  }

  private void search(int document, List<Found> matches, List<String> lines) {
    long offset = 0;
    int number = 0;
    String[] split = texts.get(document).split("\n", -1);
    boolean dropsReturn =
        extra == Extra.CRLF && (kind == Kind.REGEX || delimiter == Delimiter.LINES);
    for (String whole :
        Arrays.copyOf(split, split.length - (split[split.length - 1].isEmpty() ? 1 : 0))) {
      String line = dropsReturn ? whole.replace("\r", "") : whole;
      number++;
      List<Span> all = new ArrayList<>();
      List<Span> reported = new ArrayList<>();
      for (int pattern = 0; pattern < patterns.size(); pattern++) {
        List<Span> own = allSpans(pattern, line);
        all.addAll(own);
        reported.addAll(reported(own));
      }
      reported.sort(Comparator.comparingInt(Span::start));
      if (extra == Extra.LEFTMOST) {
        reported = leftmostLongest(reported);
      }
      if (extra == Extra.INVERT) {
        reported.clear();
      }
      List<Found> inLine = new ArrayList<>();
      for (Span span : reported) {
        long start = offset + bytes(line.substring(0, span.start));
        String text = line.substring(span.start, span.end);
        inLine.add(
            new Found(span.pattern, name(document), start, start + bytes(text), span.errors, text));
      }
      matches.addAll(inLine);
      if (all.isEmpty() == (extra == Extra.INVERT)) {
        lines.add(
            name(document) + ":" + number + ":" + whole + (reportsEnds() ? List.of() : inLine));
      }
      offset += bytes(whole) + 1;
    }
  }

  private static List<Span> leftmostLongest(List<Span> spans) {
    List<Span> kept = new ArrayList<>();
    for (Span span :
        spans.stream()
            .sorted(Comparator.comparingInt(Span::start).thenComparingInt(each -> -each.end))
            .toList()) {
      if (kept.isEmpty() || span.start >= kept.get(kept.size() - 1).end) {
        kept.add(span);
      }
    }
    return kept;
  }

  private boolean reportsEnds() {
    return ends && extra != Extra.LEFTMOST && (kind == Kind.EDITS || kind == Kind.REGEX);
  }

  /** Returns every stretch of a line that matches, by start and then by end. */
  private List<Span> allSpans(int pattern, String line) {
    String wanted = patterns.get(pattern);
    int flags =
        Pattern.UNIX_LINES
            | Pattern.UNICODE_CHARACTER_CLASS
            | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0);
    String inJava = wanted.replace("\\<", "\\b(?=\\w)").replace("\\>", "\\b(?<=\\w)");
    Matcher matcher =
        Pattern.compile(kind == Kind.REGEX ? inJava : "", flags)
            .matcher(line)
            .useAnchoringBounds(false)
            .useTransparentBounds(true);
    List<Span> spans = new ArrayList<>();
    for (int start = 0; start <= line.length(); start++) {
      for (int end = start; end <= line.length(); end++) {
        boolean isOpen =
            start > 0 && joins(line.charAt(start - 1))
                || end < line.length() && joins(line.charAt(end));
        int distance =
            kind != Kind.REGEX
                ? distance(wanted, line.substring(start, end))
                : matcher.region(start, end).matches() ? 0 : 1;
        if (!isOpen && distance <= errors) {
          spans.add(new Span(pattern, start, end, distance));
        }
      }
    }
    return spans;
  }

  private boolean joins(char beside) {
    return delimiter == Delimiter.LINES
        || (delimiter == Delimiter.WORDS && " €-\r".indexOf(beside) < 0);
  }

  private List<Span> reported(List<Span> all) {
    if (kind == Kind.LITERAL || kind == Kind.MISMATCHES) {
      return all;
    }
    Map<Integer, Span> byEnd = new TreeMap<>();
    all.forEach(
        span -> byEnd.merge(span.end, span, (old, next) -> next.errors < old.errors ? next : old));
    if (reportsEnds()) {
      return byEnd.values().stream()
          .map(span -> new Span(span.pattern, span.end, span.end, span.errors))
          .toList();
    }
    Map<Integer, Span> byStart = new TreeMap<>();
    for (Span span : kind == Kind.REGEX ? all : byEnd.values()) {
      byStart.merge(span.start, span, (old, next) -> next.errors <= old.errors ? next : old);
    }
    List<Span> spans = new ArrayList<>();
    for (Span span : byStart.values()) {
      boolean overlaps = !spans.isEmpty() && span.start < spans.get(spans.size() - 1).end;
      boolean hasBetterNeighbour =
          byEnd.getOrDefault(span.end - 1, span).errors < span.errors
              || byEnd.getOrDefault(span.end + 1, span).errors < span.errors;
      if (span.end > span.start
          && !(kind == Kind.REGEX ? overlaps && extra != Extra.LEFTMOST : hasBetterNeighbour)) {
        spans.add(span);
      }
    }
    return spans;
  }

  /** Without edits, an insertion or a deletion costs more than is ever allowed. */
  private int distance(String pattern, String text) {
    int gap = kind == Kind.EDITS ? 1 : errors + 1;
    int[][] table = new int[pattern.length() + 1][text.length() + 1];
    for (int i = 0; i <= pattern.length(); i++) {
      for (int j = 0; j <= text.length(); j++) {
        table[i][j] = gap * (i + j);
        if (i > 0 && j > 0) {
          int aligned =
              table[i - 1][j - 1]
                  + (pattern.regionMatches(ignoreCase, i - 1, text, j - 1, 1) ? 0 : 1);
          table[i][j] = Math.min(aligned, gap + Math.min(table[i - 1][j], table[i][j - 1]));
        }
      }
    }
    return table[pattern.length()][text.length()];
  }

  private static String row(Line line) {
    return line.toString() + line.matches().stream().map(Found::of).toList();
  }

  private static String row(DocumentCount counted) {
    return counted.document().name() + " " + counted.count();
  }

  private static String expression(Random random, int depth) {
    if (depth == 0) {
      return pick(
          random,
          "a",
          "a",
          "b",
          "b",
          "ab",
          "é",
          " ",
          ".",
          "[ab]",
          "[^a]",
          "[a-bé]",
          "^",
          "$",
          pick(random, "\\b", "\\B", "\\<", "\\>"));
    }
    String inner = expression(random, depth - 1);
    // The JDK ends a loop at an empty turn, and so repeats an anchor otherwise than POSIX does.
    boolean mayLoop = !inner.contains("^") && !inner.contains("$") && !inner.contains("\\");
    return switch (random.nextInt(5)) {
      case 0 -> inner;
      case 1 -> "(" + inner + "|" + expression(random, depth - 1) + ")";
      case 2 -> "(" + inner + ")" + (mayLoop ? pick(random, "*", "+", "?", "{2}", "{1,3}") : "?");
      default -> inner + expression(random, depth - 1);
    };
  }

  private static String draw(Random random, String letters, int length) {
    StringBuilder text = new StringBuilder();
    random.ints(length, 0, letters.length()).forEach(i -> text.append(letters.charAt(i)));
    return text.toString();
  }

  private static int bytes(String text) {
    return text.getBytes(UTF_8).length;
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
