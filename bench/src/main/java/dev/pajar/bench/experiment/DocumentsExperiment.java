package dev.pajar.bench.experiment;

import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Searcher;
import dev.pajar.Text;
import dev.pajar.bench.Checksum;
import dev.pajar.bench.Contender;
import dev.pajar.bench.Reading;
import dev.pajar.bench.corpus.Sampler;
import dev.pajar.compare.internal.plot.Axis;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Listing the documents that hold a pattern, with {@code suffix-array} and {@code fm}, each with
 * and without {@code doclist}. The documents are equal slices of the text. The baseline is the
 * published method: to locate every occurrence, and keep the distinct documents.
 */
final class DocumentsExperiment implements Experiment {
  private static final List<String> ALGORITHMS = List.of("suffix-array", "fm");
  private static final int USUAL_DOCUMENTS = 10;
  private static final int MOST_DOCUMENTS = 10_000;
  private static final int MOST_OCCURRENCES = 100_000;
  private static final int MOST_PATTERNS = 20;
  private static final int LONGEST_PATTERN = 15;
  private static final int CANDIDATES = 5000;

  @Override
  public void run(Setup setup, Figure figure) throws IOException {
    Axis size = Axis.log("bytes of text");
    Axis number = Axis.log("documents");
    Axis micros = Axis.log("µs a pattern");
    Axis space = Axis.linear("bytes a symbol");
    Figure.Panel<Long> buildBySize = figure.lines("Build, by size", size, Axis.log("ms"));
    Figure.Panel<Long> buildByNumber = figure.lines("Build, by number", number, Axis.linear("ms"));
    Figure.Panel<Long> listByOccurrences =
        figure.lines("Listing, by occurrences", Axis.log("occurrences"), micros);
    Figure.Panel<Long> listByNumber =
        figure.lines("Listing a frequent pattern, by number", number, micros);
    Figure.Panel<Long> spaceBySize = figure.lines("Space, by size", size, space);
    Figure.Panel<Long> spaceByNumber = figure.lines("Space, by number", number, space);

    Text text = setup.text();
    List<List<byte[]>> classes = patternsByFrequency(setup);
    for (int documents = 1;
        documents <= Math.min(setup.scaled(MOST_DOCUMENTS), text.length());
        documents *= 10) {
      try (Indexes indexes = new Indexes(setup, text, documents)) {
        indexes.reportBuilds(documents, buildByNumber, spaceByNumber);
        if (documents == USUAL_DOCUMENTS) {
          indexes.reportBuilds(text.length(), buildBySize, spaceBySize);
          for (List<byte[]> patterns : classes) {
            indexes.reportListing(patterns, indexes.meanOccurrences(patterns), listByOccurrences);
          }
        }
        indexes.reportListing(classes.get(classes.size() - 1), documents, listByNumber);
      }
    }
    List<Text> prefixes = setup.prefixes(4, 4);
    for (Text prefix : prefixes.subList(1, prefixes.size())) {
      try (Indexes indexes = new Indexes(setup, prefix, USUAL_DOCUMENTS)) {
        indexes.reportBuilds(prefix.length(), buildBySize, spaceBySize);
      }
    }
  }

  /**
   * Returns short patterns that occur about once, about ten times, and so on, where the text has
   * any.
   */
  private static List<List<byte[]>> patternsByFrequency(Setup setup) {
    TreeMap<Long, List<byte[]>> byPower = new TreeMap<>();
    Sampler sampler = new Sampler(setup.text());
    try (Searcher counter = PatternIndex.named("suffix-array").build(setup.text())) {
      for (int i = 0; i < setup.scaled(CANDIDATES); i++) {
        byte[] pattern = sampler.pattern(1 + i % LONGEST_PATTERN);
        long power = (long) Math.pow(10, Math.rint(Math.log10((double) counter.count(pattern))));
        List<byte[]> patterns = byPower.computeIfAbsent(power, unused -> new ArrayList<>());
        if (patterns.isEmpty()
            || patterns.size() < Math.min(MOST_PATTERNS, MOST_OCCURRENCES / power)) {
          patterns.add(pattern);
        }
      }
    }
    long highest = Math.max(MOST_OCCURRENCES, byPower.firstKey());
    return List.copyOf(byPower.headMap(highest, true).values());
  }

  /** The four indexes of one collection, and the times of their builds. */
  private static final class Indexes implements AutoCloseable {
    private final Setup setup;
    private final List<Build<DocumentIndex>> builds = new ArrayList<>();
    private final List<Sample> buildMicros;

    /** The first of the builds are those without {@code doclist}. */
    Indexes(Setup setup, Text text, int documents) throws IOException {
      this.setup = setup;
      for (boolean doclist : List.of(false, true)) {
        for (String name : ALGORITHMS) {
          PatternIndex algorithm = PatternIndex.named(name);
          Options options = Options.defaults().threads(1).set("doclist", Boolean.toString(doclist));
          builds.add(
              new Build<>(
                  doclist ? name + ", doclist" : name,
                  whole -> cut(whole, documents).build(algorithm, options),
                  DocumentIndex::length,
                  DocumentIndex::close));
        }
      }
      buildMicros = setup.micros(setup.inputs(() -> text), builds);
    }

    void reportBuilds(long value, Figure.Panel<Long> time, Figure.Panel<Long> space) {
      for (int i = 0; i < builds.size(); i++) {
        String name = builds.get(i).toString();
        DocumentIndex index = builds.get(i).index();
        time.add(name, value, buildMicros.get(i).over(1e3));
        space.add(name, value, Sample.of((double) index.size().bytes() / index.length()));
      }
    }

    long meanOccurrences(List<byte[]> patterns) {
      return Math.round(
          Arrays.stream(builds.get(0).index().countAll(patterns)).average().orElse(0));
    }

    void reportListing(List<byte[]> patterns, long value, Figure.Panel<Long> panel)
        throws IOException {
      List<Contender<List<byte[]>>> ways = new ArrayList<>();
      for (Build<DocumentIndex> build : builds) {
        ways.add(listing(build.toString(), pattern -> build.index().documents(pattern)));
      }
      for (Build<DocumentIndex> build : builds.subList(0, ALGORITHMS.size())) {
        ways.add(listing(build + ", locating all", pattern -> locateAll(build.index(), pattern)));
      }
      List<Sample> micros = setup.micros(setup.inputs(() -> patterns), ways);
      for (int i = 0; i < ways.size(); i++) {
        panel.add(ways.get(i).toString(), value, micros.get(i).over(patterns.size()));
      }
    }

    @Override
    public void close() {
      builds.forEach(Build::close);
    }
  }

  private static DocumentIndex.Builder cut(Text text, int documents) {
    DocumentIndex.Builder builder = DocumentIndex.builder();
    for (int i = 0; i < documents; i++) {
      long from = text.length() * i / documents;
      builder.add("d" + i, text.slice(from, text.length() * (i + 1) / documents - from));
    }
    return builder;
  }

  private static Collection<Document> locateAll(DocumentIndex index, byte[] pattern) {
    Map<Integer, Document> found = new HashMap<>();
    index.locate(
        pattern,
        occurrence -> {
          found.putIfAbsent(occurrence.document().number(), occurrence.document());
          return true;
        });
    return found.values();
  }

  private static Contender<List<byte[]>> listing(
      String name, Function<byte[], Collection<Document>> list) {
    return Contender.named(
        name,
        patterns ->
            Reading.of(
                () -> patterns.stream().map(list).toList(),
                lists ->
                    Checksum.of(
                        lists.stream().mapToLong(DocumentsExperiment::checksum).toArray())));
  }

  private static long checksum(Collection<Document> set) {
    return set.stream().mapToLong(document -> Checksum.mix(document.number())).sum();
  }
}
