package dev.pajar.bench.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import com.google.common.primitives.Bytes;
import dev.pajar.CollectionWriter;
import dev.pajar.Document;
import dev.pajar.DocumentCollection;
import dev.pajar.Options;
import dev.pajar.Parallelism;
import dev.pajar.Query;
import dev.pajar.Text;
import dev.pajar.bench.Disagreement;
import dev.pajar.bench.NotComparable;
import dev.pajar.bench.corpus.Sampler;
import dev.pajar.bench.peers.LineQuery.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;

/**
 * What changing a collection of a directory costs, against pajar's scan; and what it does to
 * queries, against the same documents once they are compacted. The directory is never changed.
 */
record CollectionRows(String algorithm) implements RowGroup.OnDirectory {
  private static final int UPDATES = 5;
  private static final int PUTS = 41;
  private static final int AGEING_COMMITS = 200;
  private static final int COUNTS = 1000;
  private static final String FRESH = "fresh";
  private static final String AGED = "aged";

  /** This gives 2 GB for the Linux tree, and about ten segments for any large directory. */
  private static final double MEMORY_PER_BYTE = 1.65;

  private static final long MIN_MEMORY = 128 << 20;

  @Override
  public void measure(Trial trial, Consumer<Row> rows) throws IOException {
    LineCommands commands = new LineCommands(trial);
    List<LineQuery> queries = LineQueries.suiting(trial.corpus().file());
    Path folder = trial.pajar().cache().claim(algorithm + "-collection");
    if (Files.exists(folder)) {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    Path changing = Files.writeString(Files.createDirectories(folder).resolve("changing"), "");
    Path root = folder.resolve("collection");
    long memory = Math.max(MIN_MEMORY, (long) (MEMORY_PER_BYTE * trial.corpus().length()));
    List<String> flags = List.of("--format=raw", "-a", algorithm, "--memory=" + memory);
    double[] seconds = Sides.once(trial.corpus().file(), commands.update(flags, root));
    rows.accept(Row.alone(algorithm + " first update, s", seconds[0]));

    LineQuery rare = queries.get(0);
    double scan =
        requireNonNull(
            LineRounds.millis(rare, List.of(commands.scan(rare))).get(LineCommands.SCAN));
    double[] updates = new double[UPDATES];
    for (int i = 0; i < UPDATES; i++) {
      Files.writeString(changing, "a line\n".repeat(2000 + i));
      updates[i] = 1e3 * Sides.once(changing, commands.update(flags, root))[0];
    }
    rows.accept(ofScan("update after one change", updates, scan, Floor.atMostOfPeer(1)));

    Options options = Options.defaults().threads(LineCommands.THREADS).memory(memory);
    try (CollectionWriter writer = CollectionWriter.open(root, options);
        DocumentCollection built = DocumentCollection.open(root)) {
      List<Document> documents = new ArrayList<>(built.documents());
      if (documents.size() < 2 * (PUTS + AGEING_COMMITS)) {
        throw new NotComparable("it has too few files to age");
      }
      Random random = new Random(1);
      Collections.shuffle(documents, random);
      double[] puts = puts(writer, built, documents.subList(0, PUTS));
      rows.accept(ofScan("put to visible", puts, scan, Floor.timesAsFast(50)));
      double[] commits =
          age(writer, built, documents.subList(PUTS, documents.size()), documents.size() / 10);
      rows.accept(Row.alone(algorithm + " ageing commit, mean, ms", Stats.meanOf(commits)));
      try (DocumentCollection aged = built.refresh()) {
        writer.compact();
        writer.commit();
        try (DocumentCollection fresh = built.refresh()) {
          compareLines(queries, fresh, aged, rows);
          compareCounts(queries, sample(fresh, random), fresh, aged, rows);
        }
      }
    }
  }

  private Row ofScan(String what, double[] millis, double scan, Floor floor) {
    double median = Quantiles.median().compute(millis);
    return new Row(algorithm + " " + what + ", ms", median, LineCommands.SCAN, scan, floor);
  }

  /** Returns the milliseconds from replacing each document until a count finds its new line. */
  private static double[] puts(
      CollectionWriter writer, DocumentCollection built, List<Document> documents)
      throws IOException {
    double[] millis = new double[documents.size()];
    DocumentCollection current = built.refresh();
    for (int i = 0; i < millis.length; i++) {
      String line = "\nthe line of put " + i + "\n";
      Text text = extended(built, documents.get(i), line);
      long start = System.nanoTime();
      writer.put(documents.get(i).name(), text);
      writer.commit();
      try (DocumentCollection earlier = current) {
        current = earlier.refresh();
      }
      if (current.count(line) != 1) {
        throw new Disagreement("a document that was put is not found once");
      }
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    current.close();
    return millis;
  }

  /**
   * Returns the milliseconds of each commit. It replaces one document, and does its share of the
   * deletions.
   */
  private static double[] age(
      CollectionWriter writer, DocumentCollection built, List<Document> documents, int deletions)
      throws IOException {
    double[] millis = new double[AGEING_COMMITS];
    for (int commit = 0, deleted = 0; commit < AGEING_COMMITS; commit++) {
      long start = System.nanoTime();
      Document replaced = documents.get(commit);
      writer.put(replaced.name(), extended(built, replaced, "\n"));
      while (deleted < (commit + 1L) * deletions / AGEING_COMMITS) {
        writer.delete(documents.get(AGEING_COMMITS + deleted++).name());
      }
      writer.commit();
      millis[commit] = (System.nanoTime() - start) / 1e6;
    }
    return millis;
  }

  private static Text extended(DocumentCollection collection, Document document, String end) {
    byte[] text = collection.extract(document, 0, Math.toIntExact(document.length()));
    return Text.of(Bytes.concat(text, end.getBytes(UTF_8)));
  }

  private void compareLines(
      List<LineQuery> queries,
      DocumentCollection fresh,
      DocumentCollection aged,
      Consumer<Row> rows)
      throws IOException {
    Parallelism threads = Parallelism.of(LineCommands.THREADS);
    for (LineQuery query : queries) {
      if (query.kind() != Kind.COUNT_OTHERS) {
        Map<String, Double> millis =
            LineRounds.millis(
                query,
                List.of(
                    new LineSide(FRESH, () -> query.ask(fresh.withParallelism(threads))),
                    new LineSide(AGED, () -> query.ask(aged.withParallelism(threads)))));
        rows.accept(ofFresh(query.row(algorithm + " aged"), millis, 1, 2));
      }
    }
  }

  /** Counts each literal again and again, and then many strings of the text once each. */
  private void compareCounts(
      List<LineQuery> queries,
      List<Query> sampled,
      DocumentCollection fresh,
      DocumentCollection aged,
      Consumer<Row> rows)
      throws IOException {
    // A count on trigram scans its candidates, and takes milliseconds.
    int count = algorithm.equals("trigram") ? COUNTS / 100 : COUNTS;
    for (LineQuery query : queries) {
      if (query.kind() == Kind.LITERAL) {
        List<Query> repeated = Collections.nCopies(count, query.toQuery());
        rows.accept(countRow("`" + query.pattern() + "`", repeated, fresh, aged));
      }
    }
    rows.accept(countRow("sampled strings", sampled.subList(0, count), fresh, aged));
  }

  private Row countRow(
      String what, List<Query> queries, DocumentCollection fresh, DocumentCollection aged)
      throws IOException {
    Map<String, Double> millis =
        LineRounds.millis(
            LineQuery.literal(what),
            List.of(counting(FRESH, fresh, queries), counting(AGED, aged, queries)));
    return ofFresh(algorithm + " aged count of " + what + ", us", millis, 1e3 / queries.size(), 3);
  }

  private static LineSide counting(
      String name, DocumentCollection collection, List<Query> queries) {
    return new LineSide(
        name, () -> List.of(Long.toString(queries.stream().mapToLong(collection::count).sum())));
  }

  private static Row ofFresh(String what, Map<String, Double> millis, double scale, double limit) {
    double aged = scale * requireNonNull(millis.get(AGED));
    double fresh = scale * requireNonNull(millis.get(FRESH));
    return new Row(what, aged, FRESH, fresh, Floor.atMostOfPeer(limit));
  }

  /** Returns strings of the usual length, each from a random place of a random document. */
  private static List<Query> sample(DocumentCollection collection, Random random) {
    int length = Sampler.PATTERN_LENGTH;
    List<Document> documents =
        collection.documents().stream().filter(each -> each.length() > length).toList();
    if (documents.isEmpty()) {
      throw new NotComparable("its files are too short to sample");
    }
    List<Query> queries = new ArrayList<>();
    for (int i = 0; i < COUNTS; i++) {
      Document document = documents.get(random.nextInt(documents.size()));
      long from = random.nextLong(document.length() - length);
      queries.add(Query.of(collection.extract(document, from, length)));
    }
    return queries;
  }
}
