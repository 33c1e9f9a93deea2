package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar and a copy of the launcher from shell scripts, as a user does. */
@EnabledOnOs(OS.LINUX)
class LauncherIT {
  @TempDir static Path shared;
  @TempDir Path folder;

  @BeforeAll
  static void install() throws IOException {
    Path home = Files.createDirectory(shared.resolve("with space"));
    Files.copy(Path.of("../pajar"), home.resolve("pajar"));
    Files.copy(Path.of("target/pajar.jar"), home.resolve("pajar.jar"));
    Files.createDirectory(shared.resolve("bin"));
    Files.createSymbolicLink(shared.resolve("bin/pajar"), Path.of("../with space/pajar"));
  }

  /** The JDK's own archive lacks CRC32C. Java 17 shares none of a jar with a space in its path. */
  @Test
  void worksThroughALinkAndStartsFromItsArchive() throws Exception {
    sh("""
        echo abracadabra | pajar index -o x.pajar - 2>/dev/null
        pajar count kiwi x.pajar; echo $?
        PAJAR_JAVA_OPTS=-Xlog:class+load:file=loaded pajar count abra x.pajar
        grep -c 'CRC32C source: shared' loaded
        pajar --version | cut -c 1-7
        """)
        .prints("0\n1\n2\n1\npajar 1\n");
  }

  /** Sharing is off because an ahead-of-time cache loads all of its classes, needed or not. */
  @Test
  void aShortCommandLoadsNoLibraryThatIsSlowToStart() throws Exception {
    sh("""
        echo abracadabra | pajar index -o x.pajar - 2>/dev/null
        PAJAR_JAVA_OPTS='-Xshare:off -Xlog:class+load:file=loaded' pajar count abra x.pajar
        grep -c 'dev.pajar.cli.Main source: file' loaded
        grep -Ec 'picocli|jackson.*Factory|tongfei' loaded || true
        """)
        .prints("2\n1\n0\n");
  }

  @Test
  void aThirdPartysAlgorithmComesFromTheClassPath() throws Exception {
    sh("""
        services='my jar/META-INF/services'; mkdir -p "$services"
        echo 'dev.pajar.cli.Outsiders$Chatty' > "$services/dev.pajar.PatternIndex"
        pajar algorithms | grep -c Chatty
        export PAJAR_CLASSPATH='my jar:%s'
        echo abracadabra | pajar count -a Chatty abra - | tail -n 1
        """
            .formatted(Path.of("target/test-classes").toAbsolutePath()))
        .prints("0\n2\n");
  }

  @Test
  void aLongScanLoadsTheVectorFilterWithNoWarning() throws Exception {
    sh("""
        export PAJAR_JAVA_OPTS='-XX:ActiveProcessorCount=4 -Xlog:class+load:file=loaded'
        echo needle | pajar count -a scan needle -
        grep -c 'incubator.vector' loaded
        for round in $(seq 100); do
          grep -q 'incubator.vector.Byte.*Mask ' loaded && break
          head -c 100000000 /dev/zero; echo
        done | pajar count -a scan needle -
        grep -c 'VectorFilter source' loaded
        grep -q 'incubator.vector.Byte.*Mask ' loaded
        """)
        .prints("1\n0\n0\n1\n");
  }

  @Test
  void aRuntimeWithNoVectorModuleScansAllTheSame() throws Exception {
    sh("""
        export PAJAR_JAVA_OPTS='-XX:ActiveProcessorCount=4 --limit-modules=java.se'
        { head -c 600000000 /dev/zero; echo needle; } | pajar count -a scan needle -
        """)
        .prints("1\n");
  }

  @Test
  void accentsAndOtherBytesSurviveTheCLocale() throws Exception {
    sh("""
        export LC_ALL=C
        mkdir año; printf 'café\\n\\377\\n' > año/niño; printf 'café' > "año/$(printf '\\351')"
        pajar index -o í.pajar año 2>/dev/null
        pajar search é í.pajar
        "$JAVA_HOME/bin/java" -jar "$INSTALLED/pajar.jar" docs é año í.pajar 2>warned
        grep -q '^pajar: año/niño: not UTF-8' warned || echo 'no warning'
        pajar count "$(printf '\\377')" año/niño
        """)
        .prints("año/niño:1:café\naño/\\xe9:1:café\n" + "año/niño\naño/\\xe9\n".repeat(2) + "1\n");
  }

  @Test
  void anEndlessInputEndsWithItsReader() throws Exception {
    sh("yes 2>/dev/null | PAJAR_JAVA_OPTS=-Xmx32m pajar search y - | head -n 1")
        .prints("(standard input):1:y\n");
  }

  /** The writer goes on only once the reader has its result, so a held result would hang. */
  @Test
  void aLivePipeGetsEachResultAtOnce() throws Exception {
    sh("""
        mkfifo seen
        live() {
          { printf "$2"; cat seen; } | timeout 60 pajar "$1" ERROR - |
            { read -r first; echo "$first"; : > seen; }
        }
        live search 'ok\\nan ERROR here\\nERR'
        live locate 'an ERROR'
        """)
        .prints("(standard input):2:an ERROR here\n(standard input)\t3\n");
  }

  @Test
  void aLineLargerThanTheHeapIsPrintedWhole() throws Exception {
    sh("""
        export PAJAR_JAVA_OPTS=-Xmx16m
        zeros() { head -c 30000000 /dev/zero; }
        { zeros; echo; zeros; echo end; } > text
        whole() { { printf '%s:2:' "$1"; zeros; echo end; } | cksum; }
        [ "$(pajar search --max-columns 0 end text | cksum)" = "$(whole text)" ] && echo file
        piped=$(cat text | pajar search --max-columns 0 end - | cksum)
        [ "$piped" = "$(whole '(standard input)')" ] && echo pipe
        """)
        .prints("file\npipe\n");
  }

  /** Nobody can write in /proc, and unlike a missing directory it draws no warning from Java. */
  @Test
  void aSnippetOfALongLineInAPipeNeedsNoTemporaryFile() throws Exception {
    sh("""
        export PAJAR_JAVA_OPTS='-Xmx16m -Djava.io.tmpdir=/proc'
        letters() { head -c 20000000 /dev/zero | tr '\\0' a; }
        { letters; printf needle; letters; } | pajar search -h --max-columns 10 needle -
        """)
        .prints("1:[...]aaneedleaa[...]\n");
  }

  @Test
  void moreOccurrencesThanTheHeapHoldsComeInOrder() throws Exception {
    sh("""
        head -c 3000000 /dev/zero | tr '\\0' a > text
        pajar index -a suffix-array -o x text 2>/dev/null
        export PAJAR_JAVA_OPTS=-Xmx16m
        pajar locate --threads 3 aa x | awk '$2 != NR - 1 { wrong++ } END { print NR, wrong + 0 }'
        pajar locate --limit 2 a x
        """)
        .prints("2999999 0\ntext\t0\ntext\t1\n");
  }

  @Test
  void aClosedStandardInputIsAnError() throws Exception {
    sh("pajar count a - <&-").fails("(standard input)");
  }

  @Test
  void aFullDiskIsAnError() throws Exception {
    sh("echo a | pajar count a - > /dev/full").fails("standard output: No space left");
    sh("echo old | pajar index -a kmp -o x - 2>/dev/null").prints("");
    sh("seq 99999 > text; ulimit -f 64; pajar index -a kmp -o x text")
        .fails("x: File too large", "nothing was changed");
    sh("pajar extract x").prints("old\n");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("text", "x");
  }

  @Test
  void tooLittleMemoryIsAnError() throws Exception {
    sh("seq 2000000 | PAJAR_JAVA_OPTS=-Xmx16m pajar index -a suffix-array -o x -")
        .fails("too little memory", "PAJAR_JAVA_OPTS");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aJvmThatCannotStartIsNotTakenForNoMatch() throws Exception {
    sh("echo a | PAJAR_JAVA_OPTS=-Xmx8gb pajar count a -").fails("-Xmx8gb", "PAJAR_JAVA_OPTS");
  }

  @Test
  void badOptionsInJavasOwnVariablesAreNotTakenForNoMatch() throws Exception {
    for (String variable : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
      sh("echo a | " + variable + "=-Xmx8gb pajar count a -")
          .fails("Invalid maximum heap size", "Correct " + variable + ".");
    }
  }

  @Test
  void badOptionsOnTheFirstRunDoNotSpoilTheArchive() throws Exception {
    sh("""
        cp "$INSTALLED/pajar" "$INSTALLED/pajar.jar" .
        JAVA_TOOL_OPTIONS=-Xbad ./pajar --version 2>/dev/null; echo $?; ls
        """)
        .prints("2\npajar\npajar.jar\n");
  }

  @Test
  void anOldJavaIsNamed() throws Exception {
    for (String version : List.of("1.8.0_402", "11.0.22")) {
      sh("""
          rm -rf old; mkdir -p old/bin; echo 'JAVA_VERSION="%1$s"' > old/release
          cat > old/bin/java <<'END'
          #!/bin/sh
          [ "$1" = -version ] && echo 'openjdk version "%1$s"' >&2
          END
          chmod +x old/bin/java; export JAVA_HOME=$PWD/old
          pajar count a - 2>/dev/null </dev/null; pajar count a - </dev/null
          """
              .formatted(version))
          .fails("is Java " + version + ";", "17 or later");
    }
  }

  @Test
  @Tag("slow")
  void theUsersRatiosAndCollectorReplaceTheLaunchers() throws Exception {
    sh("""
        try() { echo a | env "$1" pajar count a - 2>err || cat err; }
        try _JAVA_OPTIONS=-XX:MinHeapFreeRatio=20
        try _JAVA_OPTIONS=-XX:MaxHeapFreeRatio=5
        try PAJAR_JAVA_OPTS=-Xminf0.8
        try "JAVA_TOOL_OPTIONS=$(printf -- '-Xss1m\\n"-XX:+UseParallelGC"')"
        echo -XX:+UseParallelGC > options; try JDK_JAVA_OPTIONS=@options
        """)
        .prints("1\n".repeat(5));
  }

  @Test
  void anOrdinaryStartRunsJavaOnce() throws Exception {
    sh("""
        mkdir -p spy/bin
        printf '#!/bin/sh\\necho >> "%s/starts"; exec "%s/bin/java" "$@"\\n' "$PWD" "$JAVA_HOME" > spy/bin/java
        chmod +x spy/bin/java; export JAVA_HOME=$PWD/spy
        starts() { : > starts; echo a | pajar count a - >/dev/null 2>&1; wc -l < starts; }
        starts >/dev/null; starts
        export JAVA_TOOL_OPTIONS=-Xss1m; starts; starts
        """)
        .prints("1\n2\n1\n");
  }

  @Test
  void anIndexThatIsTruncatedInUseIsAnError() throws Exception {
    sh("""
        seq 999999 | pajar index -a kmp -o x - 2>/dev/null
        { pajar extract x; echo $? > status; } | { read -r first; : > x; cat > /dev/null; }
        exit "$(cat status)"
        """)
        .fails("truncated");
  }

  @Test
  void aCheckoutIsBuiltOnceWhenItsJarIsMissingOrStale() throws Exception {
    Run.Result result =
        sh(
            """
            mkdir -p cli/src/main tools; touch pom.xml cli/pom.xml; cp "$INSTALLED/pajar" .
            cat > tools/mvn <<'END'
            #!/bin/sh
            cat; echo noise; echo built >> builds; cp "$INSTALLED/pajar.jar" cli/target/pajar.jar.new
            END
            chmod +x tools/mvn; PATH=$PWD/tools:$PATH
            echo aa | ./pajar count a - &
            echo aa | ./pajar count a -
            wait; wc -l < builds
            touch cli/src/main/New.java; echo 'exit 1' >> tools/mvn
            ./pajar --version; echo $?; wc -l < builds
            """);
    assertThat(result.out()).isEqualTo("2\n2\n1\n2\n2\n");
    assertThat(result.err()).contains("pajar: building", "noise", "the build failed");
  }

  private Run.Result sh(String script) throws IOException, InterruptedException {
    Path file = Files.writeString(shared.resolve("script"), script);
    Path out = shared.resolve("out");
    Path err = shared.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder("sh", file.toString())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.contains("JAVA_"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("INSTALLED", shared.resolve("with space").toString());
    environment.put("PATH", shared.resolve("bin") + ":" + System.getenv("PATH"));
    int status = builder.start().waitFor();
    return new Run.Result(status, Files.readAllBytes(out), Files.readString(err, UTF_8));
  }
}
