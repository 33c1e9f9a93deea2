package dev.pajar.internal.query;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.spi.Literals;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses among the literals that a match requires: of a conjunction, the part that occurs least.
 */
final class RarestLiterals {
  /** Enough for an index to overlap its cache misses. An interrupt waits for one batch. */
  private static final int BATCH = 256;

  private final List<byte[]> literals = new ArrayList<>();
  private final LongArrayList counts = new LongArrayList();
  private int chosen;

  private RarestLiterals() {}

  /** Returns the seeds of a formula that requires something. */
  static Seeds of(Corpus corpus, Literals required) {
    RarestLiterals choice = new RarestLiterals();
    choice.list(required);
    for (int from = 0; from < choice.literals.size(); from += BATCH) {
      Workers.checkInterrupt();
      List<byte[]> batch =
          choice.literals.subList(from, Math.min(choice.literals.size(), from + BATCH));
      choice.counts.addElements(from, Frequencies.estimates(corpus, batch));
    }
    return choice.choose(required);
  }

  private void list(Literals formula) {
    if (formula instanceof Literals.Literal literal) {
      literals.add(literal.bytes());
    } else {
      for (Literals part : partsOf(formula)) {
        list(part);
      }
    }
  }

  /** Meets the literals in the order in which they were listed. */
  private Seeds choose(Literals formula) {
    if (formula instanceof Literals.Literal literal) {
      long count = counts.getLong(chosen++);
      return new Seeds(
          count == 0 ? List.of() : List.of(literal.bytes()), List.of(), (double) count);
    }
    List<Seeds> parts = new ArrayList<>();
    for (Literals part : partsOf(formula)) {
      parts.add(choose(part));
    }
    if (formula instanceof Literals.Or) {
      return Seeds.union(parts);
    }
    Seeds rarest = parts.get(0);
    for (Seeds part : parts) {
      rarest = part.occurrences() < rarest.occurrences() ? part : rarest;
    }
    return rarest;
  }

  private static List<Literals> partsOf(Literals formula) {
    return formula instanceof Literals.And all ? all.parts() : ((Literals.Or) formula).parts();
  }
}
