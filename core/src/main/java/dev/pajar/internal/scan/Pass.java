package dev.pajar.internal.scan;

import dev.pajar.internal.concurrent.ReorderBuffer;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.results.OtherForms;
import dev.pajar.internal.results.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What all the threads of one scan share. */
final class Pass<T> {
  final Search search;
  final Sources sources;
  final ScanSettings settings;
  final Results<T> results;

  /** Whether {@link Results#endDocument} has anything to do. */
  final boolean endsDocuments;

  /** Those of each search in the flattened one, and then those of any other forms. */
  final List<Automata> automata = new ArrayList<>();

  final @Nullable OtherForms otherForms;
  final AtomicBoolean hasSeenOtherForm = new AtomicBoolean();

  /** The source whose failure was reported last. Only deliveries use it. */
  @Nullable Source lastFailed;

  /**
   * Compiles the patterns.
   *
   * @param selects whether it is enough to know which lines match
   * @param isFull see {@link Results}; null if the sink says all that
   */
  Pass(
      Search search,
      Sources sources,
      ScanSettings settings,
      boolean selects,
      Predicate<T> sink,
      @Nullable BooleanSupplier isFull) {
    this.search = search;
    this.sources = sources;
    this.settings = settings;
    results = new Results<>(search, sink, isFull == null ? () -> false : isFull);
    endsDocuments = isFull != null || !search.conditions().isEmpty();
    otherForms = OtherForms.of(search);
    for (Search each : search.flattened()) {
      add(each.patterns(), selects || !automata.isEmpty());
    }
    if (otherForms != null) {
      add(otherForms.patterns(), /* selects= */ true);
    }
  }

  /** Runs a scan on each thread, and returns whether no delivery said to stop. */
  boolean run(Function<Pass<T>, Scan<T>> scans) {
    Pieces jobs = new Pieces(sources, settings.jobBytes());
    return new ReorderBuffer<>(
            settings.threads().newTeam(), jobs, () -> scans.apply(this), settings.flush())
        .run();
  }

  private void add(PatternSet patterns, boolean selects) {
    PatternSet.LiteralCompiler literals = settings.literals();
    automata.add(
        new Automata(patterns, each -> selects ? each.selector(literals) : each.matcher(literals)));
  }
}
