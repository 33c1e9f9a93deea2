package dev.pajar.bench.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import dev.pajar.bench.Checksum;
import dev.pajar.bench.Machine;
import dev.pajar.bench.NotComparable;
import dev.pajar.bench.Reading;
import dev.pajar.bench.corpus.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Makes the commands of the processes that are measured. All that use Java get this JVM's. */
final class Programs {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Programs() {}

  /** Returns the flags of a JVM that runs pajar: its heap's size, and those of PAJAR_JAVA_OPTS. */
  static List<String> jvmFlags() throws IOException {
    String file = Resources.toString(Resources.getResource(Machine.class, "jvm.flags"), UTF_8);
    String extra = System.getenv().getOrDefault("PAJAR_JAVA_OPTS", "");
    return Splitter.on(CharMatcher.whitespace())
        .omitEmptyStrings()
        .splitToList(file.replaceAll("#.*", "") + " " + extra);
  }

  /** Returns the command that runs a class of the benchmarks in a fresh JVM. */
  static List<String> java(List<String> moreFlags, Class<?> main) throws IOException {
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(jvmFlags());
    command.addAll(moreFlags);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    return command;
  }

  /** Returns the path of the launcher, after a run in which it builds its jar if need be. */
  static String launcher() throws IOException {
    Path launcher = Path.of(System.getProperty("pajar.launcher", "pajar"));
    if (!Files.isExecutable(launcher)) {
      throw new NotComparable("there is no launcher at " + launcher);
    }
    run(List.of(launcher.toString(), "--version"));
    return launcher.toString();
  }

  /** Throws a {@link NotComparable} unless a peer's command succeeds. */
  static void require(String debianPackage, String... command) {
    try {
      run(List.of(command));
    } catch (IOException missing) {
      throw new NotComparable(command[0] + " does not run; install " + debianPackage);
    }
  }

  /** Runs a command to its end, and returns its output. */
  static String run(List<String> command) throws IOException {
    return Tools.run(process(command));
  }

  /** Prepares a command, so that a launcher starts the Java of this JVM. */
  static ProcessBuilder process(List<String> command) {
    ProcessBuilder program = new ProcessBuilder(command);
    program.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return program;
  }

  /**
   * Times a command. The checksum is of the set of its lines, as programs differ in their order.
   */
  static Reading time(List<String> command) throws IOException {
    return Reading.of(
        () -> run(command),
        printed -> printed.lines().mapToLong(line -> Checksum.mix(line.hashCode())).sum());
  }
}
