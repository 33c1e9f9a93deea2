package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;

/** A command line to run in this process, with streams of the test's choice. */
final class Run {
  record Result(int status, byte[] bytes, String err) {
    String out() {
      return new String(bytes, UTF_8);
    }

    void prints(String expected) {
      assertThat(err).isEmpty();
      assertThat(out()).isEqualTo(expected);
      assertThat(status).isZero();
    }

    void succeeds() {
      assertThat(status).as(err).isZero();
    }

    void fails(String... parts) {
      assertThat(err).startsWith("pajar: ").hasLineCount(1).contains(parts);
      assertThat(err).doesNotContain("Exception");
      assertThat(out()).isEmpty();
      assertThat(status).isEqualTo(2);
    }
  }

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private InputStream in = InputStream.nullInputStream();
  private OutputStream sink = out;
  private Output.Device device = Output.Device.FILE;
  private Path descriptors = Path.of("no-descriptors");

  static Result pajar(Object... words) {
    return new Run().run(words);
  }

  Run in(byte[] bytes) {
    in = new ByteArrayInputStream(bytes);
    return this;
  }

  Run in(String text) {
    return in(text.getBytes(UTF_8));
  }

  Run out(OutputStream stream) {
    sink = stream;
    return this;
  }

  Run on(Output.Device terminal) {
    device = terminal;
    return this;
  }

  Run descriptors(Path folder) {
    descriptors = folder;
    return this;
  }

  Streams streams() {
    PrintStream messages = new PrintStream(err, true, UTF_8);
    boolean terminal = device != Output.Device.FILE;
    return new Streams(in, new Output(sink, device), messages, terminal, terminal, descriptors);
  }

  Result run(Object... words) {
    int status = Main.run(Arrays.stream(words).map(Object::toString).toList(), streams());
    return new Result(status, out.toByteArray(), err.toString(UTF_8));
  }
}
