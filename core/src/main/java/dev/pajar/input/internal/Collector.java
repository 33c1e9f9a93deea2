package dev.pajar.input.internal;

import com.google.common.io.ByteStreams;
import dev.pajar.Document;
import dev.pajar.Options;
import dev.pajar.Searchable;
import dev.pajar.Text;
import dev.pajar.input.Omission;
import dev.pajar.input.internal.Documents.Kind;
import dev.pajar.input.internal.Documents.Part;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.DocumentList;
import dev.pajar.internal.documents.Provenance;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.store.FileText;
import dev.pajar.internal.store.SpoolFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Adds the documents of inputs to a builder: a plain file as it lies, the rest from a spool. */
public final class Collector {
  private final DocumentList documents;
  private final SpoolFile spool;
  private final Reading reading;
  private final Identifiers identifiers;

  private final byte[] buffer = new byte[Documents.BUFFER_BYTES];
  private final byte[] chunk = new byte[2 * Documents.BUFFER_BYTES];

  /** The files that are text, but not UTF-8. */
  private long foreignFiles;

  private String firstForeign = "";
  private String lastForeign = "";

  /** Makes a collector. The spool must stay open until the build ends. */
  public Collector(
      DocumentList documents, SpoolFile spool, Reading reading, Identifiers identifiers) {
    this.documents = documents;
    this.spool = spool;
    this.reading = reading;
    this.identifiers = identifiers;
  }

  /** Adds the documents of a regular file, up to the length that it has now. */
  public void add(Walk.File file) throws IOException {
    add(file, /* copies= */ false);
  }

  /** With {@code copies}, a plain file goes to the spool too, and may then change. */
  void add(Walk.File file, boolean copies) throws IOException {
    FileText whole;
    InputStream opened;
    try {
      whole = FileText.growing(file.path());
      opened = Files.newInputStream(file.path());
    } catch (IOException e) {
      file.reading().fail(e);
      return;
    }
    try (InputStream in = opened) {
      // Files that the kernel makes up as they are read claim to be empty.
      boolean isSized = whole.length() > 0;
      InputStream bytes = isSized ? ByteStreams.limit(in, whole.length()) : in;
      add(
          new Documents(file.name(), bytes, true, file.reading(), buffer),
          file.reading(),
          file.input(),
          isSized && !copies ? whole : null);
    }
  }

  /** Adds the documents of a stream, a pipe or a device. */
  public void add(Origin origin, boolean refusesIndex) throws IOException {
    InputStream opened;
    try {
      opened = refusesIndex ? new PipeStream(origin, reading, null) : origin.open();
    } catch (IOException e) {
      reading.fail(e);
      return;
    }
    try (InputStream in = opened) {
      add(
          new Documents(origin.name(), in, false, reading.below(origin.name()), buffer),
          reading,
          origin.name(),
          null);
    }
  }

  /** Adds the documents of an index that the globs select. It may then be closed. */
  public void add(Searchable index, Options options) throws IOException {
    long start = spool.length();
    Predicate<Document> selected = reading.selection(index);
    Phase phase = new Phase(options, "extracting", index.length());
    // A build reads its text several times, and extracting is slow, so that is done once.
    OutputStream toSpool =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            write(new byte[] {(byte) value});
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            spool.append(bytes, offset, offset + length);
            phase.advance(length);
          }
        };
    Access.API.extract(index, selected, toSpool, new Threads(null, options.threads()));
    for (Document document : index.documents()) {
      if (!selected.test(document)) {
        reading.omissions().omitted(Omission.GLOB, document.name());
        continue;
      }
      documents.add(
          document.name(),
          spool.text(start, document.length()),
          index.isSequence(document),
          Access.API.provenance(index, document));
      start += document.length();
    }
  }

  /** Reports all the text that was not UTF-8, as one omission. */
  public void reportForeignText() {
    if (foreignFiles > 0) {
      long others = foreignFiles - 1;
      String more = others == 0 ? "" : " and " + others + " other file" + (others == 1 ? "" : "s");
      reading.omissions().omitted(Omission.NOT_UTF8, firstForeign + more);
    }
  }

  private void add(Documents parts, Reading own, String input, @Nullable Text file)
      throws IOException {
    // The names under a directory have one slash after it, however many it was given with.
    int inputLength =
        input.endsWith("//") ? input.replaceFirst("/+$", "/").length() : input.length();
    try (parts) {
      Parts.forEach(parts, own.errors(), part -> add(part, inputLength, file));
    }
  }

  private void add(Part part, int inputLength, @Nullable Text file) throws IOException {
    identifiers.check(part, reading);
    Text text;
    if (file != null && part.kind() == Kind.UNCHANGED) {
      text = file;
      read(part, /* copies= */ false);
    } else {
      long start = spool.length();
      read(part, /* copies= */ true);
      text = spool.textFrom(start);
    }
    documents.add(
        part.name(),
        text,
        part.kind() == Kind.SEQUENCE,
        new Provenance(part.isIdentified(reading) ? part.file() : "", inputLength));
  }

  /** Reads as much of a document as the spool and the check of its encoding need. */
  private void read(Part part, boolean copies) throws IOException {
    boolean checks = !reading.isRaw() && part.kind() != Kind.SEQUENCE;
    Utf8Check check = new Utf8Check();
    int count = chunk.length;
    while (count == chunk.length && (copies || (checks && !check.isSettled()))) {
      count = part.bytes().readNBytes(chunk, 0, chunk.length);
      if (checks) {
        check.update(chunk, count);
      }
      if (copies) {
        spool.append(chunk, 0, count);
      }
    }
    if (check.isForeignText() && !part.file().equals(lastForeign)) {
      lastForeign = part.file();
      firstForeign = foreignFiles++ == 0 ? lastForeign : firstForeign;
    }
  }
}
