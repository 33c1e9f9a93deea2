package dev.pajar.internal.scan;

import dev.pajar.Document;
import dev.pajar.DocumentCount;
import dev.pajar.Haystack;
import dev.pajar.Line;
import dev.pajar.LineView;
import dev.pajar.Match;
import dev.pajar.Query;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.results.Forecast;
import dev.pajar.internal.results.Route;
import dev.pajar.internal.results.Search;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Documents with no index, which each question scans anew. */
public record ScanningHaystack(Function<Search, ScanRoute> routes) implements Haystack {
  @Override
  public long[] countAll(Query query) {
    return route(query).countAll();
  }

  @Override
  public boolean matches(Query query, Predicate<Match> sink) {
    return route(query).matches(sink);
  }

  @Override
  public boolean lines(Query query, LineView view, Predicate<Line> sink) {
    return route(query).lines(Access.API.layout(view), sink);
  }

  @Override
  public List<Line> lines(Query query) {
    return route(query).lines();
  }

  @Override
  public boolean countLines(Query query, Predicate<DocumentCount> sink) {
    return route(query).countLines(sink);
  }

  @Override
  public long countLines(Query query) {
    return route(query).countLines();
  }

  @Override
  public boolean documents(Query query, Predicate<Document> sink) {
    return route(query).documents(sink);
  }

  @Override
  public boolean countByDocument(Query query, Predicate<DocumentCount> sink) {
    return route(query).countByDocument(sink);
  }

  private Route route(Query query) {
    Search search = Access.API.search(query);
    Route route = routes.apply(search);
    if (search.plans() != null) {
      search
          .plans()
          .accept(new Forecast(() -> "scan the plain input, which has no index", Double.NaN, null));
    }
    return route;
  }
}
