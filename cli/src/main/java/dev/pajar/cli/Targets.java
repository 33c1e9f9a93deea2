package dev.pajar.cli;

import dev.pajar.Options;
import dev.pajar.Parallelism;
import dev.pajar.PatternIndex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Turns TARGET arguments into targets, in order. Neighbours that are plain share one. */
final class Targets {
  static final String DEFAULT_ALGORITHM = "shift-and";

  private static final String INDEX_SUFFIX = ".pajar";

  private Targets() {}

  /** Finds every input, so that a bad path is reported before the first result. */
  static List<Target> of(List<String> names, Arguments arguments, Streams streams)
      throws IOException {
    boolean raw = arguments.raw();
    if (arguments.has(Flag.ALGORITHM) || arguments.has(Flag.SET) || arguments.has(Flag.THREADS)) {
      arguments.options(arguments.algorithm(DEFAULT_ALGORITHM));
    }
    List<Target> targets = new ArrayList<>();
    List<Input> plain = new ArrayList<>();
    for (String name : names) {
      Input input = Input.of(name, streams);
      if (input.isIndex()) {
        addPlain(targets, plain, arguments, streams);
        Input.refuseAsOutput(List.of(input), streams);
        targets.add(new IndexTarget(input.path(), parallelism(arguments)));
      } else if (!raw && input.kind() == Input.Kind.FILE && name.endsWith(INDEX_SUFFIX)) {
        throw new IllegalArgumentException(
            name
                + ": not a pajar index, or its first bytes are damaged; index again, or scan it"
                + " with --format raw");
      } else {
        int before = plain.size();
        Walk.expand(input, plain, streams);
        if (!raw) {
          noteIndexes(plain.subList(before, plain.size()), streams);
        }
      }
    }
    addPlain(targets, plain, arguments, streams);
    return targets;
  }

  private static Parallelism parallelism(Arguments arguments) {
    int processors = Options.defaults().threads();
    return Parallelism.of((int) arguments.number(Flag.THREADS, 1, Integer.MAX_VALUE, processors));
  }

  /** Without a word, a directory of indexes would seem to hold no match. */
  private static void noteIndexes(List<Input> files, Streams streams) throws IOException {
    for (Input file : files) {
      if (file.name().endsWith(INDEX_SUFFIX) && file.isIndex()) {
        streams.tell(
            file.name()
                + ": an index, scanned as plain bytes; name it as an argument to search it");
      }
    }
  }

  /** Moves the inputs that have gathered into a target. */
  private static void addPlain(
      List<Target> targets, List<Input> plain, Arguments arguments, Streams streams) {
    if (plain.isEmpty()) {
      return;
    }
    Input.refuseAsOutput(plain, streams);
    List<Input> inputs = List.copyOf(plain);
    plain.clear();
    PatternIndex algorithm = arguments.algorithm(DEFAULT_ALGORITHM);
    Options options = arguments.options(algorithm);
    targets.add(
        new PlainTarget(inputs, algorithm, options, streams, PlainTarget.defaultBatchBytes()));
  }
}
