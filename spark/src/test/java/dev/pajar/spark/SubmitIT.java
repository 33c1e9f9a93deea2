package dev.pajar.spark;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.DocumentCollection;
import dev.pajar.DocumentIndex;
import dev.pajar.PatternIndex;
import dev.pajar.Searchable;
import dev.pajar.input.DocumentReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the job's jar to a Spark installation, put together from the jars of the tests. */
class SubmitIT {
  private static final String JAR = "spark/target/pajar-spark.jar";
  private static final List<String> LINKS = List.of("spark", "docs");

  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException {
    Path jars = Files.createDirectories(folder.resolve("home/jars"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry);
      boolean ours =
          jar.startsWith(Manual.CHECKOUT) || entry.matches(".*(pajar|fastutil|picocli).*\\.jar");
      if (entry.endsWith(".jar") && !ours) {
        Files.copy(jar, jars.resolve(jar.getFileName()));
      }
    }
    Files.createFile(folder.resolve("home/RELEASE"));
    Path submit = folder.resolve("home/spark-submit");
    Files.writeString(
        submit,
        """
        #!/bin/sh
        exec "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -Xmx1g \\
          --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED \\
          --add-opens=java.base/java.lang.invoke=ALL-UNNAMED -cp "$SPARK_HOME/jars/*" \\
          org.apache.spark.deploy.SparkSubmit --conf spark.ui.enabled=false \\
          --conf spark.driver.host=127.0.0.1 "$@"
        """);
    assertThat(submit.toFile().setExecutable(true)).isTrue();
    for (String name : LINKS) {
      Files.createSymbolicLink(folder.resolve(name), Manual.CHECKOUT.resolve(name));
    }
  }

  @AfterEach
  void unlink() throws IOException {
    for (String name : LINKS) {
      Files.deleteIfExists(folder.resolve(name));
    }
  }

  @Test
  void theJarHasClassesOnlyUnderOurName() throws IOException {
    try (JarFile jar = new JarFile(folder.resolve(JAR).toFile())) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .allMatch(name -> name.startsWith("dev/pajar/"));
    }
  }

  @Test
  void theExampleOfTheManualRuns() throws Exception {
    DocumentIndex.Builder builder = DocumentIndex.builder();
    try (DocumentReader reader = DocumentReader.into(builder)) {
      reader.read(Manual.CHECKOUT.resolve("docs"));
      long expected = builder.build(PatternIndex.named("naive")).count("suffix array");
      assertThat(expected).isPositive();
      String out = finish(start(Manual.block("sh")));
      assertThat(out).containsPattern("\\|suffix array\\|" + expected + " ");
      try (DocumentCollection shards = DocumentCollection.open(folder.resolve("shards"))) {
        assertThat(shards.count("suffix array")).isEqualTo(expected);
      }
    }
    assertThat(ShardFiles.shardFiles(folder.resolve("shards"))).hasSizeGreaterThan(1);
  }

  @Test
  @Tag("slow")
  void aBuildSurvivesTheDeathOfAnExecutor() throws Exception {
    Path data = Files.createDirectory(folder.resolve("data"));
    Random random = new Random(3);
    List<String> names = new ArrayList<>();
    long expected = 0;
    for (int i = 0; i < 400; i++) {
      byte[] text = new byte[100_000];
      for (int at = 0; at < text.length; at++) {
        text[at] = (byte) ('a' + random.nextInt(4));
        expected += at > 0 && text[at - 1] == 'a' && text[at] == 'b' ? 1 : 0;
      }
      names.add(Files.write(data.resolve("" + i), text).getFileName().toString());
    }
    String submit = "spark-submit --master 'local-cluster[2,1,1024]' " + JAR;
    Process build = start(submit + " index --shard-size 2m -o shards data");
    while (build.isAlive() && !hasShard()) {
      Thread.sleep(20);
    }
    ProcessHandle executor =
        build.descendants().filter(SubmitIT::isExecutor).findFirst().orElseThrow();
    assertThat(executor.destroyForcibly()).isTrue();
    finish(build);
    assertThat(folder.resolve("err")).content().contains("Lost executor");

    Searchable files = Searchable.union(ShardFiles.openAll(folder.resolve("shards")));
    assertThat(files.documents())
        .map(document -> document.name().replaceAll(".*/", ""))
        .containsExactlyInAnyOrderElementsOf(names);
    assertThat(finish(start(submit + " count -e ab shards"))).contains("|" + expected + "|");
  }

  private boolean hasShard() throws IOException {
    try (Stream<Path> entries = Files.list(Files.createDirectories(folder.resolve("shards")))) {
      return entries.anyMatch(entry -> entry.getFileName().toString().startsWith("shards-"));
    }
  }

  /** The command line of a process is cut short, but an executor is the JVM that a JVM started. */
  private static boolean isExecutor(ProcessHandle process) {
    return isJava(process) && process.parent().filter(SubmitIT::isJava).isPresent();
  }

  private static boolean isJava(ProcessHandle process) {
    return process.info().command().orElse("").endsWith("java");
  }

  private Process start(String script) throws IOException {
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-ec", script)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    Map<String, String> environment = shell.environment();
    environment.put("PATH", folder.resolve("home") + File.pathSeparator + environment.get("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("SPARK_HOME", folder.resolve("home").toString());
    environment.put("SPARK_SCALA_VERSION", "2.13");
    environment.put("SPARK_LOCAL_IP", "127.0.0.1");
    environment.put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    return shell.start();
  }

  private String finish(Process process) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(5, MINUTES)).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(folder.resolve("err"))).isZero();
    return Files.readString(folder.resolve("out"));
  }
}
