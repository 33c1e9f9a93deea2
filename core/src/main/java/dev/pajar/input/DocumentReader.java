package dev.pajar.input;

import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.Searchable;
import dev.pajar.input.internal.Collector;
import dev.pajar.input.internal.Identifiers;
import dev.pajar.input.internal.Inputs;
import dev.pajar.input.internal.Origin;
import dev.pajar.input.internal.Reading;
import dev.pajar.input.internal.Walk;
import dev.pajar.input.internal.Warnings;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.store.SpoolFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Adds the documents of files, directories and streams to a builder. It knows gzip, FASTA, FASTQ,
 * and UTF-16 and UTF-32 with a byte-order mark, by their content, and any more that its {@link
 * #options} bring. Use it from one thread.
 *
 * <pre>{@code
 * DocumentIndex.Builder builder = DocumentIndex.builder();
 * try (DocumentReader reader = DocumentReader.into(builder)) {
 *   reader.include("*.fa.gz").read(Path.of("genomes"));
 *   builder.build(PatternIndex.named("fm")).save(Path.of("genomes.pajar"));
 * }
 * }</pre>
 *
 * <p>A plain file is added as by {@link dev.pajar.Text#map}, but may grow: its document has the
 * length that it had when it was read. All other text is kept in one temporary file until the
 * reader is closed, so build before that. A setting applies to the reads that follow it.
 *
 * <p>After a read fails, the builder holds only some of its documents: discard it. With {@link
 * InputOptions#onError}, a read instead leaves out each document that it cannot read to its end.
 */
public final class DocumentReader implements Closeable {
  private static final String ENCODING_SETTING = "DocumentReader.encoding";

  private final DocumentIndex.Builder builder;
  private final SpoolFile spool;
  private final Identifiers identifiers = new Identifiers();
  private Reading reading = Reading.DEFAULTS.onOmission(new Warnings(null, ENCODING_SETTING));

  private DocumentReader(DocumentIndex.Builder builder, SpoolFile spool) {
    this.builder = Objects.requireNonNull(builder);
    this.spool = spool;
  }

  /** Returns a reader whose temporary file is in {@code java.io.tmpdir}. */
  public static DocumentReader into(DocumentIndex.Builder builder) {
    return new DocumentReader(builder, new SpoolFile(SpoolFile.temporary()));
  }

  /** Returns a reader whose temporary file is in a given directory. */
  public static DocumentReader into(DocumentIndex.Builder builder, Path temporaryDirectory) {
    return new DocumentReader(builder, new SpoolFile(temporaryDirectory.resolve("pajar-input")));
  }

  /**
   * Returns a reader whose temporary file is beside the file that the index will be saved to. That
   * suits much text, as {@code java.io.tmpdir} is often memory. A failure to write names this file.
   */
  public static DocumentReader beside(DocumentIndex.Builder builder, Path output) {
    return new DocumentReader(builder, new SpoolFile(Objects.requireNonNull(output)));
  }

  /** Replaces all the settings, the listener too. The other setters then change these. */
  public DocumentReader options(InputOptions options) {
    reading = (Reading) Objects.requireNonNull(options);
    return this;
  }

  /** Sets the format. The default is {@link InputFormat#AUTO}. */
  public DocumentReader format(InputFormat format) {
    return options(reading.format(format));
  }

  /**
   * Sets the encoding of text that has no byte-order mark, which is then stored as UTF-8. The
   * default is UTF-8, and keeps any bytes as they are.
   */
  public DocumentReader encoding(Charset encoding) {
    return options(reading.encoding(encoding));
  }

  /**
   * Sets whether FASTA and FASTQ records keep their case, and are matched exactly. By default each
   * is {@linkplain dev.pajar.DocumentIndex.Builder#addSequence added as a sequence}.
   */
  public DocumentReader keepCase(boolean keepCase) {
    return options(reading.keepCase(keepCase));
  }

  /**
   * Reads only the files that match this glob or another included one. See {@link
   * InputOptions#include} for the syntax.
   *
   * @throws IllegalArgumentException if the glob is malformed
   */
  public DocumentReader include(String glob) {
    return options(reading.include(glob));
  }

  /**
   * Leaves out the files and directories that match a glob, even if they are included.
   *
   * @throws IllegalArgumentException if the glob is malformed
   */
  public DocumentReader exclude(String glob) {
    return options(reading.exclude(glob));
  }

  /**
   * Sets who is told, in a line for people, of text that is not UTF-8 and of what is left out other
   * than by a glob. The default is the {@link System.Logger} named {@code dev.pajar.input}.
   */
  public DocumentReader onWarning(Consumer<String> listener) {
    return options(
        reading.onOmission(new Warnings(Objects.requireNonNull(listener), ENCODING_SETTING)));
  }

  /**
   * Reads a file, or the files under a directory in the order of their names. Links and
   * version-control directories inside a directory are left out.
   *
   * @throws IOException if a file is unreadable, truncated or corrupt; the message says where
   */
  public DocumentReader read(Path path) throws IOException {
    return read(List.of(Input.of(path)), /* refusesIndex= */ false);
  }

  /**
   * Reads inputs in order, and directories as {@link #read(Path)} does. It reads nothing until it
   * has listed every file and found it readable, and reports all text that is not UTF-8 at once.
   *
   * @throws IOException if a file is unreadable, truncated or corrupt; the message says where
   * @throws IllegalArgumentException if a stream or a pipe holds an index, unless the format is raw
   */
  public DocumentReader read(List<Input> inputs) throws IOException {
    if (reading.errors() == null) {
      Inputs.checkReadable(inputs, reading);
    }
    return read(inputs, /* refusesIndex= */ true);
  }

  private DocumentReader read(List<Input> inputs, boolean refusesIndex) throws IOException {
    Collector collector = collector();
    Inputs listing = new Inputs(inputs, reading);
    for (Inputs.Entry entry = listing.nextReadable();
        entry != null;
        entry = listing.nextReadable()) {
      if (entry instanceof Walk.File file) {
        collector.add(file);
      } else {
        collector.add((Origin) entry, refusesIndex);
      }
    }
    collector.reportForeignText();
    return this;
  }

  /**
   * Reads a stream to its end, as a file of this name. It does not close the stream.
   *
   * @throws IOException if it is unreadable, truncated or corrupt; the message says where
   */
  public DocumentReader read(String name, InputStream in) throws IOException {
    Collector collector = collector();
    collector.add((Origin) Input.of(name, in), /* refusesIndex= */ false);
    collector.reportForeignText();
    return this;
  }

  /**
   * Reads the documents of an index that the globs {@linkplain InputOptions#selection select}, as
   * they are stored, whatever the other settings. This is how to merge indexes, or to change the
   * algorithm of one. It trusts the index, so {@linkplain dev.pajar.Searcher#verify verify} its
   * file first. It extracts on a thread for each processor, and the index may be closed afterwards.
   *
   * @throws IOException if the temporary file cannot be written
   */
  public DocumentReader read(Searchable index) throws IOException {
    return read(index, Options.defaults());
  }

  /**
   * Reads an index as {@link #read(Searchable)} does.
   *
   * @param options the threads and the listener of the extraction; other settings are ignored
   * @throws IOException if the temporary file cannot be written
   */
  public DocumentReader read(Searchable index, Options options) throws IOException {
    collector().add(index, Objects.requireNonNull(options));
    return this;
  }

  /** Deletes the temporary file. Indexes that have been built stay valid. */
  @Override
  public void close() throws IOException {
    spool.close();
  }

  private Collector collector() {
    spool.checkOpen();
    return new Collector(Access.API.documents(builder), spool, reading, identifiers);
  }
}
