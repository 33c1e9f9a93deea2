package dev.pajar.bench.peers;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.pajar.bench.Machine;
import dev.pajar.bench.Reading;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.OptionalLong;

/** A command that builds an index of the directory that it is given as its last argument. */
final class BuildProcess implements Side {
  /** The system forgets the peak of a process that has ended, so it is read this often. */
  private static final int POLL_MILLIS = 10;

  private final ProcessBuilder command;
  private final Path log;
  private OptionalLong peak = OptionalLong.empty();

  /** The command's messages go to a file beside the index. */
  BuildProcess(ProcessBuilder command, Path index) {
    this.command = command;
    this.log = Path.of(index + ".log");
  }

  @Override
  public Reading run(Path directory) throws IOException {
    command.command().add(directory.toString());
    command.redirectErrorStream(true).redirectOutput(Redirect.to(log.toFile()));
    long start = System.nanoTime();
    Process process = command.start();
    try {
      while (!process.waitFor(POLL_MILLIS, MILLISECONDS)) {
        readPeak(process);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted while running " + command.command(), interrupted);
    } finally {
      process.destroy();
    }
    if (process.exitValue() != 0) {
      throw new IOException(command.command().get(0) + " failed; its messages are in " + log);
    }
    return new Reading(System.nanoTime() - start, 0);
  }

  private void readPeak(Process process) {
    try {
      Machine.peakResidentBytes(process.pid()).ifPresent(bytes -> peak = OptionalLong.of(bytes));
    } catch (IOException ended) {
      // The process ended during the read, so the last reading stands.
    }
  }

  @Override
  public OptionalLong peakBytes() {
    return peak;
  }
}
