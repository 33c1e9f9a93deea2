package dev.pajar.cli;

import dev.pajar.cli.search.ScanTarget;
import dev.pajar.cli.search.Sources;
import dev.pajar.input.Input;
import dev.pajar.input.InputOptions;
import dev.pajar.input.internal.Inputs;
import dev.pajar.input.internal.Origin;
import dev.pajar.input.internal.PipeStream;
import dev.pajar.input.internal.Reading;
import dev.pajar.input.internal.Walk;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files and streams of the arguments, found as a scan reaches them. */
record PlainSources(Inputs inputs, Reading reading, ScanTarget.Sizes sizes) implements Sources {
  static Sources of(List<Input> inputs, InputOptions options, ScanTarget.Sizes sizes) {
    return new PlainSources(new Inputs(inputs, (Reading) options), (Reading) options, sizes);
  }

  @Override
  public @Nullable Item next() throws IOException {
    Inputs.Entry entry = inputs.nextToScan();
    if (entry instanceof Origin pipe) {
      return Sources.pipe(pipe.name(), flush -> new PipeStream(pipe, reading, flush), reading);
    }
    return entry == null ? null : Sources.file((Walk.File) entry, reading, sizes);
  }
}
