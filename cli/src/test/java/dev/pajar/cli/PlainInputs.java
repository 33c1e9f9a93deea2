package dev.pajar.cli;

import dev.pajar.cli.search.ScanTarget;
import dev.pajar.cli.search.Sources;
import java.nio.file.Path;
import java.util.List;

/** Inputs for tests that scan them with no command line. */
final class PlainInputs {
  private PlainInputs() {}

  static Operand file(String name, Path path) {
    return new Operand(name, path, Operand.Kind.FILE);
  }

  static Sources sources(List<Operand> inputs, ScanTarget.Sizes sizes, Streams streams) {
    Arguments none = new Arguments(new CountCommand().usage(), List.of());
    return PlainSources.of(
        Operand.inputs(inputs, streams), InputFlags.options(none, streams::tellOf), sizes);
  }
}
