package dev.pajar.cli;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import java.io.IOException;
import java.nio.file.Files;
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
        targets.add(new IndexTarget(input.path()));
      } else if (!raw && input.kind() == Input.Kind.FILE && name.endsWith(INDEX_SUFFIX)) {
        throw new IllegalArgumentException(
            name
                + ": not a pajar index, or its first bytes are damaged; index again, or scan it"
                + " with --format raw");
      } else {
        Walk.expand(input, plain, streams);
      }
    }
    addPlain(targets, plain, arguments, streams);
    return targets;
  }

  /** Moves the inputs that have gathered into a target. */
  private static void addPlain(
      List<Target> targets, List<Input> plain, Arguments arguments, Streams streams) {
    if (plain.isEmpty()) {
      return;
    }
    // Results that are written to an input would be found again, without end.
    boolean writesFile = Files.isRegularFile(streams.outFile());
    for (Input input : plain) {
      if (writesFile && input.isSameFile(streams.outFile())) {
        throw new IllegalArgumentException(
            input.name() + ": is both an input and the output; redirect the output elsewhere");
      }
    }
    List<Input> inputs = List.copyOf(plain);
    plain.clear();
    PatternIndex algorithm = arguments.algorithm(DEFAULT_ALGORITHM);
    Options options = arguments.options(algorithm);
    targets.add(
        new PlainTarget(inputs, algorithm, options, streams, PlainTarget.defaultBatchBytes()));
  }
}
