package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.VMDeathEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * A build that is killed while it writes leaves the old index. A debugger holds the build at a call
 * on its output file, so the kill falls there on every run, however fast the machine is.
 */
@Timeout(120)
class KilledBuildTest {
  private static final String FILE_CHANNEL = "sun.nio.ch.FileChannelImpl";

  /** The index of so many lines is written in several pieces. */
  private static final int LINES = 1_000_000;

  @TempDir Path folder;
  private Path input;
  private Path old;
  private Path index;

  @BeforeEach
  void writeTheOldIndex() throws IOException {
    input = Files.writeString(folder.resolve("input"), "some new text\n".repeat(LINES));
    old = folder.resolve("old");
    new Run().in("old text").run("index", "-o", old, "-").succeeds();
    index = Files.copy(old, Files.createDirectory(folder.resolve("output")).resolve("index"));
  }

  @Test
  void aKillBetweenTwoWritesLeavesTheOldIndex() throws Exception {
    long written = killAt("write");
    assertThat(written).isStrictlyBetween(0L, checkOldAndBuildAgain());
  }

  @Test
  void aKillBeforeTheNewIndexIsOnDiskLeavesTheOldOne() throws Exception {
    long written = killAt("force");
    assertThat(written).isEqualTo(checkOldAndBuildAgain());
  }

  /** Returns the size of the new index. */
  private long checkOldAndBuildAgain() throws IOException {
    assertThat(Files.mismatch(index, old)).as("the first changed byte").isEqualTo(-1);
    // A copy over the old file could be cut short too, and would show through this other name.
    Path link = Files.createLink(folder.resolve("link"), index);
    pajar("index", "--algorithm=kmp", "-o", index, input).succeeds();
    pajar("count", "new", index).prints(LINES + "\n");
    assertThat(Files.mismatch(link, old)).as("the first overwritten byte").isEqualTo(-1);
    return Files.size(index);
  }

  /**
   * Kills a build as it calls a method of a file channel, once some of its output is written.
   *
   * @return how many bytes the dead build has added to the output's directory
   */
  private long killAt(String method) throws Exception {
    ListeningConnector debugger =
        Bootstrap.virtualMachineManager().listeningConnectors().stream()
            .filter(connector -> connector.transport().name().equals("dt_socket"))
            .findFirst()
            .orElseThrow();
    Map<String, Connector.Argument> settings = debugger.defaultArguments();
    settings.get("localAddress").setValue("127.0.0.1");
    settings.get("port").setValue("0");
    settings.get("timeout").setValue("60000");
    String address = debugger.startListening(settings);
    Process build = start(address.substring(address.lastIndexOf(':') + 1));
    try {
      runTo(debugger.accept(settings), method);
    } finally {
      build.destroyForcibly().waitFor();
      debugger.stopListening(settings);
    }
    return addedBytes();
  }

  /** Leaves the JVM suspended. */
  private void runTo(VirtualMachine jvm, String method) throws Exception {
    ClassPrepareRequest loading = jvm.eventRequestManager().createClassPrepareRequest();
    loading.addClassFilter(FILE_CHANNEL);
    loading.enable();
    jvm.classesByName(FILE_CHANNEL).forEach(type -> breakAt(type, method));
    while (true) {
      EventSet events = jvm.eventQueue().remove();
      for (Event event : events) {
        assertThat(event).as("the build must call " + method).isNotInstanceOf(VMDeathEvent.class);
        if (event instanceof ClassPrepareEvent loaded) {
          breakAt(loaded.referenceType(), method);
        } else if (event instanceof BreakpointEvent && addedBytes() > 0) {
          return;
        }
      }
      events.resume();
    }
  }

  private static void breakAt(ReferenceType type, String method) {
    type.methodsByName(method).stream()
        .filter(each -> !each.isAbstract())
        .forEach(
            each ->
                type.virtualMachine()
                    .eventRequestManager()
                    .createBreakpointRequest(each.location())
                    .enable());
  }

  private long addedBytes() throws IOException {
    try (Stream<Path> files = Files.list(index.getParent())) {
      return files.mapToLong(file -> file.toFile().length()).sum() - Files.size(old);
    }
  }

  private Process start(String port) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-agentlib:jdwp=transport=dt_socket,address=127.0.0.1:" + port,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "index",
            "--algorithm=kmp",
            "--output=" + index,
            input.toString())
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }
}
