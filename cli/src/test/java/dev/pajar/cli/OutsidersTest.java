package dev.pajar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command as a process, with a third party's providers on its class path. */
@Timeout(600)
class OutsidersTest {
  @TempDir Path folder;
  private @Nullable Process started;

  @BeforeEach
  void install() throws IOException {
    Files.createDirectory(folder.resolve("tmp"));
    Files.writeString(folder.resolve("a"), "abracadabra");
    Files.writeString(folder.resolve("b"), "cadabra");
    Files.write(
        Files.createDirectories(folder.resolve("jar/META-INF/services"))
            .resolve("dev.pajar.PatternIndex"),
        Arrays.stream(Outsiders.class.getClasses()).map(Class::getName).toList());
  }

  @AfterEach
  void stop() {
    if (started != null) {
      started.destroy();
    }
  }

  @Test
  @Tag("slow")
  void eachFaultIsARowAndAWrongAnswerAnError() throws Exception {
    Process pajar =
        start("-a Chatty,Miscounts,Throws,Halts,Hoards --time 900 -e abra -e cad --html page a b");
    assertThat(pajar.waitFor()).isEqualTo(2);
    assertThat(read("err"))
        .isEqualTo("pajar: Miscounts counts 3 of 'cad', where there are 2; please report this\n");
    assertThat(read("out"))
        .startsWith("a b: 18 bytes in 2 documents; 2 given patterns")
        .containsPattern("\nHoards +does not fit: .*heap")
        .containsPattern("\nThrows .* failed: count threw .*IllegalStateException: two.x0alines\n")
        .containsPattern("\nHalts .* failed: its JVM ended with status 0")
        .containsPattern("\nMiscounts .* wrong: counts 3")
        .contains("Do not use Miscounts.", "\nUse Chatty");
    assertThat(read("page")).contains("does not fit", "Do not use Miscounts.");
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void oneThatHangsIsStoppedAndIsNoError() throws Exception {
    assertThat(start("-a Hangs --time 1 --csv a").waitFor()).isZero();
    assertThat(read("out")).hasLineCount(2).contains("\nHangs,index,too-slow,false,,");
    assertThat(read("err")).contains("raise --time", "nothing to recommend");
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void noAlgorithmIsBlamedForAFileThatChanges() throws Exception {
    assertThat(start("-a Appends,Chatty --time 900 a").waitFor()).isEqualTo(2);
    assertThat(read("err")).hasLineCount(1).contains("a: changed while it was being read");
    assertThat(read("out")).isEmpty();
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @EnabledOnOs(OS.LINUX)
  void aSignalLeavesNoProcessAndNoFile(boolean outright) throws Exception {
    Process pajar = start("-a Hangs --time 900 --html page a b");
    while (!Files.exists(folder.resolve("pid")) || !read("pid").endsWith("\n")) {
      assertThat(pajar.waitFor(10, TimeUnit.MILLISECONDS)).as(read("err")).isFalse();
    }
    Path child = Path.of("/proc", read("pid").strip());
    (outright ? pajar.destroyForcibly() : terminated(pajar)).waitFor();
    // An orphan cleans up by itself. Once dead, it may stay listed, but with no program.
    while (outright && Files.exists(child.resolve("exe"))) {
      Thread.sleep(10);
    }
    assertThat(Files.exists(child.resolve("exe"))).as("the child lives").isFalse();
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
    assertThat(folder.resolve("page")).doesNotExist();
    assertThat(read("out") + read("err")).isEmpty();
  }

  private static Process terminated(Process process) {
    process.destroy();
    return process;
  }

  private Process start(String words) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx48m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-Djava.io.tmpdir=tmp", "-D" + Outsiders.PID_FILE + "=pid", "-cp"));
    command.add(System.getProperty("java.class.path") + File.pathSeparator + "jar");
    command.addAll(List.of(Main.class.getName(), "compare"));
    command.addAll(List.of(words.split(" ", -1)));
    started =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
    return started;
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }
}
