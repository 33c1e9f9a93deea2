package dev.pajar;

import dev.pajar.internal.text.Nucleotides;
import dev.pajar.internal.text.UpperCase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the patterns of a query into needles. */
final class Needles {
  /** The documents in which a strand is sought. */
  enum Scope {
    ALL,
    SEQUENCES,
    OTHERS
  }

  /** A pattern or its reverse complement, in the case that some documents need. */
  @SuppressWarnings("ArrayRecordComponent") // Strands are never compared.
  record Strand(int pattern, boolean reverse, byte[] bytes, Scope scope) {}

  private Needles() {}

  /** Returns the needles, by pattern and with the forward strand first. It heeds no condition. */
  static List<Needle> of(Corpus corpus, Query query, Parallelism parallelism) {
    return of(corpus, query, parallelism, null);
  }

  /** Returns the same, with other limits than those that suit the corpus. */
  static List<Needle> of(
      Corpus corpus, Query query, Parallelism parallelism, Planner.@Nullable Limits limits) {
    Query.Tolerance tolerance = query.tolerance();
    List<Strand> strands = strands(query, corpus.sequences());
    List<Needle> needles = new ArrayList<>(strands.size());
    if (tolerance.isExact() || strands.isEmpty()) {
      for (Strand strand : strands) {
        Needle needle = Needle.of(corpus, strand.pattern, strand.reverse, strand.bytes);
        // No sequence holds a lower-case letter, so only the strand in upper case needs a filter.
        needles.add(strand.scope == Scope.SEQUENCES ? needle.where(corpus::isInSequence) : needle);
      }
      return needles;
    }
    Planner.Limits chosen = limits == null ? Planner.Limits.of(corpus) : limits;
    List<List<Needle>> found =
        new Planner(corpus, Shape.of(strands, tolerance), parallelism, chosen).needles();
    for (int i = 0; i < strands.size(); i++) {
      Scope scope = strands.get(i).scope;
      for (Needle needle : found.get(i)) {
        needles.add(
            scope == Scope.ALL
                ? needle
                : needle.where(at -> corpus.isInSequence(at) == (scope == Scope.SEQUENCES)));
      }
    }
    return needles;
  }

  private static List<Strand> strands(Query query, Sequences sequences) {
    Query.Tolerance tolerance = query.tolerance();
    List<Strand> strands = new ArrayList<>(query.patterns().size());
    for (int number = 0; number < query.patterns().size(); number++) {
      for (int side = 0; side < (tolerance.bothStrands() ? 2 : 1); side++) {
        boolean reverse = side == 1;
        byte[] pattern = query.patterns().get(number);
        byte[] bytes = reverse ? Nucleotides.reverseComplement(pattern) : pattern;
        byte[] upper = sequences.none() ? bytes : UpperCase.of(bytes);
        if (sequences.all() || tolerance.ignoreCase() || Arrays.equals(upper, bytes)) {
          strands.add(new Strand(number, reverse, upper, Scope.ALL));
        } else {
          strands.add(new Strand(number, reverse, bytes, Scope.OTHERS));
          strands.add(new Strand(number, reverse, upper, Scope.SEQUENCES));
        }
      }
    }
    return strands;
  }
}
