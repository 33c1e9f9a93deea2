package dev.pajar.bench.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.bench.Reading;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeersCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir Path folder;

  @BeforeEach
  void writeACorpusOfZeros() throws IOException {
    Files.write(folder.resolve("dna"), new byte[2000]);
  }

  private int run(List<Group> groups, String... args) {
    List<String> all = new ArrayList<>(List.of("--corpora", folder.toString()));
    all.addAll(List.of(args));
    return new PeersCommand(groups)
        .run(new PrintWriter(out), new PrintWriter(err), all.toArray(String[]::new));
  }

  private static Group slow(String name, String what, String corpus) {
    Row row = new Row(what, 2, "peer", 1, Floor.timesAsFast(1));
    return new Group(name, (trial, rows) -> rows.accept(row), Set.of(corpus));
  }

  @Test
  void aFloorHoldsOnlyOnItsCorpora() {
    List<Group> groups = List.of(slow("a", "first", "dna"), slow("b", "later", "english"));
    assertThat(run(groups, "--floors", "dna")).isZero();
    assertThat(out.toString()).contains("first").doesNotContain("later");

    out.getBuffer().setLength(0);
    assertThat(run(groups, "dna")).isZero();
    assertThat(out.toString()).contains("first", "later", "Floors met: 0 of 1");
  }

  @Test
  void selectsRowsByNameOrFamilyAndSucceedsBelowAFloor() {
    List<Group> groups =
        List.of(
            slow("a-x", "first", "dna"), slow("ab", "middle", "dna"), slow("c", "third", "dna"));
    assertThat(run(groups, "--only", "a,c", "dna")).isZero();
    assertThat(out.toString())
        .contains("first", "third", "dna: 2,000 bytes", "Floors met: 0 of 2")
        .doesNotContain("middle");
  }

  @Test
  void aGroupTakesEitherFilesOrDirectories() throws IOException {
    Path tree = Files.createDirectory(folder.resolve("tree.d"));
    Files.write(tree.resolve("file"), new byte[3000]);
    RowGroup.OnDirectory listing = (trial, rows) -> rows.accept(Row.alone("listed", 1));
    List<Group> groups = List.of(slow("a", "first", "dna"), new Group("b", listing, Set.of()));
    assertThat(run(groups, "tree")).isZero();
    assertThat(out.toString()).contains("tree.d: 3,000", "listed").doesNotContain("first", "Skip");
    assertThat(run(groups, "--only", "a,b", tree.toString(), "dna")).isZero();
    assertThat(out.toString()).contains("a on tree.d: it takes a file", "b on dna: it takes a dir");
  }

  @Test
  void aDisagreementFailsTheRun() {
    RowGroup faulty =
        (trial, rows) -> {
          rows.accept(Row.alone("earlier", 1));
          Sides.once(trial.corpus().file(), text -> new Reading(1, 1), text -> new Reading(1, 2));
        };
    assertThat(run(List.of(new Group("faulty", faulty, Set.of())), "dna")).isEqualTo(1);
    assertThat(out.toString()).contains("earlier");
    assertThat(err.toString()).startsWith("bench: faulty on dna: the answers differ");
  }

  @Test
  void skipsSdslOnAZeroByte() {
    assertThat(run(Group.ALL, "--only", "fm", "dna")).isZero();
    assertThat(out.toString().lines().filter(line -> line.contains("SDSL refuses"))).hasSize(6);
  }

  @Test
  void namesTheWayOutOfBadInput() throws IOException {
    Path tiny = Files.writeString(folder.resolve("tiny"), "abc");
    assertThat(run(Group.ALL, "--only", "srot", "dna")).isEqualTo(2);
    assertThat(run(Group.ALL, folder.resolve("absent").toString())).isEqualTo(2);
    assertThat(run(Group.ALL, tiny.toString())).isEqualTo(2);
    assertThat(err.toString())
        .hasLineCount(3)
        .containsSubsequence("choose from sort", "one of dna, english", "at least 1000 bytes");
  }

  @Test
  void saysWhatToInstallWithoutACompiler() {
    PeerProgram program = new PeerProgram(folder.resolve("absent").toString(), folder);
    assertThatThrownBy(program::executable).hasMessageContaining("apt-get install g++ libsdsl-dev");
  }

  @Test
  void plotsTheCountsUnlessAnIndexOnlyLocates() throws IOException {
    RowGroup querying =
        (trial, rows) -> {
          trial.plot().counts().pajar("ours", 0.5, 1);
          trial.plot().counts().peer("theirs", 1, 4);
          trial.plot().counts().peer("theirs", 1, 5);
          trial.plot().locates().pajar(trial.corpus().name().equals("dna") ? "ours" : "new", 1, 1);
        };
    Path other = Files.write(folder.resolve("other"), new byte[2000]);
    Path plot = folder.resolve("plots/plot.svg");
    List<Group> groups = List.of(new Group("query", querying, Set.of()));

    assertThat(run(groups, "--plot", plot.toString(), "dna", other.toString())).isZero();
    assertThat(Files.readString(plot))
        .containsSubsequence(">Count on dna<", ">ours<", ">Locate on other<", ">new<")
        .containsOnlyOnce(">theirs<");
  }

  @Test
  void saysWhenThereIsNothingToPlot() {
    Path plot = folder.resolve("plot.svg");
    assertThat(run(List.of(slow("a", "first", "dna")), "--plot", plot.toString(), "dna"))
        .isEqualTo(2);
    assertThat(err.toString()).contains("nothing to plot");
    assertThat(plot).doesNotExist();
  }
}
