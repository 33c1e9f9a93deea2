package dev.pajar.bench.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;

/** Runs other programs to their end. Their errors go to standard error, and a failure throws. */
public final class Tools {
  private Tools() {}

  /** Runs a program and returns its output. */
  public static String run(ProcessBuilder program) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    run(program, output);
    return output.toString(UTF_8);
  }

  /** Returns the output of a program that, like grep, has the status 1 if it finds nothing. */
  public static String search(ProcessBuilder program) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    run(program, output, 1);
    return output.toString(UTF_8);
  }

  /** Runs a program and copies its output to {@code out}. */
  static void run(ProcessBuilder program, OutputStream out) throws IOException {
    run(program, out, 0);
  }

  private static void run(ProcessBuilder program, OutputStream out, int highestStatus)
      throws IOException {
    Process process = program.redirectError(Redirect.INHERIT).start();
    try (InputStream output = process.getInputStream()) {
      process.getOutputStream().close();
      output.transferTo(out);
      int status = process.waitFor();
      if (status < 0 || status > highestStatus) {
        throw new IOException(program.command().get(0) + " failed with status " + status);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted while running " + program.command().get(0), interrupted);
    } finally {
      process.destroy();
    }
  }
}
