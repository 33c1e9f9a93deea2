package dev.pajar.online.internal.files;

import dev.pajar.input.internal.Documents;
import dev.pajar.input.internal.Documents.Kind;
import dev.pajar.input.internal.Documents.Part;
import dev.pajar.input.internal.Origin;
import dev.pajar.input.internal.Parts;
import dev.pajar.input.internal.PipeStream;
import dev.pajar.input.internal.Reading;
import dev.pajar.internal.scan.Scan;
import dev.pajar.internal.scan.Sources;
import java.io.IOException;
import java.io.InputStream;

/** A stream, a named pipe or a device. */
record WholePipe(Origin pipe, Reading reading) implements Sources.WholeInput {
  @Override
  public long size() {
    return 0;
  }

  @Override
  public void feed(Scan<?> scan) throws IOException {

    try (InputStream in = new PipeStream(pipe, reading, scan.slot()::flush);
        Documents documents = new Documents(pipe.name(), in, false, reading, scan.inputHead())) {
      Parts.forEach(documents, scan.errors(), part -> scan.run(source(part, scan)));
    }
  }

  /** A record soon ends, but the next bytes of a whole stream may never come. */
  private StreamSource source(Part part, Scan<?> scan) throws IOException {
    boolean isRecord = part.kind() == Kind.RECORD || part.kind() == Kind.SEQUENCE;
    return isRecord
        ? StreamSource.readAhead(part, reading, scan.documentHead())
        : StreamSource.of(part, reading);
  }
}
