package dev.pajar.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import dev.pajar.Line;
import dev.pajar.LineView;
import dev.pajar.PatternIndex;
import dev.pajar.Plan;
import dev.pajar.Query;
import dev.pajar.Searchable;
import dev.pajar.Text;
import dev.pajar.spi.Costs;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plans that real providers get, seen through the public API and the command. */
class PlanTest {
  private static final int FILES = 40;
  private static final Map<String, DocumentIndex> INDEXES = new ConcurrentHashMap<>();

  @TempDir Path folder;

  /** Versions of a text of common words, of which one has two rare lines. */
  private static DocumentIndex index(String algorithm) {
    return INDEXES.computeIfAbsent(
        algorithm,
        name -> {
          Random random = new Random(1);
          StringBuilder text = new StringBuilder();
          for (int line = 0; line < 2000; line++) {
            text.append("static struct item").append(random.nextInt(5000)).append(" next;\n");
          }
          DocumentIndex.Builder builder = DocumentIndex.builder();
          for (int file = 0; file < FILES; file++) {
            builder.add(
                "d/" + file,
                Text.of(text + (file == 30 ? "Xa_trylock_irq(x);\ncall 555-0199\n" : "")));
          }
          return builder.build(PatternIndex.named(name));
        });
  }

  private static List<String> plans(String algorithm, Query query, LineView view, int lines) {
    List<String> plans = new ArrayList<>();
    List<Line> found = new ArrayList<>();
    assertThat(
            index(algorithm)
                .lines(query.onPlan(plan -> plans.add(plan.toString())), view, found::add))
        .isTrue();
    assertThat(found).hasSize(lines);
    return plans;
  }

  @ParameterizedTest
  @ValueSource(strings = {"fm", "r-index", "hybrid", "suffix-array", "trigram"})
  void aRareLiteralSparesTheRestOfTheText(String algorithm) {
    for (Query query :
        List.of(
            Query.regex("xa_(try)?lock_[a-z]+\\(").ignoreCase(),
            Query.regex("stat.*never|trylock"),
            Query.of("call").wholeWords(),
            Query.of("call 555-0199").wholeLines(),
            Query.of("Xa_trilock_irq").edits(1))) {
      assertThat(plans(algorithm, query, LineView.whole(), 1))
          .singleElement()
          .asString()
          .containsPattern("about \\d{1,2} (places|matches)|literals: about \\d\\d?,\\d{3} of");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fm", "r-index"})
  void anExpressionWithNoLiteralIsWalked(String algorithm) {
    assertThat(plans(algorithm, Query.regex("[0-9]{3}[^a-z0-9 ][0-9]{4}"), LineView.whole(), 1))
        .last()
        .asString()
        .startsWith("walk the automaton")
        .endsWith("about 1 places");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fm", "r-index", "hybrid"})
  void aFirstPageOfAFrequentWordIsReadFromTheStart(String algorithm) {
    for (Query query :
        List.of(
            Query.of("struct"),
            Query.regex("[a-z]+t").within("d/3*"),
            Query.of("struct").andNot(Query.of("trylock")))) {
      assertThat(plans(algorithm, query, LineView.whole().limit(20), 20))
          .anyMatch(plan -> plan.startsWith("scan up to the first"))
          .allMatch(plan -> plan.startsWith("scan up to") || plan.startsWith("for a condition"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fm", "r-index", "hybrid"})
  void allTheTextIsDecodedAndOneDocumentExtracted(String algorithm) {
    Query inverted = Query.of("struct").invert();
    assertThat(plans(algorithm, inverted, LineView.whole(), 2))
        .last()
        .asString()
        .startsWith("decode all");
    assertThat(plans(algorithm, inverted.within("30"), LineView.whole(), 2))
        .last()
        .asString()
        .endsWith("in 1 document");
  }

  @Test
  void aChromosomeIsReadOnlyWhereItMayMatch() {
    StringBuilder bases = new StringBuilder();
    new Random(2).ints(2_000_000, 0, 4).forEach(base -> bases.append("ACGT".charAt(base)));
    DocumentIndex index =
        DocumentIndex.builder()
            .addSequence("c", Text.of(bases.toString()))
            .build(PatternIndex.named("fm"));
    List<String> plans = new ArrayList<>();
    Consumer<Plan> noting = plan -> plans.add(plan.toString().split(" ")[0]);
    assertThat(
            index.countLines(Query.of(bases.substring(900_000, 900_030)).edits(1).onPlan(noting)))
        .isEqualTo(1);
    assertThat(index.matches(Query.regex("A[CG]").onPlan(noting), match -> false)).isFalse();
    assertThat(plans).containsExactly("locate", "extract");
  }

  @Test
  void aFilterIsAskedOnceAndOnlyAboutDocumentsThatMayMatch() {
    for (String algorithm : List.of("fm", "trigram")) {
      List<Integer> asked = new ArrayList<>();
      plans(
          algorithm,
          Query.regex("try(lock)+").where(each -> asked.add(each.number())),
          LineView.whole(),
          1);
      assertThat(asked).contains(30).isSubsetOf(30, 31).doesNotHaveDuplicates();
    }
  }

  @Test
  void pagesFollowOneAnotherAcrossIndexes() {
    Searchable both = Searchable.union(List.of(index("fm"), index("trigram")));
    Query query = Query.regex("item49[0-9]{2} ");
    List<Line> paged = new ArrayList<>();
    LineView view = LineView.whole().limit(333);
    for (int before = -1; before < paged.size(); ) {
      before = paged.size();
      both.lines(query, view, paged::add);
      Line last = paged.get(paged.size() - 1);
      view = view.after(last.document(), last.number());
    }
    assertThat(paged)
        .hasSizeGreaterThan(2000)
        .isEqualTo(both.lines(query))
        .hasSize((int) both.countLines(query));
    LineView foreign = view.after(new Document(0, "other", 1), 1);
    assertThatThrownBy(() -> both.lines(query, foreign, paged::add))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aDocumentIsFoundByNameAndALineByOffset() {
    Searchable both = Searchable.union(List.of(index("fm"), index("trigram")));
    assertThat(both.document("absent")).isEmpty();
    assertThat(both.document("d/30").orElseThrow().number()).isEqualTo(30);
    Line line = both.lines("call").get(1);
    for (long offset : new long[] {line.offset(), line.offset() + line.length()}) {
      assertThat(both.lineAt(line.document(), offset)).isEqualTo(line);
    }
    assertThatThrownBy(() -> both.lineAt(line.document(), line.document().length()))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void explainPrintsPlansOnStandardErrorAlone() throws IOException {
    Path text = Files.writeString(folder.resolve("text"), "hay\nneedle\n");
    Path index = folder.resolve("index");
    index("fm").save(index);
    Run.Result result = Run.pajar("search", "--explain", "-h", "-E", "5{3}-|ne+dle", index, text);
    assertThat(result.out()).isEqualTo("2002:call 555-0199\n2:needle\n");
    assertThat(result.err().lines())
        .satisfiesExactly(
            line -> assertThat(line).matches("pajar: plan: locate \"555-\".* ms"),
            line -> assertThat(line).endsWith("which has no index"));
    Run.pajar("count", "-E", "5{3}-", index).prints("1\n");
  }

  @Test
  void aSlowPlanIsAnnouncedOnceWithAQuickAlgorithm() {
    PatternIndex slow =
        new PatternIndex() {
          @Override
          public String name() {
            return "slow";
          }

          @Override
          public Engine open(Sections sections, int version) {
            return new Engine() {
              @Override
              public Cursor locate(byte[] pattern) {
                throw new AssertionError("an inverted search locates nothing");
              }

              @Override
              public void extract(long from, byte[] into, int offset, int length) {
                sections.storage("text").read(from, into, offset, length);
              }

              @Override
              public Optional<Costs> costs() {
                return Optional.of(new Costs(1e9, 1e9, 1e6));
              }
            };
          }
        };
    DocumentIndex index =
        DocumentIndex.builder().add("d", Text.of("hay\n".repeat(1000))).build(slow);
    List<String> told = new ArrayList<>();
    Query query =
        Query.of("needle").invert().onPlan(new PlanReport(/* explains= */ false, told::add));
    assertThat(index.countLines(query) + index.countLines(query)).isEqualTo(2000);
    assertThat(told).singleElement().asString().contains("about 4 s", "-a trigram");
  }
}
