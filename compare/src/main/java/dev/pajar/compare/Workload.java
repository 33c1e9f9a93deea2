package dev.pajar.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Ascii;
import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.internal.store.AtomicFile;
import dev.pajar.internal.store.FileText;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What the algorithms are compared on.
 *
 * @param input what the user called it
 * @param file the text that {@code pajar index} would give an algorithm: the documents, joined
 * @param text that file, as it was before the first trial
 * @param textBytes the length of the documents
 * @param sampled whether the patterns were drawn from the text
 */
record Workload(
    String input,
    Path file,
    Text text,
    Outline outline,
    long textBytes,
    Queries queries,
    boolean sampled) {

  static Workload of(String input, DocumentIndex.Builder builder, List<byte[]> given, Path copy)
      throws IOException {
    Copier copier = new Copier(copy);
    try (DocumentIndex index = builder.build(copier)) {
      if (index.length() == 0) {
        throw new IllegalArgumentException(input + ": holds no text to measure on; give some");
      }
      Path file = copier.file;
      Text text = Text.map(file);
      Outline outline = new Outline(index);
      List<byte[]> sample = Queries.sample(index, Storage.of(text));
      List<byte[]> patterns = given;
      if (given.isEmpty()) {
        patterns = sample;
      } else if (outline.allSequences()) {
        patterns = given.stream().map(Workload::upperCase).toList();
      }
      Queries queries = Queries.of(patterns, sample, text.length(), !outline.allSequences());
      return new Workload(input, file, text, outline, index.length(), queries, given.isEmpty());
    }
  }

  /** Throws as any read of a changed file does, so that no algorithm is blamed for the change. */
  void checkUnchanged() {
    text.read(0, new byte[1], 0, 1);
  }

  private static byte[] upperCase(byte[] pattern) {
    return Ascii.toUpperCase(new String(pattern, ISO_8859_1)).getBytes(ISO_8859_1);
  }

  /**
   * Stands in for an algorithm, to be given the joined text. It writes that to a file, unless it is
   * a file already.
   */
  private static final class Copier implements PatternIndex {
    private static final int CHUNK_BYTES = 1 << 20;

    private Path file;

    Copier(Path copy) {
      this.file = copy;
    }

    @Override
    public String name() {
      return "copy";
    }

    @Override
    public void construct(Text text, Options options, Sections.Builder out) {
      try {
        Text kept = text instanceof FileText ? text : write(text);
        file = kept instanceof FileText whole ? whole.path() : file;
        out.putIndex("text", PatternIndex.named(Referee.ALGORITHM), kept, options);
      } catch (IOException e) {
        throw new UncheckedIOException(AtomicFile.failureOf(file, e));
      }
    }

    @Override
    public Engine open(Sections sections, int version) {
      return sections.index("text");
    }

    private Text write(Text text) throws IOException {
      try (OutputStream out = Files.newOutputStream(file)) {
        for (long at = 0; at < text.length(); at += CHUNK_BYTES) {
          out.write(text.slice(at, Math.min(CHUNK_BYTES, text.length() - at)).toByteArray());
        }
      }
      return Text.map(file);
    }
  }
}
