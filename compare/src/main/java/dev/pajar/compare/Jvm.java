package dev.pajar.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Runs a {@link Trial} in a JVM of its own, with this one's flags and class path. So the peak
 * memory is the algorithm's alone, no compiled code is shared, a time limit holds whatever the
 * algorithm does, and its death is only a result.
 */
final class Jvm {
  /** Their flags are among this JVM's already, and would be given twice. */
  private static final List<String> FLAG_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  /** The status after SIGKILL, which is how Linux ends a process when memory runs out. */
  private static final int KILLED = 137;

  private static final int LOG_BYTES = 1 << 14;

  private Jvm() {}

  static Figures run(Trial.Task task, Duration limit, Scratch scratch) throws IOException {
    Path folder = Files.createDirectory(scratch.folder().resolve("trial"));
    Mailbox mailbox = new Mailbox(folder);
    mailbox.put(Mailbox.TASK, task);
    Path log = folder.resolve("log");
    ProcessBuilder command =
        new ProcessBuilder(command(scratch.folder(), folder))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    command.environment().keySet().removeAll(FLAG_VARIABLES);
    Process child = scratch.start(command);
    boolean ended;
    try {
      ended = child.waitFor(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the comparison was interrupted");
    } finally {
      scratch.stop();
    }
    Optional<Figures> done = mailbox.get(Mailbox.DONE, Figures.class);
    Figures figures = done.orElse(mailbox.get(Mailbox.PARTIAL, Figures.class).orElse(Figures.NONE));
    if (done.isEmpty()) {
      figures = ended ? died(figures, child.exitValue(), log) : overran(figures, limit);
    }
    Scratch.delete(folder);
    return figures;
  }

  private static List<String> command(Path scratch, Path folder) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    for (String flag : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      // A debugger's port is taken.
      if (!flag.startsWith("-agentlib:jdwp")) {
        command.add(flag);
      }
    }
    // The jar's manifest says this, so that a scan can load the Vector API; -cp does not read it.
    command.add("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED");
    command.add("-Djava.io.tmpdir=" + folder);
    command.add("-XX:ErrorFile=" + folder.resolve("crash"));
    command.add("-XX:-CreateCoredumpOnCrash");
    // A JVM that is killed would leave this data behind, in a file.
    command.add("-XX:-UsePerfData");
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    // The module path is among the flags.
    Module module = Trial.class.getModule();
    command.add(
        (module.isNamed() ? "--module=" + module.getName() + "/" : "") + Trial.class.getName());
    command.addAll(List.of(scratch.toUri().toString(), folder.toUri().toString()));
    return command;
  }

  private static Figures overran(Figures figures, Duration limit) {
    if (!figures.timings().isEmpty()) {
      // Only questions were left, which a row may lack.
      return figures;
    }
    String what = figures.build() == null ? "still building" : "still answering";
    String time = Units.time(limit.toNanos() / Units.NANOS_PER_SECOND);
    return figures.ended(Status.TOO_SLOW, what + " after " + time);
  }

  private static Figures died(Figures figures, int status, Path log) throws IOException {
    if (status == KILLED) {
      return figures.ended(Status.TOO_LARGE, "the system killed it, most likely to free memory");
    }
    String printed;
    try (InputStream in = Files.newInputStream(log)) {
      printed = new String(in.readNBytes(LOG_BYTES), UTF_8);
    }
    if (printed.contains("OutOfMemoryError") || printed.contains("insufficient memory")) {
      return figures.ended(Status.TOO_LARGE, "its JVM ran out of memory");
    }
    String said =
        printed
            .lines()
            .map(line -> line.replaceFirst("^#", "").strip())
            .filter(line -> !line.isEmpty())
            .findFirst()
            .map(line -> ": " + Units.excerpt(line))
            .orElse("");
    return figures.ended(Status.FAILED, "its JVM ended with status " + status + said);
  }
}
