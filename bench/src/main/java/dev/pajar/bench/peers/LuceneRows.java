package dev.pajar.bench.peers;

import static java.util.Objects.requireNonNull;

import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Warm calls on {@code trigram} against Lucene with trigrams, on one thread of this JVM. */
final class LuceneRows implements RowGroup.OnDirectory {
  private static final String TRIGRAM = "trigram";
  private static final String LUCENE = "Lucene";

  @Override
  public void measure(Trial trial, Consumer<Row> rows) throws IOException {
    List<LineQuery> queries = LineQueries.suiting(trial.corpus().file());
    Path file = new LineCommands(trial).index(TRIGRAM);
    try (DocumentIndex index = DocumentIndex.open(file)) {
      // In pajar's order, so that the first lines of both are the same.
      List<String> names = index.documents().stream().map(Document::name).toList();
      Path folder = trial.pajar().cache().get("lucene", path -> LuceneWriter.write(names, path));
      try (LuceneSearcher lucene = new LuceneSearcher(folder)) {
        double[] sizes = {
          trial.bytesPerSymbol(file), (double) lucene.bytes() / trial.corpus().length()
        };
        rows.accept(Row.of("trigram size, bytes a symbol", sizes, LUCENE, Floor.NO_COST_LIMIT));
        for (LineQuery query : queries) {
          LineSide ours = new LineSide(TRIGRAM, () -> query.ask(index));
          LineSide theirs = new LineSide(LUCENE, () -> lucene.search(query));
          Map<String, Double> millis = LineRounds.millis(query, List.of(ours, theirs));
          double[] costs = {
            requireNonNull(millis.get(TRIGRAM)), requireNonNull(millis.get(LUCENE))
          };
          rows.accept(Row.of(query.row("trigram warm, one thread,"), costs, LUCENE, Floor.NONE));
        }
      }
    }
  }
}
