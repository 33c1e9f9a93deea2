package dev.pajar.spark;

import static dev.pajar.spark.LocalSpark.SPARK;
import static dev.pajar.spark.ShardFiles.openAll;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.Document;
import dev.pajar.Searchable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import javax.tools.ToolProvider;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobTest {
  @TempDir Path folder;

  @BeforeAll
  static void giveTheJobItsSession() {
    SparkSession.setDefaultSession(SPARK);
  }

  @Test
  void noFileIsLeftOutWithoutAWord() throws IOException {
    Path files = Files.createDirectories(folder.resolve("files/_deep")).getParent();
    List<String> names = List.of(".profile", "_deep/__init__.py", "a b:%[1].txt", "empty");
    for (String name : names) {
      Files.writeString(files.resolve(name), name.equals("empty") ? "" : "café");
    }
    Files.createSymbolicLink(files.resolve("broken"), files.resolve("absent"));
    Path packed = folder.resolve("packed.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write("café".getBytes(UTF_8));
    }
    Path shards = folder.resolve("shards");
    assertThat(run("index", "-o", shards, files, files + "/_deep/*")).contains("broken links");
    assertThat(Searchable.union(openAll(shards)).documents())
        .map(Document::name)
        .containsExactlyElementsOf(
            names.stream().map(name -> "file:" + files + "/" + name).toList());
    run("index", "-o", shards, "--append", "--format", "text", packed);
    assertThat(Searchable.union(openAll(shards)).count("café")).isEqualTo(4);
  }

  @Test
  void theJobReplacesDeletesAndTakesOptionsForPatterns() throws IOException {
    Path one = Files.writeString(folder.resolve("one"), "old color");
    Path two = Files.writeString(folder.resolve("two"), "color");
    Path shards = folder.resolve("shards");
    run("index", "-o", shards, one, two);
    run("index", "-o", shards, "--replace", Files.writeString(one, "x\nnew COLOUR"));
    run("delete", shards, "file:" + two);
    Path results = folder.resolve("results");
    run("lines", "-iw", "--edits", "1", "-e", "color", "-o", results, shards);
    assertThat(SPARK.read().parquet(results.toString()).select("line", "text").collectAsList())
        .map(Object::toString)
        .containsExactly("[2,new COLOUR]");
  }

  @Test
  void rowsAreIndexedAndResultsAreWritten() throws IOException {
    Path json = Files.createDirectory(folder.resolve("some json"));
    for (String name : List.of("rows.json", "_more.json")) {
      Files.writeString(json.resolve(name), "{\"id\":7,\"body\":\"café\\nau café\"}\n");
    }
    Path shards = folder.resolve("shards");
    assertThat(
            run(
                "index",
                "-o",
                shards,
                "--format=json",
                "--name=id",
                "--text=body",
                "--key=-id",
                json))
        .contains("leaves out 1 of the files", "_more.json");

    Path patterns = Files.writeString(folder.resolve("patterns"), "café\r\n\r\n", UTF_16);
    Path results = folder.resolve("results");
    run("count", "-f", patterns, "-e", "é\nau", "-o", results, shards);
    assertThat(
            run(
                "index",
                "-o",
                shards,
                "--overwrite",
                "--format=parquet",
                "--name=count",
                "--text=pattern",
                results))
        .isEmpty();
    Searchable rows = Searchable.union(openAll(shards));
    assertThat(rows.documents("café")).map(Document::name).containsExactly("2");
    assertThat(rows.documents("é\nau")).map(Document::name).containsExactly("1");
  }

  @Test
  void theLibraryExampleOfTheManualRuns() throws Exception {
    String source =
        "import dev.pajar.spark.*; import java.util.*; import org.apache.spark.sql.*;"
            + " public class Example { public static void run(SparkSession spark, String directory)"
            + " throws Exception {"
            + Manual.block("java")
            + "}}";
    Path file = Files.writeString(folder.resolve("Example.java"), source);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "" + file))
        .isZero();
    Path shards = folder.resolve("shards");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader
          .loadClass("Example")
          .getMethod("run", SparkSession.class, String.class)
          .invoke(null, SPARK, shards.toString());
    }
    assertThat(Searchable.union(openAll(shards)).count("bra")).isEqualTo(3);
  }

  /** Returns the warnings of a job that succeeds. */
  private static String run(Object... words) {
    String[] line = Arrays.stream(words).map(Object::toString).toArray(String[]::new);
    StringWriter err = new StringWriter();
    int status = Job.commandLine().setErr(new PrintWriter(err, true)).execute(line);
    assertThat(status).as(err.toString()).isZero();
    return err.toString();
  }
}
