package dev.pajar.cli;

import static java.util.stream.Collectors.joining;

import dev.pajar.Option;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.lz77.AlgorithmChoice;
import java.util.List;

/**
 * The algorithms that {@code pajar index} may build, as far as its options tell.
 *
 * @param reason why there is only one, if so
 */
record Candidates(List<PatternIndex> algorithms, String reason) {
  record Choice(PatternIndex algorithm, String reason) {}

  /** Checks the options against each candidate, so that a mistake shows before input is read. */
  static Candidates of(Arguments arguments) {
    Candidates candidates =
        arguments.has(Flag.ALGORITHM)
            ? new Candidates(List.of(PatternIndex.named(arguments.required(Flag.ALGORITHM))), "")
            : new Candidates(List.of(PatternIndex.named("fm"), PatternIndex.named("hybrid")), "");
    for (String key : arguments.settings().keySet()) {
      candidates = candidates.narrow(key);
    }
    for (PatternIndex algorithm : candidates.algorithms) {
      arguments.options().check(algorithm);
    }
    return candidates;
  }

  /** Returns the only candidate, or the one that suits the texts. */
  Choice choose(List<Text> texts, Options options) {
    if (algorithms.size() == 1) {
      return new Choice(algorithms.get(0), reason);
    }
    AlgorithmChoice choice = AlgorithmChoice.of(texts, options);
    return new Choice(PatternIndex.named(choice.algorithm()), choice.reason());
  }

  private Candidates narrow(String key) {
    if (algorithms.size() == 1) {
      return this;
    }
    List<PatternIndex> owners = algorithms.stream().filter(each -> has(each, key)).toList();
    if (owners.isEmpty()) {
      String valid = algorithms.stream().map(Candidates::listOptions).collect(joining("; "));
      throw new IllegalArgumentException("unknown option '" + key + "'; " + valid);
    }
    return new Candidates(owners, "the option " + key + " belongs to it");
  }

  private static boolean has(PatternIndex algorithm, String key) {
    return algorithm.options().stream()
        .anyMatch(option -> key.equals(option.name()) || key.startsWith(option.name() + "."));
  }

  private static String listOptions(PatternIndex algorithm) {
    String names = algorithm.options().stream().map(Option::name).collect(joining(", "));
    return algorithm.name() + " has " + names;
  }
}
