package dev.pajar.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pajar.Document;
import dev.pajar.Query;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.CorpusWriter;
import dev.pajar.internal.query.Planner;
import dev.pajar.internal.query.Strategy;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.results.Layout;
import dev.pajar.internal.results.Route;
import dev.pajar.internal.results.Search;
import dev.pajar.internal.scan.ScanRoute;
import dev.pajar.internal.scan.ScanSettings;
import dev.pajar.internal.scan.Source;
import dev.pajar.internal.scan.Sources;
import dev.pajar.internal.store.DecodingEngine;
import dev.pajar.internal.text.UpperCase;
import dev.pajar.spi.Engine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every plan that an engine allows gives the answers of a scan of the plain text. */
interface RoutesContract {
  /** Common letters in both cases, rare ones, and characters of two to four bytes. */
  String LETTERS = "aaaaaabbbbAB  _-xxxxxxxxyyyyyyyyzzzzzzzzééÉ€😀kK17";

  @Test
  default void everyRouteAnswersAsAScanDoes(Subject subject) {
    Random random = new Random(Long.getLong("pajar.seed", 90));
    Set<String> plans = new HashSet<>();
    Engine engine = subject.engine(Samples.fibonacci(5000));
    for (int round = 0; round < Integer.getInteger("pajar.rounds", 4); round++) {
      List<Text> texts = texts(random, round % 2 == 0 ? 12 : 400);
      List<String> names = IntStream.range(0, texts.size()).mapToObj(SpanCase::name).toList();
      BitSet sequences = new BitSet();
      sequences.set(3, round % 4 == 3);
      Corpus corpus =
          CorpusWriter.build(names, texts, sequences, subject.algorithm(), subject.options());
      for (int i = 0; i < 12; i++) {
        Query query = query(random);
        Search search =
            Access.API.search(
                query.onPlan(
                    plan ->
                        plans.add(
                            plan.toString().split("[ ,]")[0]
                                + plan.toString().contains("around"))));
        Layout layout = layout(random, corpus);
        Threads threads = new Threads(null, 1 + i % 2);
        List<Object> expected = answers(() -> scan(search, names, texts, sequences), layout);
        for (Strategy strategy : strategiesOf(engine)) {
          assertEquals(
              expected,
              answers(() -> new Planner(corpus, threads, search, strategy), layout),
              "round "
                  + round
                  + ", "
                  + strategy
                  + " for "
                  + search.patterns().patterns().stream().map(Oracle::show).toList()
                  + " with "
                  + search.patterns().options()
                  + " and "
                  + layout);
        }
      }
    }
    assertThat(plans).contains("extractfalse", "scanfalse");
    assertThat(plans.contains("locatetrue")).as("seeds").isEqualTo(engine.costs().isPresent());
    assertThat(plans.contains("walktrue") || engine.steps().isEmpty() || engine.costs().isEmpty())
        .as("a walk")
        .isTrue();
    assertThat(plans.contains("decodefalse"))
        .as("decoding")
        .isEqualTo(DecodingEngine.decoding(engine, 1 << 30) != null);
  }

  /** Leaves out those that would only repeat another. */
  private static Set<Strategy> strategiesOf(Engine engine) {
    Set<Strategy> strategies = EnumSet.allOf(Strategy.class);
    if (engine.costs().isEmpty()) {
      strategies.removeAll(List.of(Strategy.LITERALS, Strategy.WALK));
    }
    if (engine.candidates().isEmpty()) {
      strategies.remove(Strategy.CANDIDATES);
    }
    if (DecodingEngine.decoding(engine, 1 << 30) == null) {
      strategies.remove(Strategy.DECODE);
    }
    return strategies;
  }

  /**
   * The last text repeats the first, for indexes that look for copies. One holds bytes that are not
   * UTF-8.
   */
  private static List<Text> texts(Random random, int lineLength) {
    int[] letters = LETTERS.codePoints().toArray();
    List<Text> texts = new ArrayList<>();
    for (int length : new int[] {500, 0, 300, 400, 1}) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < length; i++) {
        boolean endsLine = random.nextInt(lineLength) == 0;
        text.append(
            endsLine
                ? (length == 300 ? "\r\n" : "\n")
                : Character.toString(letters[random.nextInt(letters.length)]));
      }
      byte[] bytes = text.toString().getBytes(UTF_8);
      for (int i = 0; length == 400 && i < 10; i++) {
        bytes[random.nextInt(bytes.length)] = (byte) (0x80 + random.nextInt(0x70));
      }
      texts.add(Text.of(bytes));
    }
    texts.add(texts.get(0));
    return texts;
  }

  private static Query query(Random random) {
    if (random.nextBoolean()) {
      return SpanCase.random(random, List.of()).query();
    }
    String[] parts = {
      "a",
      "b",
      "é",
      "€",
      "k",
      "[ab]",
      "[a-z]",
      "\\d",
      "[^a]",
      ".",
      "(ab|1)",
      "(é|x)?",
      "y+",
      "[xy]{2,3}",
      "\\w*",
      "\\b",
      "(z|_a)+",
      "^",
      "$"
    };
    StringBuilder expression = new StringBuilder();
    for (int left = 2 + random.nextInt(4); left > 0; left--) {
      expression.append(parts[random.nextInt(parts.length - (random.nextInt(4) == 0 ? 0 : 2))]);
    }
    Query query = Query.regex(expression + (random.nextInt(4) == 0 ? "|K7" : ""));
    query = random.nextInt(3) == 0 ? query.ignoreCase() : query;
    return random.nextInt(4) == 0 ? query.ends() : query;
  }

  private static Layout layout(Random random, Corpus corpus) {
    Layout layout = Layout.WHOLE;
    layout =
        random.nextBoolean() ? layout.withContext(random.nextInt(3), random.nextInt(3)) : layout;
    layout = random.nextInt(3) == 0 ? layout.withSnippets(20, 10) : layout;
    layout =
        layout.withLimits(
            random.nextBoolean() ? 1 + random.nextInt(8) : Long.MAX_VALUE,
            random.nextInt(3) == 0 ? 1 + random.nextInt(3) : Long.MAX_VALUE);
    Document resumed = corpus.documents().get(random.nextInt((int) corpus.size()));
    return random.nextInt(3) == 0
        ? layout.resuming(resumed, random.nextInt(1 << random.nextInt(7)))
        : layout;
  }

  private static List<Object> answers(Supplier<Route> routes, Layout layout) {
    List<Object> answers = new ArrayList<>();
    answers.add(Arrays.toString(routes.get().countAll()));
    answers.add(routes.get().countLines());
    answers.add(
        routes
            .get()
            .matches(
                match -> answers.add(match + " " + match.errors() + Oracle.show(match.bytes()))));
    answers.add(routes.get().lines(layout, answers::add));
    answers.add(routes.get().documents(answers::add));
    answers.add(routes.get().documents(document -> answers.add(document) && document.number() < 2));
    answers.add(routes.get().countByDocument(answers::add));
    answers.add(routes.get().countLines(answers::add));
    return answers;
  }

  private static Route scan(Search search, List<String> names, List<Text> texts, BitSet sequences) {
    Iterator<Integer> numbers = IntStream.range(0, texts.size()).iterator();
    Sources sources =
        () -> {
          if (!numbers.hasNext()) {
            return null;
          }
          int number = numbers.next();
          Text text = sequences.get(number) ? new UpperCase(texts.get(number)) : texts.get(number);
          return new Source(text.length()) {
            @Override
            public String name() {
              return names.get(number);
            }

            @Override
            protected boolean isSequence() {
              return sequences.get(number);
            }

            @Override
            protected Reader open() {
              return (position, into, offset, count) -> {
                text.read(position, into, offset, count);
                return count;
              };
            }
          };
        };
    return new ScanRoute(search, sources, ScanSettings.of(null, Threads.ONE, () -> {}));
  }
}
