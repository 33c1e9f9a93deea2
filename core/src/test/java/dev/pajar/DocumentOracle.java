package dev.pajar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.results.Shown;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Documents that are searched naively, each alone, and the comparison of an index with that. */
final class DocumentOracle {
  private final List<Document> documents = new ArrayList<>();
  private final List<byte[]> contents = new ArrayList<>();
  private final DocumentIndex.Builder builder = DocumentIndex.builder();

  /** Returns documents that are named d0, d1 and so on. */
  static DocumentOracle of(String... texts) {
    DocumentOracle oracle = new DocumentOracle();
    for (int i = 0; i < texts.length; i++) {
      oracle.add("d" + i, texts[i].getBytes(UTF_8));
    }
    return oracle;
  }

  static List<byte[]> patterns(String... strings) {
    return Arrays.stream(strings).map(string -> string.getBytes(UTF_8)).toList();
  }

  DocumentOracle add(String name, byte[] bytes) {
    documents.add(new Document(documents.size(), name, bytes.length));
    contents.add(bytes);
    builder.add(name, Text.of(bytes));
    return this;
  }

  DocumentIndex build() {
    return builder.build(new NaiveIndex());
  }

  DocumentIndex build(Options options) {
    return builder.build(new NaiveIndex(), options);
  }

  /** Checks the documents, their bytes, and every kind of query for each pattern. */
  void check(Searchable index, List<byte[]> patterns) {
    assertEquals(documents, index.documents());
    assertEquals(documents.stream().mapToLong(Document::length).sum(), index.length());
    for (Document document : index.documents()) {
      byte[] bytes = contents.get(document.number());
      int from = bytes.length / 3;
      assertArrayEquals(
          Arrays.copyOfRange(bytes, from, bytes.length),
          index.extract(document, from, bytes.length - from));
    }
    long[] counts = index.countAll(patterns);
    for (int i = 0; i < patterns.size(); i++) {
      assertEquals(check(index, patterns.get(i)), counts[i]);
    }
    List<Line> streamed = new ArrayList<>();
    assertTrue(index.lines(Query.anyOf(patterns), LineView.whole(), streamed::add));
    assertEquals(lines(patterns), streamed);
  }

  /** Checks the queries for one pattern, and returns its count. */
  private long check(Searchable index, byte[] pattern) {
    List<Occurrence> expected = locate(pattern);
    String query = Arrays.toString(pattern);
    assertEquals(expected.size(), index.count(pattern), query);
    assertEquals(expected, index.locate(pattern), query);
    assertEquals(
        expected.stream().map(Occurrence::document).distinct().toList(),
        index.documents(pattern),
        query);
    assertEquals(lines(List.of(pattern)), index.lines(pattern), query);
    List<Occurrence> streamed = new ArrayList<>();
    assertTrue(index.locate(pattern, streamed::add));
    streamed.sort(
        Comparator.comparingInt((Occurrence found) -> found.document().number())
            .thenComparingLong(Occurrence::offset));
    assertEquals(expected, streamed, query);
    return expected.size();
  }

  private List<Occurrence> locate(byte[] pattern) {
    List<Occurrence> found = new ArrayList<>();
    for (Document document : documents) {
      for (int at = 0; at < document.length(); at++) {
        if (occurs(pattern, contents.get(document.number()), at)) {
          found.add(new Occurrence(document, at));
        }
      }
    }
    return found;
  }

  private List<Line> lines(List<byte[]> patterns) {
    List<Line> found = new ArrayList<>();
    for (Document document : documents) {
      byte[] bytes = contents.get(document.number());
      for (int start = 0, number = 1; start < bytes.length; number++) {
        int end = start;
        while (end < bytes.length && bytes[end] != '\n') {
          end++;
        }
        if (IntStream.rangeClosed(start, end)
            .anyMatch(at -> patterns.stream().anyMatch(pattern -> occurs(pattern, bytes, at)))) {
          found.add(
              new Line(
                  document,
                  number,
                  start,
                  end - start,
                  false,
                  new Shown(
                      0,
                      Text.of(Arrays.copyOfRange(bytes, start, end)),
                      new PatternSet(patterns, MatchOptions.NONE),
                      null,
                      "")));
        }
        start = end + 1;
      }
    }
    return found;
  }

  private static boolean occurs(byte[] pattern, byte[] bytes, int at) {
    int end = at + pattern.length;
    return end <= bytes.length && Arrays.equals(bytes, at, end, pattern, 0, pattern.length);
  }
}
