package dev.pajar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class Utf8Test {
  private static final String PAIR = Character.toString(0x1D800);

  @Test
  void aPairOfSurrogatesIsFoundAndALoneOneIsRefused() {
    Text text = Text.of("why? " + PAIR);
    try (Searcher searcher = new NaiveIndex().build(text);
        DocumentIndex index = DocumentIndex.builder().add("a", text).build(new NaiveIndex())) {
      assertThat(searcher.locate(PAIR)).containsExactly(5);
      assertThat(index.count(PAIR)).isEqualTo(1);
      List<Consumer<String>> uses =
          List.of(
              Text::of,
              searcher::count,
              searcher::locate,
              index::count,
              index::locate,
              index::documents,
              index::lines);
      String high = PAIR.substring(0, 1);
      String low = PAIR.substring(1);
      for (Consumer<String> use : uses) {
        for (String broken : List.of(high, low, "y" + high + " ", low + high, PAIR + low)) {
          assertThatIllegalArgumentException()
              .isThrownBy(() -> use.accept(broken))
              .withMessageContaining("lone surrogate");
        }
      }
    }
  }
}
