package dev.pajar.internal.pattern;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.internal.pattern.MatchOptions.Mode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LazyDfaTest {
  private static final MatchOptions REGEX = MatchOptions.NONE.with(Mode.REGEX);

  /**
   * The first has 2^12 states, and the last more kinds of wide character than there are columns.
   */
  @ParameterizedTest
  @ValueSource(strings = {"a[ab]{12}é?$", "^(a|b|ab){3,40}\\b", "[ab]абв|где|жзи|йкл|мно|прс|т.у"})
  void anyCacheGivesTheStatesOfTheSimulation(String expression) {
    PositionAutomaton positions = new PositionAutomaton(REGEX);
    Surroundings.add(
        new PatternSet(List.of(expression.getBytes(UTF_8)), REGEX).expression(0), false, positions);
    Random random = new Random(3);
    List<String> pieces =
        List.of(
            "a",
            "b",
            "a",
            "b",
            "ab",
            "ba",
            "aab",
            "bbab",
            "\n",
            "é",
            "абвгде",
            "жзийкл",
            "мнопрстуу");
    for (int cacheBytes : new int[] {0, 2000, 50_000, LazyDfa.CACHE_BYTES}) {
      WideSimulation plain = new WideSimulation(positions, positions.edges());
      LazyDfa dfa = new LazyDfa(plain.fresh(), cacheBytes);
      int accepted = 0;
      for (int round = 0; round < 20_000; round++) {
        String piece = pieces.get(random.nextInt(random.nextInt(4) == 0 ? pieces.size() : 8));
        byte[] bytes = piece.getBytes(UTF_8);
        for (int at = 0; at < piece.length(); ) {
          int stop = bytes[0] < 0 ? at + 1 : dfa.run(bytes, at, bytes.length);
          boolean accepts = false;
          for (int i = at; i < stop; i++) {
            assertThat(accepts).as("a run went past a match").isFalse();
            accepts = plain.step(piece.charAt(i));
          }
          if (bytes[0] < 0) {
            assertThat(dfa.step(piece.charAt(at))).isEqualTo(accepts);
          }
          assertThat(dfa.nextAccepting(0)).isEqualTo(plain.nextAccepting(0));
          accepted += accepts ? 1 : 0;
          at = stop;
        }
        if (random.nextInt(500) == 0) {
          plain.reset();
          dfa.reset();
        }
      }
      assertThat(accepted).isGreaterThan(20);
    }
  }
}
