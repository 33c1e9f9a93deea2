package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.Text;
import dev.pajar.input.SystemNames;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Arrays;
import java.util.Objects;

/**
 * Buffered standard output. A file or a pipe gets data byte for byte; a terminal gets it with
 * control bytes escaped. Names are escaped everywhere. A write that fails throws {@link
 * UncheckedIOException}.
 */
final class Output extends OutputStream {
  enum Device {
    FILE,
    TERMINAL,
    COLOUR_TERMINAL
  }

  /** The colours that grep uses. */
  enum Colour {
    NAME("35"),
    NUMBER("32"),
    SEPARATOR("36"),
    MATCH("1;31");

    private final String code;

    Colour(String code) {
      this.code = code;
    }
  }

  /** The reader has all that it wants, as after {@code | head}. */
  static final class ClosedPipeException extends IOException {
    private static final long serialVersionUID = 1;
  }

  /** The capacity of a pipe on Linux. */
  private static final int BUFFER_BYTES = 1 << 16;

  private static final int MAX_DIGITS = 19;

  private final OutputStream sink;
  private final Device device;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private final byte[] digits = new byte[MAX_DIGITS];
  private int filled;
  private boolean hasColour;

  // Results come by document, so a name is escaped and encoded once for all of its own.
  private String lastName = "";
  private byte[] lastNameBytes = new byte[0];

  Output(OutputStream sink, Device device) {
    this.sink = sink;
    this.device = device;
    hasColour = device == Device.COLOUR_TERMINAL;
  }

  /** Returns an output that prepares bytes for this one's device, and gives them to a sink. */
  Output into(OutputStream other) {
    return new Output(other, device);
  }

  boolean isTerminal() {
    return device != Device.FILE;
  }

  boolean hasColour() {
    return hasColour;
  }

  void setColour(boolean on) {
    hasColour = on;
  }

  /** Writes words of our own, which need no escaping. */
  Output text(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    write(bytes, 0, bytes.length);
    return this;
  }

  /** Writes one line, which may quote a name. */
  void line(String text) {
    text(printed(text)).write('\n');
  }

  /** Writes a name, a number or a separator, as a {@link PrintedName}. */
  Output field(Colour colour, String text) {
    if (colour != Colour.NAME) {
      return start(colour).text(printed(text)).end();
    }
    if (!text.equals(lastName)) {
      lastName = text;
      lastNameBytes = printed(text).getBytes(UTF_8);
    }
    start(colour).write(lastNameBytes, 0, lastNameBytes.length);
    return end();
  }

  private String printed(String name) {
    return isTerminal() ? PrintedName.onTerminal(name) : PrintedName.of(name);
  }

  /** Writes a number that is not negative, in its colour. */
  Output number(long value) {
    return start(Colour.NUMBER).digits(value).end();
  }

  /** Writes a number that is not negative, making no string of it. */
  Output digits(long value) {
    int from = digits.length;
    long rest = value;
    do {
      digits[--from] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    write(digits, from, digits.length - from);
    return this;
  }

  /** Writes a text byte for byte, straight into the buffer. */
  void copy(Text text) {
    for (long done = 0; done < text.length(); ) {
      if (filled == buffer.length) {
        flush();
      }
      int step = (int) Math.min(text.length() - done, buffer.length - filled);
      text.read(done, buffer, filled, step);
      filled += step;
      done += step;
    }
  }

  /** Writes bytes of a document. A terminal gets tabs and line ends as they are. */
  Output data(byte[] bytes, int from, int to) {
    if (isTerminal()) {
      String text = SystemNames.decode(Arrays.copyOfRange(bytes, from, to));
      return text(SystemNames.printable(text.replace("\r\n", "\n"), "\t\n"));
    }
    write(bytes, from, to - from);
    return this;
  }

  Output start(Colour colour) {
    return hasColour() ? text("\033[" + colour.code + "m") : this;
  }

  Output end() {
    return hasColour() ? text("\033[m") : this;
  }

  @Override
  public void write(int value) {
    if (filled == buffer.length) {
      flush();
    }
    buffer[filled++] = (byte) value;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    for (int done = 0; done < length; ) {
      if (filled == buffer.length) {
        flush();
      }
      int step = Math.min(length - done, buffer.length - filled);
      System.arraycopy(bytes, offset + done, buffer, filled, step);
      filled += step;
      done += step;
    }
  }

  @Override
  public void flush() {
    int length = filled;
    filled = 0;
    try {
      if (length > 0) {
        sink.write(buffer, 0, length);
      }
    } catch (IOException e) {
      if (isClosedPipe(e)) {
        throw new UncheckedIOException(new ClosedPipeException());
      }
      String message = "standard output: " + e.getMessage() + "; make room, or write elsewhere";
      throw new UncheckedIOException(new IOException(message, e));
    }
  }

  /** Java gives only the system's message, in the user's language: provoke it, and compare. */
  private static boolean isClosedPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel end = pipe.sink()) {
        end.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closedPipe) {
      return Objects.equals(closedPipe.getMessage(), failure.getMessage());
    }
  }
}
