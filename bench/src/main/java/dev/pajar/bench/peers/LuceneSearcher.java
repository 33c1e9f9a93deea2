package dev.pajar.bench.peers;

import static dev.pajar.bench.peers.LuceneWriter.GRAM_BYTES;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.bench.peers.LineQuery.Kind;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Finds lines in an index of {@link LuceneWriter}: it intersects the trigrams of a query's
 * literals, and verifies the stored text of each block that has them all. Patterns must be ASCII.
 */
final class LuceneSearcher implements Closeable {
  private final Directory directory;
  private final DirectoryReader reader;
  private final IndexSearcher searcher;

  LuceneSearcher(Path folder) throws IOException {
    directory = FSDirectory.open(folder);
    reader = DirectoryReader.open(directory);
    searcher = new IndexSearcher(reader);
    // The rounds repeat a query, and neither side may remember its answer.
    searcher.setQueryCache(null);
  }

  long bytes() throws IOException {
    long bytes = 0;
    for (String file : directory.listAll()) {
      bytes += directory.fileLength(file);
    }
    return bytes;
  }

  /** Returns what {@code pajar search} would print. */
  List<String> search(LineQuery query) throws IOException {
    List<String> lines = new ArrayList<>();
    Map<String, Integer> counts = new LinkedHashMap<>();
    Matcher expression =
        query.kind() == Kind.EXPRESSION ? Pattern.compile(query.pattern()).matcher("") : null;
    int limit = query.kind() == Kind.FIRST_LINES ? LineQuery.LIMIT : Integer.MAX_VALUE;
    LeafReaderContext segment = reader.leaves().get(0);
    BinaryDocValues names = segment.reader().getBinaryDocValues(LuceneWriter.NAME);
    StoredFields stored = segment.reader().storedFields();
    DocIdSetIterator candidates = candidates(query, segment);
    while (lines.size() < limit && candidates.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      names.advanceExact(candidates.docID());
      String name = names.binaryValue().utf8ToString();
      if (!name.endsWith(query.suffix())) {
        continue;
      }
      Document block = stored.document(candidates.docID());
      BytesRef bytes = block.getBinaryValue(LuceneWriter.TEXT);
      // One character for each byte, for the JDK's vectorised indexOf.
      String text = new String(bytes.bytes, bytes.offset, bytes.length, ISO_8859_1);
      if (query.kind() == Kind.COUNT_OTHERS) {
        counts.merge(name, countLinesWithout(query.pattern(), text), Integer::sum);
        continue;
      }
      int number = block.getField(LuceneWriter.FIRST_LINE).numericValue().intValue();
      int start = 0;
      for (int at = find(query, expression, text, 0);
          at >= 0 && lines.size() < limit;
          at = find(query, expression, text, start)) {
        int end = lineEnd(text, start);
        for (; end < at; end = lineEnd(text, start)) {
          start = end + 1;
          number++;
        }
        String line = new String(bytes.bytes, bytes.offset + start, end - start, UTF_8);
        lines.add(name + ":" + number++ + ":" + line);
        start = Math.min(end + 1, text.length());
      }
    }
    counts.forEach((name, count) -> lines.add(name + ":" + count));
    return lines;
  }

  private DocIdSetIterator candidates(LineQuery query, LeafReaderContext segment)
      throws IOException {
    BooleanQuery.Builder all =
        new BooleanQuery.Builder().add(new MatchAllDocsQuery(), Occur.FILTER);
    for (String literal : query.literals()) {
      for (int at = 0; at + GRAM_BYTES <= literal.length(); at++) {
        Term gram = new Term(LuceneWriter.GRAMS, literal.substring(at, at + GRAM_BYTES));
        all.add(new TermQuery(gram), Occur.FILTER);
      }
    }
    Query rewritten = searcher.rewrite(all.build());
    Scorer scorer =
        searcher.createWeight(rewritten, ScoreMode.COMPLETE_NO_SCORES, 1).scorer(segment);
    return scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
  }

  /** Returns a position in the first matching line that starts at {@code from} or later, or -1. */
  private static int find(LineQuery query, @Nullable Matcher expression, String text, int from) {
    if (expression == null) {
      return text.indexOf(query.pattern(), from);
    }
    expression.reset(text);
    if (query.literals().isEmpty()) {
      return expression.find(from) ? expression.start() : -1;
    }
    // The expression runs only on the lines that hold its first literal.
    String literal = query.literals().get(0);
    int at = text.indexOf(literal, from);
    while (at >= 0
        && !expression.region(text.lastIndexOf('\n', at) + 1, lineEnd(text, at)).find()) {
      at = text.indexOf(literal, lineEnd(text, at));
    }
    return at;
  }

  private static int countLinesWithout(String literal, String text) {
    int count = 0;
    int next = text.indexOf(literal);
    int start = 0;
    while (start < text.length()) {
      int end = lineEnd(text, start);
      if (next < 0 || next > end) {
        count++;
      } else {
        next = text.indexOf(literal, end);
      }
      start = end + 1;
    }
    return count;
  }

  private static int lineEnd(String text, int from) {
    int newline = text.indexOf('\n', from);
    return newline < 0 ? text.length() : newline;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, directory);
  }
}
