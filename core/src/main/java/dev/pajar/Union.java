package dev.pajar;

import com.google.common.collect.MapMaker;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.DocumentTable;
import dev.pajar.internal.documents.ListView;
import dev.pajar.internal.documents.Provenance;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.query.Planner;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.results.Layout;
import dev.pajar.internal.results.LineLimit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Several collections as one. It asks each in turn, and renumbers the documents in the answers.
 *
 * <p>A part's own {@link Document} can equal a different document of the union: one with the same
 * name and length, at that number. So the union remembers, by identity, the objects that it hands
 * out. For any other it answers only if every document that may be meant gives the same answer.
 */
final class Union implements Searchable {
  private static final int RECENT = 1024;

  /** The numbers that the documents of a part, or of a union among the parts, have here. */
  private record Range(int first, int size) {}

  /** An index, and the number that its first document has in the union. */
  private final class Part {
    private final Searchable source;
    private final int first;

    Part(Searchable source, int first) {
      this.source = source;
      this.first = first;
    }

    Document outer(Document inner) {
      return issue(first + inner.number(), inner);
    }

    Document inner(Document outer) {
      return new Document(outer.number() - first, outer.name(), outer.length());
    }

    /** Returns a query whose filters see the documents of the union. */
    Query inner(Query query) {
      return first == 0 && ambiguousBelow == 0 ? query : query.seeing(this::outer);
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

  /** The ranges whose documents have other numbers here than at their source. */
  private final List<Range> renumbered = new ArrayList<>();

  /** No document of those ranges has this number or a higher one at its source. */
  private final int ambiguousBelow;

  /** Weak keys are compared by identity. */
  private final Set<Document> issued =
      Collections.newSetFromMap(new MapMaker().weakKeys().makeMap());

  /** Spares an entry in {@link #issued} for each occurrence. */
  private final AtomicReferenceArray<@Nullable Document> recent =
      new AtomicReferenceArray<>(RECENT);

  Union(List<? extends Searchable> sources) {
    int total = 0;
    for (Searchable source : sources) {
      int size = source.documents().size();
      if ((long) total + size > Integer.MAX_VALUE) {
        throw new IllegalArgumentException("too many documents for one union; search them apart");
      }
      add(source, new Range(total, size));
      total += size;
    }
    firsts = new int[parts.size() + 1];
    for (int i = 0; i < parts.size(); i++) {
      firsts[i] = parts.get(i).first;
    }
    firsts[parts.size()] = total;
    ambiguousBelow = renumbered.stream().mapToInt(Range::size).max().orElse(0);
  }

  /** Takes a union apart, as it would not know the documents that this one passes down. */
  private void add(Searchable source, Range range) {
    if (range.first > 0) {
      renumbered.add(range);
    }
    if (source instanceof Union union) {
      for (Part part : union.parts) {
        parts.add(new Part(part.source, range.first + part.first));
      }
      for (Range inner : union.renumbered) {
        renumbered.add(new Range(range.first + inner.first, inner.size));
      }
    } else {
      parts.add(new Part(source, range.first));
    }
  }

  @Override
  public long length() {
    return parts.stream().mapToLong(part -> part.source.length()).sum();
  }

  @Override
  public List<Document> documents() {
    return concatenate(part -> part.source.documents(), Part::outer);
  }

  @Override
  public List<Document> documents(Query query) {
    return concatenate(part -> part.source.documents(part.inner(query)), Part::outer);
  }

  @Override
  public long count(byte[] pattern) {
    return count(Query.of(pattern));
  }

  @Override
  public long[] countAll(Query query) {
    long[] totals = new long[query.search().patterns().patterns().size()];
    for (Part part : parts) {
      long[] counts = part.source.countAll(part.inner(query));
      for (int i = 0; i < totals.length; i++) {
        totals[i] += counts[i];
      }
    }
    return totals;
  }

  @Override
  public List<DocumentCount> countByDocument(Query query) {
    return concatenate(part -> part.source.countByDocument(part.inner(query)), Part::outer);
  }

  @Override
  public List<Occurrence> locate(byte[] pattern) {
    PatternSet.checked(pattern);
    return concatenate(part -> part.source.locate(pattern), Part::outer);
  }

  @Override
  public boolean locate(byte[] pattern, Predicate<Occurrence> sink) {
    PatternSet.checked(pattern);
    return all(part -> part.source.locate(pattern, at -> sink.test(part.outer(at))));
  }

  @Override
  public boolean matches(Query query, Predicate<Match> sink) {
    return all(part -> part.source.matches(part.inner(query), at -> sink.test(part.outer(at))));
  }

  @Override
  public List<Line> lines(Query query) {
    return concatenate(part -> part.source.lines(part.inner(query)), Part::outer);
  }

  @Override
  public boolean lines(Query query, LineView view, Predicate<Line> sink) {
    Layout layout = view.layout();
    LineLimit limit = new LineLimit(layout, sink);
    Document resumed = layout.resumedDocument();
    int from = resumed == null ? 0 : parts.indexOf(partOf(resumed));
    boolean more = true;
    for (int i = from; more && i < parts.size(); i++) {
      Part part = parts.get(i);
      LineView own =
          new LineView(
              layout.resuming(
                  resumed == null || i > from ? null : part.inner(resumed), layout.resumedLine()));
      more =
          part.source.lines(part.inner(query), own, line -> limit.test(part.outer(line)))
              && !limit.isReached();
    }
    return limit.sinkTookAll();
  }

  @Override
  public long countLines(Query query) {
    return parts.stream().mapToLong(part -> part.source.countLines(part.inner(query))).sum();
  }

  @Override
  public boolean countLines(Query query, Predicate<DocumentCount> sink) {
    return all(
        part ->
            part.source.countLines(part.inner(query), counted -> sink.test(part.outer(counted))));
  }

  @Override
  public boolean documents(Query query, Predicate<Document> sink) {
    return all(
        part -> part.source.documents(part.inner(query), found -> sink.test(part.outer(found))));
  }

  @Override
  public boolean countByDocument(Query query, Predicate<DocumentCount> sink) {
    return all(
        part ->
            part.source.countByDocument(
                part.inner(query), counted -> sink.test(part.outer(counted))));
  }

  @Override
  public byte[] extract(Document document, long from, int length) {
    return ask(document, (source, inner) -> source.extract(inner, from, length));
  }

  @Override
  public Line lineAt(Document document, long offset) {
    return ask(document, (source, inner) -> source.lineAt(inner, offset).in(document));
  }

  @Override
  public boolean isSequence(Document document) {
    return ask(document, Searchable::isSequence);
  }

  void extractTo(Predicate<Document> wanted, OutputStream out, Threads threads) throws IOException {
    for (Part part : parts) {
      Access.API.extract(part.source, document -> wanted.test(part.outer(document)), out, threads);
    }
  }

  void forEachPlanner(Query query, Consumer<Planner> question) {
    parts.forEach(part -> Substrings.forEachPlanner(part.source, part.inner(query), question));
  }

  Provenance provenance(Document document) {
    return ask(document, Access.API::provenance);
  }

  /** Returns the union's document of a number, with the name and the length of a part's. */
  private Document issue(int number, Document inner) {
    if (number >= ambiguousBelow) {
      return new Document(number, inner.name(), inner.length());
    }
    Document document = recent.get(number % RECENT);
    if (document == null || document.number() != number) {
      document = new Document(number, inner.name(), inner.length());
      issued.add(document);
      recent.set(number % RECENT, document);
    }
    return document;
  }

  private <T> T ask(Document document, BiFunction<Searchable, Document, T> question) {
    Part part = partOf(document);
    T answer = question.apply(part.source, part.inner(document));
    if (document.number() >= ambiguousBelow || issued.contains(document)) {
      return answer;
    }
    for (Range range : renumbered) {
      if (document.number() >= range.size) {
        continue;
      }
      Document twin =
          new Document(range.first + document.number(), document.name(), document.length());
      Part other = partOf(twin);
      Document inner = other.inner(twin);
      if (other.source.documents().get(inner.number()).equals(inner)
          && !Objects.deepEquals(answer, question.apply(other.source, inner))) {
        throw new IllegalArgumentException(
            document
                + " may be document "
                + document.number()
                + " or "
                + twin.number()
                + " of this union; take one from its documents()");
      }
    }
    return answer;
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
      Function<Part, List<T>> question, BiFunction<Part, T, T> renumber) {
    List<List<T>> answers = new ArrayList<>();
    int[] starts = new int[parts.size() + 1];
    for (Part part : parts) {
      List<T> answer = question.apply(part);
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
