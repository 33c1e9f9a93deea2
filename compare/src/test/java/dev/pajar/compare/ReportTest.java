package dev.pajar.compare;

import static dev.pajar.compare.Operation.COUNT;
import static dev.pajar.compare.Operation.EXTRACT;
import static dev.pajar.compare.Operation.LOCATE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What follows from given figures, and how it is shown. */
class ReportTest {
  private static final Row SCAN = row("scan", true, 0, 1000, 1e-2);
  private static final Row SLOW_SCAN = row("slow", true, 0, 1000, 1e-1);
  private static final Row LARGE = row("large", false, 1, 4000, 1e-6);
  private static final Row MEDIUM = row("medium", false, 2, 800, 1e-5);
  private static final Row SMALL = row("small", false, 4, 500, 1e-3);

  @TempDir Path folder;

  @Test
  void theBreakEvenIsTheFirstNumberOfQueriesAtWhichTheIndexIsAhead() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      double build = random.nextDouble();
      double query = random.nextDouble() * 0.02;
      Row index = row("index", false, build, 1, query);
      long first = 1;
      while (query < 1e-2 && build + first * query > first * 1e-2) {
        first++;
      }
      assertThat(report("in", index, SLOW_SCAN, SCAN).breakEven(index, COUNT).orElse(-1))
          .isEqualTo(query < 1e-2 ? first : -1);
    }
    assertThat(report("in", LARGE).breakEven(LARGE, COUNT)).isEmpty();
  }

  @Test
  void theRecommendationFollowsFromTheFigures() {
    assertThat(Advice.of(report("in", LARGE, MEDIUM, SMALL, SLOW_SCAN, SCAN)))
        .containsExactly(
            "For a count, use -a medium (10.0 µs). The fastest is -a large (1.00 µs), in 5.00 times the space.",
            "For a locate, use -a medium (10.0 µs). The fastest is -a large (1.00 µs), in 5.00 times the space.",
            "The smallest index is small: 0.625 of the space of medium, for 100 times the query time.",
            "Use medium, the fastest index within twice the size of the smallest."
                + " For fewer than 201 counts, use scan.");
    Row tiny = row("tiny", false, 9, 50, 1e-3);
    assertThat(choice(report("in", LARGE, MEDIUM, tiny, SCAN))).contains(tiny);
    Row useless = row("useless", false, 9, 50, 1);
    assertThat(choice(report("in", MEDIUM, useless, SCAN))).contains(MEDIUM);
    assertThat(Advice.of(report("in", useless, SLOW_SCAN, SCAN)))
        .containsExactly(
            "For a count, use -a scan (10.0 ms).",
            "For a locate, use -a scan (10.0 ms).",
            "The smallest index is useless: 0.0500 of the space of scan, for 100 times the query time.",
            "Use scan, at 10.0 ms a count: no index is twice as fast at a count and a locate.");
    Row marginal = row("marginal", false, 9, 50, 9e-3);
    assertThat(Advice.of(report("in", marginal, MEDIUM, LARGE, SCAN)))
        .last()
        .asString()
        .startsWith("Use medium, the smallest index that pays.");
    Row wrong = tiny.with(tiny.figures().ended(Status.WRONG, "lies"));
    assertThat(choice(report("in", MEDIUM, wrong, SCAN))).contains(MEDIUM);
  }

  @Test
  void aBaselineIsAdvisedOnlyIfItIsNotablyFasterThanScan() {
    assertThat(choice(report("in", row("close", true, 0, 1000, 9e-3), SCAN))).contains(SCAN);
    Row ahead = row("ahead", true, 0, 1000, 7e-3);
    assertThat(choice(report("in", ahead, SCAN))).contains(ahead);
  }

  @Test
  void anIndexThatOnlyCountsFastIsMentioned() {
    Map<Operation, Figures.Timing> timings = new EnumMap<>(MEDIUM.figures().timings());
    timings.put(LOCATE, new Figures.Timing(1, 1e6, List.of(1L)));
    Row index = MEDIUM.with(new Figures(Status.OK, "", MEDIUM.figures().build(), timings));
    List<String> advice = Advice.of(report("in", index, SCAN));
    assertThat(advice.get(0)).isEqualTo("For a count, use -a medium (10.0 µs).");
    assertThat(advice.get(advice.size() - 1)).startsWith("Use scan");
  }

  @Test
  void onlyAnswersThatTwoGaveCountAsAgreed() {
    Row one = answering("one", List.of(1L), 0, 0);
    Row two = answering("two", List.of(1L, 2L), 0, 0);
    Row three = answering("three", List.of(1L, 2L, 3L), 0, 0);
    assertThat(report("in", three, one, two).agreement())
        .endsWith("on 2 counts, 1 locate and 1 extract. All ran 1 count, 1 locate and 1 extract.");
    assertThat(report("in", three, two).agreement())
        .endsWith("agree on 2 counts, 1 locate and 1 extract.");
    assertThat(report("in", three).agreement()).startsWith("No answer was checked");
  }

  @Test
  void theRefereeBelievesTheTextAndNotTheMajority() throws IOException {
    Path text = Files.writeString(folder.resolve("text"), "abracadabra");
    Queries queries = new Queries(List.of(bytes("abra"), bytes("\n")), List.of(4L), 3, Map.of());
    Workload workload =
        new Workload("in", text, Text.map(text), outline("abracadabra"), 11, queries, false);
    long positions = Answers.digest(new long[] {0, 7});
    long slice = Answers.digest(bytes("cad"));
    List<Row> rows =
        List.of(
            answering("a", List.of(2L, 1L), positions, slice),
            answering("b", List.of(2L, 1L), positions, slice),
            answering("right", List.of(2L, 0L), positions, slice),
            answering("slow", List.of(2L), positions, slice),
            answering("c", List.of(2L), Answers.digest(new long[] {0, 6}), slice),
            answering("d", List.of(2L), positions, Answers.digest(bytes("cae"))));
    assertThat(new Report(workload, 1, Referee.judge(rows, workload)).disagreements())
        .containsExactly(
            "a counts 1 of '\\x0a', where there are 0",
            "b counts 1 of '\\x0a', where there are 0",
            "c gives wrong positions for 'abra'",
            "d extracts wrong bytes from position 4");
  }

  @Test
  void theColumnsArePermanent() {
    assertThat(Records.csv(report("my data", MEDIUM, SCAN)).lines())
        .containsExactly(
            "algorithm,kind,status,recommended,build_seconds,peak_resident_bytes,index_bytes,"
                + "count_seconds,count_queries,locate_seconds,locate_queries,extract_seconds,"
                + "extract_queries,occurrences_per_locate,break_even_counts,break_even_locates,"
                + "note,input,documents,text_bytes,patterns,sampled,extract_bytes,threads,"
                + "settings,lines_seconds,lines_queries,page_seconds,page_queries,expression_seconds,"
                + "expression_queries,mismatches_seconds,mismatches_queries,recommended_for",
            "medium,index,ok,true,2,9000,800,0.00001,1,0.00001,1,0.00001,1,1.5,201,201,,"
                + "\"my data\",1,1000,1,true,100,2,,,,,,,,,,\"count locate\"",
            "scan,scan,ok,false,0,9000,1000,0.01,1,0.01,1,0.01,1,1.5,,,,\"my data\",1,1000,1,true,100,2,,,,,,,,,,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "  =1", "\uFF1D1"})
  void noCellIsAFormula(String name) {
    String csv = Records.csv(report(name, row(name, false, 1, 1, 1)));
    assertThat(csv).contains("\n\"'" + name + "\",index,", ",\"'" + name + "\",1,");
  }

  @Test
  void noNameBreaksARow() {
    assertThat(Records.csv(report("\t=a,\"b\"\r\n=c;=d", SCAN)))
        .hasLineCount(2)
        .contains(",\"\\x09=a,\"\"b\"\"\\x0d\\x0a=c;'=d\",1,");
  }

  @Test
  void namesStayTextInThePage() {
    String name = "</title></svg><script>x</script><img src=x onerror='y'>&amp;%s\"\033";
    Row index = row(name, false, 1, 500, 1e-6);
    Row failed = new Row(new Variant(name), false, Figures.NONE.ended(Status.FAILED, name));
    Row wrong = index.with(index.figures().ended(Status.WRONG, name));
    String page = Page.of(report(name, index, failed, wrong, SCAN));
    assertThat(page)
        .doesNotContain("<script", "<img", "'y'", "\033", "href", "url(")
        .contains("&lt;script&gt;x", "&amp;amp;%s", "Space against time", "Size by part")
        .containsOnlyOnce("</title>\n");
    assertThat(page.split("</svg>", -1)).hasSize(page.split("<svg ", -1).length);
  }

  @Test
  void figuresHaveThreeDigits() {
    assertThat(Units.time(999.6e-6)).isEqualTo("1.00 ms");
    assertThat(Units.time(12e-9)).isEqualTo("12.0 ns");
    assertThat(Units.time(4321)).isEqualTo("4320 s");
    assertThat(Units.size(18)).isEqualTo("18 B");
    assertThat(Units.size(250_000_000)).isEqualTo("250 MB");
    assertThat(Units.number(0)).isEqualTo("0");
    assertThat(Units.number(0.04812)).isEqualTo("0.0481");
  }

  @Test
  void eachQuestionHasItsOwnChoiceAmongThoseThatAnsweredIt() throws IOException {
    Row compact = new Row(new Variant("fm", Map.of("layout", "compact")), false, MEDIUM.figures());
    List<Row> rows =
        List.of(
            asked(asked(compact, Operation.LINES, 1e-4, 0), Operation.PAGE, 1, 0),
            SMALL,
            asked(asked(SCAN, Operation.LINES, 1e-2, 0), Operation.PAGE, 1e-3, 0));
    Report report = new Report(workload(), 1, rows);
    assertThat(report.conclusions())
        .contains(
            "For lines, use -a fm --set layout=compact (100 µs).",
            "For a first page, use -a scan (1.00 ms).")
        .noneMatch(line -> line.startsWith("For an expression"));
    assertThat(report.table()).containsPattern("\nfm layout=compact +100 µs +1.00 s +out of time");
    assertThat(report.html()).contains(">fm layout=compact</th><td>100 µs", "compact</text>");
    assertThat(report.records().get(0))
        .containsEntry("algorithm", "fm")
        .containsEntry("settings", "layout=compact")
        .containsEntry("mismatches_seconds", null)
        .containsEntry("recommended_for", "count locate lines");
  }

  @Test
  void theRefereeChecksEveryQuestion() throws IOException {
    Workload workload = workload();
    try (Subject plain =
        Subject.build(
            PatternIndex.named("naive"), workload.text(), workload.outline(), Options.defaults())) {
      for (Operation question : Operation.QUESTIONS) {
        long right = Answers.digest(question.ask(plain, workload.queries(), 0));
        List<Row> rows =
            List.of(asked(LARGE, question, 1, right + 1), SMALL, asked(SCAN, question, 1, right));
        assertThat(new Report(workload, 1, Referee.judge(rows, workload)).disagreements())
            .singleElement()
            .asString()
            .startsWith("large gives a wrong answer for " + question.words());
      }
    }
  }

  private Workload workload() throws IOException {
    DocumentIndex.Builder documents =
        DocumentIndex.builder().add("a", Text.of("abra\ncadabra")).add("b", Text.of("abba"));
    return Workload.of("in", documents, List.of(bytes("abra")), folder.resolve("copy"));
  }

  private static Row asked(Row row, Operation question, double seconds, long answer) {
    return row.with(row.figures().with(question, new Figures.Timing(seconds, 0, List.of(answer))));
  }

  private static Optional<Row> choice(Report report) {
    return Ranking.overall(report).choice();
  }

  private static Outline outline(String text) {
    return new Outline(
        DocumentIndex.builder().add("a", Text.of(text)).build(PatternIndex.named("kmp")));
  }

  private static Report report(String input, Row... rows) {
    Queries queries = new Queries(List.of(bytes("a")), List.of(0L), 100, Map.of());
    return new Report(
        new Workload(input, Path.of("x"), Text.of("x"), outline("x"), 1000, queries, true),
        2,
        List.of(rows));
  }

  private static Row row(String name, boolean scans, double build, long bytes, double query) {
    Map<Operation, Figures.Timing> timings = new EnumMap<>(Operation.class);
    for (Operation operation : Operation.PRIMITIVES) {
      timings.put(operation, new Figures.Timing(query, 1.5, List.of(1L)));
    }
    Figures.Build built = new Figures.Build(build, 9000L, bytes, Map.of(name, bytes));
    return new Row(new Variant(name), scans, new Figures(Status.OK, "", built, timings));
  }

  private static Row answering(String name, List<Long> counts, long positions, long slice) {
    Map<Operation, Figures.Timing> timings =
        Map.of(
            COUNT, new Figures.Timing(1, 0, counts),
            LOCATE, new Figures.Timing(1, 0, List.of(positions)),
            EXTRACT, new Figures.Timing(1, 0, List.of(slice)));
    return new Row(
        new Variant(name), true, new Figures(Status.OK, "", SCAN.figures().build(), timings));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
