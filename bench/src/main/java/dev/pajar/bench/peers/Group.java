package dev.pajar.bench.peers;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import dev.pajar.bench.Disagreement;
import dev.pajar.bench.NotComparable;
import dev.pajar.bench.corpus.Corpus;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/**
 * A group of rows, as {@code --only} names it.
 *
 * @param corpora the names of those on which its floors hold
 */
record Group(String name, RowGroup rows, Set<String> corpora) {
  private static final Set<String> TEXTS = Set.of("dna", "english", "sources", "releases");
  private static final Set<String> SEARCHED =
      Set.of("dna", "gapped", "plasmodium", "english", "sources", "releases");
  private static final Set<String> DIRECTORIES = Set.of("tree.d", "releases.d", "logs.d");

  /** In the order they run: a group that times a build comes before those that query it. */
  static final List<Group> ALL =
      List.of(
          new Group("sort", new SortRows(), TEXTS),
          new Group("suffix-array", new SuffixArrayRows(), TEXTS),
          new Group("bwt", new BwtRows(), Set.of("releases", "huge")),
          new Group("fm-build", FmRows::build, TEXTS),
          new Group("fm-size", FmRows::size, SEARCHED),
          new Group("fm-count", FmRows::count, SEARCHED),
          new Group("fm-locate", FmRows::locate, SEARCHED),
          new Group("fm-extract", FmRows::extract, TEXTS),
          new Group("fm-compact", FmRows::compact, TEXTS),
          new Group("r-index", RepetitiveRows::rIndex, Set.of("releases")),
          new Group("hybrid", RepetitiveRows::hybrid, Set.of("releases")),
          new Group("parallel", new ParallelRows(), Set.of("sources", "releases")),
          new Group("doclist", new DoclistRows(), Set.of("sources")),
          new Group("process", new ProcessRows(), TEXTS),
          new Group("scan-memory", new ScanMemoryRows(), Set.of("sources")),
          new Group("scan-process", new ScanProcessRows(), Set.of("huge")),
          new Group("scan-directory", new ScanProcessRows.OfDirectory(), Set.of("tree.d")),
          new Group("seqkit", new SeqkitRows(), Set.of("genomes")),
          new Group("aligners-reads", AlignerRows::reads, Set.of("genomes")),
          new Group("aligners-guides", AlignerRows::guides, Set.of("dna")),
          new Group("lines-build", new LineBuildRows(), Set.of("tree.d")),
          new Group("lines-trigram", new LineRows("trigram"), DIRECTORIES),
          new Group("lines-fm", new LineRows("fm"), Set.of("tree.d")),
          new Group("lines-hybrid", new LineRows("hybrid"), Set.of("tree.d", "releases.d")),
          new Group("lines-scan", new LineScanRows(), Set.of()),
          new Group("lines-lucene", new LuceneRows(), Set.of()),
          new Group("collection-trigram", new CollectionRows("trigram"), Set.of("tree.d")),
          new Group("collection-fm", new CollectionRows("fm"), Set.of("tree.d")));

  /** Returns the groups that are wanted by name or by family, or all of them if none is. */
  static List<Group> select(List<Group> groups, List<String> wanted) {
    for (String each : wanted) {
      checkArgument(
          groups.stream().anyMatch(group -> group.answersTo(each)),
          "unknown row '%s'; choose from %s",
          each,
          names(groups));
    }
    return groups.stream()
        .filter(group -> wanted.isEmpty() || wanted.stream().anyMatch(group::answersTo))
        .toList();
  }

  static String names(List<Group> groups) {
    return groups.stream().map(Group::name).collect(joining(", "));
  }

  boolean hasFloorsOn(Corpus corpus) {
    return corpora.contains(corpus.name());
  }

  boolean takes(Corpus corpus) {
    return corpus.isDirectory() == (rows instanceof RowGroup.OnDirectory);
  }

  /** Adds the rows to a table, or else the reason why the rest of them cannot be measured. */
  void measure(Trial trial, Table table) throws IOException {
    String corpus = trial.corpus().name();
    boolean floors = hasFloorsOn(trial.corpus());
    if (!takes(trial.corpus())) {
      table.skip(
          corpus, name, "it takes a " + (trial.corpus().isDirectory() ? "file" : "directory"));
      return;
    }
    try {
      rows.measure(trial, row -> table.add(corpus, floors ? row : row.withoutFloor()));
    } catch (NotComparable reason) {
      table.skip(corpus, name, String.valueOf(reason.getMessage()));
    } catch (Disagreement cause) {
      throw new Disagreement(name + " on " + corpus + ": " + cause.getMessage());
    }
  }

  private boolean answersTo(String wanted) {
    return name.equals(wanted) || name.startsWith(wanted + "-");
  }
}
