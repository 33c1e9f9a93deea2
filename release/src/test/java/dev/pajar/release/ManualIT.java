package dev.pajar.release;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of the README and docs/, each among a copy of the files of samples.sh. */
@EnabledOnOs(OS.LINUX)
class ManualIT {
  private static final String PROMPT = "$ ";
  private static final String IMPORTS =
      Stream.of(
              "dev.pajar",
              "dev.pajar.bwt",
              "dev.pajar.compare",
              "dev.pajar.formats",
              "dev.pajar.input",
              "dev.pajar.lz77",
              "dev.pajar.online",
              "dev.pajar.spi",
              "dev.pajar.suffixarray",
              "java.io",
              "java.nio.file",
              "java.time",
              "java.util")
          .map(name -> "import " + name + ".*; ")
          .collect(joining());

  @TempDir static Path samples;
  @TempDir Path folder;

  @BeforeAll
  static void writeSamples() throws Exception {
    Shell.run(samples, ". \"$CHECKOUT/release/src/test/samples.sh\"");
  }

  static List<Example> commands() throws IOException {
    return Example.in("sh", "bash", "console");
  }

  static List<Example> quotations() throws IOException {
    return Example.in("java", "xml").stream()
        .filter(example -> example.isWholeFile() || example.language().equals("xml"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void commandsSucceedAndPrintWhatIsShown(Example example) throws Exception {
    if (!example.language().equals("console")) {
      run(example.given() + "\n" + shortened(example.code()));
      return;
    }
    StringBuilder script = new StringBuilder(example.given() + "\n");
    StringBuilder shown = new StringBuilder();
    for (String line : example.code().lines().toList()) {
      if (line.startsWith(PROMPT)) {
        script.append(line.substring(PROMPT.length())).append('\n');
      } else {
        shown.append(line).append('\n');
      }
    }
    assertThat(run(script.toString())).as("%s", example).isEqualTo(shown.toString());
  }

  @ParameterizedTest
  @MethodSource("quotations")
  void wholeFilesAndXmlComeFromTheTestedExample(Example example) throws IOException {
    StringBuilder project = new StringBuilder();
    try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve("examples"))) {
      for (Path file : files.filter(each -> each.toString().matches(".*(java|pom.xml)")).toList()) {
        project.append(Files.isRegularFile(file) ? Files.readString(file) : "");
      }
    }
    assertThat(project).containsIgnoringWhitespaces(example.code());
  }

  @Test
  void fragmentsCompileAndRun() throws Exception {
    String classPath =
        String.join(
            File.pathSeparator,
            Checkout.ROOT.resolve("cli/target/pajar.jar").toString(),
            Path.of("target/test-classes").toAbsolutePath().toString(),
            folder.toString());
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-cp", classPath, "-d", folder.toString()));
    List<String> classes = new ArrayList<>();
    for (Example example : Example.in("java")) {
      if (!example.isWholeFile()) {
        // A failure then names the page, the line of the fence, and the line in the block.
        String name = example.place().replaceAll("\\W", "_");
        String source =
            "package dev.pajar.release; %sclass %s extends Given { void run() throws Exception { %s %s}}"
                .formatted(IMPORTS, name, example.given(), example.code());
        arguments.add(Files.writeString(folder.resolve(name + ".java"), source).toString());
        classes.add("dev.pajar.release." + name);
      }
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(status).as("%s", errors).isZero();
    String java = "\"$JAVA_HOME/bin/java\" -cp '%s' %s %s";
    assertThat(run(java.formatted(classPath, Given.class.getName(), String.join(" ", classes))))
        .contains("a.txt:1:abracadabra");
  }

  /** /usr/include is large and not on every machine, and a comparison takes a minute. */
  private static String shortened(String commands) {
    return commands
        .replace("/usr/include", "src")
        .replaceAll(" --time \\d+", "")
        .replace("pajar compare ", "pajar compare --time 1 ");
  }

  private String run(String script) throws Exception {
    return Shell.run(folder, "cp -R '" + samples + "'/* .; PATH=$PWD/bin:$PATH\n" + script).out();
  }
}
