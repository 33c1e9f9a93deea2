package dev.pajar.contract;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Searcher;
import dev.pajar.Text;
import dev.pajar.internal.store.StoredIndex;
import dev.pajar.spi.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The provider under test and its options. Each test of the contract takes it as a parameter. */
record Subject(PatternIndex algorithm, Options options) {
  Subject threads(int threads) {
    return new Subject(algorithm, options.threads(threads));
  }

  Searcher build(Text text) {
    return algorithm.build(text, options);
  }

  /** Builds from a copy, so that a provider that writes to its input cannot mislead the oracle. */
  Searcher build(byte[] text) {
    return build(Text.of(text.clone()));
  }

  Engine engine(byte[] text) {
    return StoredIndex.build(algorithm, Text.of(text.clone()), options).engine();
  }

  /** Returns the engine of an index that was saved to a folder and opened again. */
  Engine openedEngine(byte[] text, Path folder) throws IOException {
    return StoredIndex.open(save(text, Files.createTempFile(folder, "index", ""))).engine();
  }

  Path save(byte[] text, Path file) throws IOException {
    try (Searcher searcher = build(text)) {
      searcher.save(file);
    }
    return file;
  }

  /** Indexes a text, and checks its answers against the oracle. */
  void check(byte[] text, List<byte[]> patterns) {
    try (Searcher searcher = build(text)) {
      Oracle.check(searcher, text, patterns);
    }
  }

  /** Makes the subject from the running subclass of the contract. */
  static final class Resolver implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == Subject.class;
    }

    @Override
    public Subject resolveParameter(ParameterContext parameter, ExtensionContext context) {
      PatternIndexContract suite = (PatternIndexContract) context.getRequiredTestInstance();
      return new Subject(suite.algorithm(), suite.options());
    }
  }
}
