package dev.pajar;

import dev.pajar.internal.documents.DocumentTable;
import dev.pajar.internal.documents.ListView;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.results.LineLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** Several collections as one. It asks each in turn, and renumbers the documents in the answers. */
final class Union implements Searchable {
  /** A collection, and the number that its first document has in the union. */
  private record Part(Searchable source, int first) {
    Document outer(Document inner) {
      return new Document(first + inner.number(), inner.name(), inner.length());
    }

    Document inner(Document outer) {
      return new Document(outer.number() - first, outer.name(), outer.length());
    }

    DocumentCount outer(DocumentCount counted) {
      return new DocumentCount(outer(counted.document()), counted.count());
    }

    Occurrence outer(Occurrence at) {
      return new Occurrence(outer(at.document()), at.offset());
    }

    Match outer(Match at) {
      return at.in(outer(at.document()));
    }

    Line outer(Line line) {
      return line.in(outer(line.document()));
    }
  }

  private final List<Part> parts = new ArrayList<>();
  private final int[] firsts;

  Union(List<? extends Searchable> sources) {
    firsts = new int[sources.size() + 1];
    for (Searchable source : sources) {
      long end = (long) firsts[parts.size()] + source.documents().size();
      if (end > Integer.MAX_VALUE) {
        throw new IllegalArgumentException("too many documents for one union; search them apart");
      }
      parts.add(new Part(source, firsts[parts.size()]));
      firsts[parts.size()] = (int) end;
    }
  }

  @Override
  public long length() {
    return parts.stream().mapToLong(part -> part.source.length()).sum();
  }

  @Override
  public List<Document> documents() {
    return concatenate(Searchable::documents, Part::outer);
  }

  @Override
  public List<Document> documents(Query query) {
    return concatenate(source -> source.documents(query), Part::outer);
  }

  @Override
  public long count(byte[] pattern) {
    return count(Query.of(pattern));
  }

  @Override
  public long[] countAll(Query query) {
    long[] totals = new long[query.search().patterns().patterns().size()];
    for (Part part : parts) {
      long[] counts = part.source.countAll(query);
      for (int i = 0; i < totals.length; i++) {
        totals[i] += counts[i];
      }
    }
    return totals;
  }

  @Override
  public List<DocumentCount> countByDocument(Query query) {
    return concatenate(source -> source.countByDocument(query), Part::outer);
  }

  @Override
  public List<Occurrence> locate(byte[] pattern) {
    PatternSet.checked(pattern);
    return concatenate(source -> source.locate(pattern), Part::outer);
  }

  @Override
  public boolean locate(byte[] pattern, Predicate<Occurrence> sink) {
    PatternSet.checked(pattern);
    return all(part -> part.source.locate(pattern, at -> sink.test(part.outer(at))));
  }

  @Override
  public boolean matches(Query query, Predicate<Match> sink) {
    return all(part -> part.source.matches(query, at -> sink.test(part.outer(at))));
  }

  @Override
  public List<Line> lines(Query query) {
    return concatenate(source -> source.lines(query), Part::outer);
  }

  @Override
  public boolean lines(Query query, LineView view, Predicate<Line> sink) {
    LineLimit limit = new LineLimit(view.layout(), sink);
    all(
        part ->
            part.source.lines(query, view, line -> limit.test(part.outer(line)))
                && !limit.isReached());
    return limit.sinkTookAll();
  }

  @Override
  public boolean countLines(Query query, Predicate<DocumentCount> sink) {
    return all(part -> part.source.countLines(query, counted -> sink.test(part.outer(counted))));
  }

  @Override
  public boolean documents(Query query, Predicate<Document> sink) {
    return all(part -> part.source.documents(query, found -> sink.test(part.outer(found))));
  }

  @Override
  public boolean countByDocument(Query query, Predicate<DocumentCount> sink) {
    return all(
        part -> part.source.countByDocument(query, counted -> sink.test(part.outer(counted))));
  }

  @Override
  public byte[] extract(Document document, long from, int length) {
    Part part = partOf(document);
    return part.source.extract(part.inner(document), from, length);
  }

  @Override
  public boolean isSequence(Document document) {
    Part part = partOf(document);
    return part.source.isSequence(part.inner(document));
  }

  private boolean all(Predicate<Part> stream) {
    return parts.stream().allMatch(stream);
  }

  private Part partOf(Document document) {
    if (document.number() < 0 || document.number() >= firsts[parts.size()]) {
      throw DocumentTable.foreign(document);
    }
    return parts.get(rangeOf(document.number(), firsts));
  }

  private <T> List<T> concatenate(
      Function<Searchable, List<T>> question, BiFunction<Part, T, T> renumber) {
    List<List<T>> answers = new ArrayList<>();
    int[] starts = new int[parts.size() + 1];
    for (Part part : parts) {
      List<T> answer = question.apply(part.source);
      long end = (long) starts[answers.size()] + answer.size();
      if (end > Integer.MAX_VALUE) {
        throw new InsufficientMemoryException(
            "the results are more than a list holds; stream them", end * Long.BYTES);
      }
      answers.add(answer);
      starts[answers.size()] = (int) end;
    }
    return new ListView<>(
        starts[parts.size()],
        index -> {
          int part = rangeOf(index, starts);
          return renumber.apply(parts.get(part), answers.get(part).get(index - starts[part]));
        });
  }

  /** Returns the {@code i} with {@code starts[i] <= index < starts[i + 1]}. Ranges may be empty. */
  private static int rangeOf(int index, int[] starts) {
    int low = 0;
    int high = starts.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (starts[middle] <= index) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
