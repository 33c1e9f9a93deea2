package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.DocumentIndex;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.formats.Archives;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
  @TempDir Path folder;
  private Path data;
  private Path index;

  @BeforeEach
  void writeFiles() throws IOException {
    data = folder.resolve("data");
    index = folder.resolve("index");
    for (String name : List.of("1.c", "lib/out", "out/a", "src/m.c", "src/out/b")) {
      Files.createDirectories(data.resolve(name).getParent());
      Files.writeString(data.resolve(name), "hit\n");
    }
    Files.write(data.resolve("z.zip"), Archives.pack("zip", "out/x.c=hit", "y=hit"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --exclude /out/**                | 1.c lib/out src/m.c src/out/b z.zip!/out/x.c z.zip!/y
          --exclude /out --exclude *.zip   | 1.c lib/out src/m.c src/out/b
          --exclude out                    | 1.c src/m.c z.zip!/y
          --exclude out/                   | 1.c lib/out src/m.c z.zip!/y
          --exclude data --include ?       | out/a src/out/b z.zip!/y
          --include out/                   | out/a src/out/b z.zip!/out/x.c
          --include /*.c                   | 1.c
          --include DATA/src/*             | src/m.c
          --include [[:digit:]].*          | 1.c
          --include *.zip --exclude *.c    | z.zip!/y
          -g *.c                           | 1.c src/m.c z.zip!/out/x.c
          -g *.c -g !src                   | 1.c z.zip!/out/x.c
          -g !*.c -g m.*                   | src/m.c
          -g m.* -g 1.* -g !m.c            | 1.c
          -g out/*                         | out/a
          -g !**/out/** --include *.c      | 1.c src/m.c
          --include *.zip -g *.c           | z.zip!/out/x.c
          """)
  void globsSelectAlikeInFilesIndexesAndMerges(String flags, String names) {
    List<String> globs =
        Stream.of(flags.split(" ")).map(word -> word.replace("DATA", data.toString())).toList();
    String expected = data + "/" + names.replace(" ", "\n" + data + "/") + "\n";
    run(globs, "docs", "hit", data).prints(expected);
    pajar("index", "-a", "kmp", "-o", index, data).succeeds();
    run(globs, "docs", "hit", index).prints(expected);
    run(globs, "search", "-c", "hit", index).prints(expected.replace("\n", ":1\n"));
    run(globs, "merge", "-a", "kmp", "-o", index, index).succeeds();
    pajar("docs", "hit", index).prints(expected);
  }

  @Test
  void recordsGoByTheirFileAndTheirName() throws IOException {
    pajar("index", "--format", "lines", "-o", index, data).succeeds();
    pajar("docs", "--include", "m.c", "hit", index).prints(data + "/src/m.c:1\n");
    Path genome = Files.writeString(folder.resolve("g.fa"), ">c1\nACGT\n>c2\nACGT\n");
    pajar("index", "-o", index, genome).succeeds();
    pajar("docs", "--include", "c2", "CG", index).prints("c2\n");
    pajar("docs", "--include", "*.fa", "CG", index).prints("c1\nc2\n");
    pajar("merge", "-o", index, index).succeeds();
    assertThat(pajar("docs", "--exclude", "g.fa", "CG", index).out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"--exclude /out/**", "--exclude src", "-g !src", "--include /src/*", "--exclude top"})
  void globsAreAnchoredAtTheArgumentThoughAllFilesLieDeeper(String flags) throws IOException {
    Path top = folder.resolve("top");
    Files.writeString(Files.createDirectories(top.resolve("src/out")).resolve("b"), "hit");
    Files.writeString(top.resolve("src/a"), "hit");
    List<String> globs = List.of(flags.split(" "));
    String expected = run(globs, "docs", "hit", top, top + "/src//").out();
    pajar("index", "-a", "kmp", "-o", index, top, top + "/src//").succeeds();
    assertThat(expected).isNotEmpty();
    run(globs, "docs", "hit", index).prints(expected);
    pajar("merge", "-a", "kmp", "-o", index, index).succeeds();
    run(globs, "docs", "hit", index).prints(expected);
  }

  @Test
  void globsForFilesOfSequencesWarnOnlyIfTheIndexLacksTheirNames() throws IOException {
    Files.writeString(data.resolve("g.fa"), ">c1\nACGT\n");
    pajar("index", "-o", index, data).succeeds();
    pajar("docs", "-g", "*.fa", "CG", index).prints("c1\n");
    DocumentIndex.builder()
        .addSequence("c1", Text.of("ACGT"))
        .build(PatternIndex.named("kmp"))
        .save(index);
    assertThat(pajar("docs", "-g", "*.fa", "CG", index).err()).contains("by their identifiers");
    assertThat(pajar("docs", "-g", "*.c", "CG", index).err()).isEmpty();
  }

  @Test
  void aNamedFileIsReadDespiteRulesButNotIfExcluded() throws IOException {
    Path file = data.resolve("1.c");
    pajar("docs", "-g", "!*.c", "-g", "*.h", "hit", file).prints(file + "\n");
    Path damaged = Files.writeString(folder.resolve("old.pajar"), "hit");
    Run.Result result = pajar("docs", "--exclude", "*.pajar", "hit", damaged, file);
    result.succeeds();
    assertThat(result.err()).contains("old.pajar: skipped").hasLineCount(1);
    Path zip = data.resolve("z.zip");
    pajar("docs", "--exclude", "/out", "hit", zip).prints(zip + "!/y\n");
  }

  @Test
  void gitignoreIsAskedFor() throws IOException {
    Files.writeString(data.resolve(".gitignore"), "out\n*.zip\n/*.c\n");
    pajar("docs", "--gitignore", "hit", data).prints(data + "/src/m.c\n");
    pajar("count", "hit", data).prints("7\n");
  }

  @Test
  void withNoTargetAPipeIsSearchedOrElseTheCurrentDirectory() throws IOException {
    Path input = Files.createFile(folder.resolve("0"));
    new Run().descriptors(folder).in("a\nb\n").run("search", "b").prints("(standard input):2:b\n");
    Files.delete(input);
    Files.createSymbolicLink(input, Path.of("/dev/null"));
    Run.Result result =
        new Run().descriptors(folder).run("docs", "-g", "/pom.xml", "-g", "!/*/", "<artifactId>");
    assertThat(result.out()).isEqualTo("pom.xml\n");
  }

  private static Run.Result run(List<String> flags, Object... words) {
    List<Object> all = new ArrayList<>(List.of(words));
    all.addAll(1, flags);
    return pajar(all.toArray());
  }
}
