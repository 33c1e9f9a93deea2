package dev.pajar.cli;

import dev.pajar.Text;
import dev.pajar.internal.IndexFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Standard input, a pipe or a device. Opening and reading it may block for ever, so each happens in
 * its turn, once all earlier results are out. A long line is kept in a temporary file.
 */
final class StreamSource extends Source {
  private final Input input;
  private final Streams streams;
  private final int maxHeldBytes;

  StreamSource(Input input, Streams streams, int maxHeldBytes) {
    super(input.name(), UNKNOWN);
    this.input = input;
    this.streams = streams;
    this.maxHeldBytes = maxHeldBytes;
  }

  @Override
  Reader open(Relay.Leg leg) throws IOException {
    leg.flush();
    return new StreamReader(input.open(streams), leg);
  }

  private final class StreamReader implements Reader {
    private final InputStream in;
    private final Relay.Leg leg;
    private final byte[] magic = new byte[IndexFile.MAGIC_BYTES];
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private final Spool spool =
        new Spool(Path.of(System.getProperty("java.io.tmpdir"), "pajar-line"));
    private long lineStart;
    private boolean spooled;

    StreamReader(InputStream in, Relay.Leg leg) {
      this.in = in;
      this.leg = leg;
    }

    @Override
    public int read(long position, byte[] into, int offset, int count) throws IOException {
      leg.flush();
      int read;
      try {
        read = in.read(into, offset, count);
      } catch (IOException e) {
        throw input.unreadable(e);
      }
      if (read > 0 && position < magic.length) {
        int missing = magic.length - (int) position;
        System.arraycopy(into, offset, magic, (int) position, Math.min(read, missing));
        if (read >= missing && IndexFile.hasMagic(magic)) {
          throw Input.pipedIndex(name());
        }
      }
      return read;
    }

    @Override
    public void keep(long start, byte[] chunk, int from, int to) throws IOException {
      if (start != lineStart) {
        lineStart = start;
        held.reset();
        spool.clear();
        spooled = false;
      }
      if (!spooled && held.size() + to - from > maxHeldBytes) {
        spool.append(held.toByteArray(), 0, held.size());
        spooled = true;
      }
      if (spooled) {
        spool.append(chunk, from, to);
      } else {
        held.write(chunk, from, to - from);
      }
    }

    @Override
    public Text line(long start, long length) throws IOException {
      return spooled ? spool.textFrom(0) : Text.of(held.toByteArray());
    }

    @Override
    public void close() throws IOException {
      try (spool) {
        in.close();
      }
    }
  }
}
