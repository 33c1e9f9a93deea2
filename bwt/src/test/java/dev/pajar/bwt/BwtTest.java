package dev.pajar.bwt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import dev.pajar.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BwtTest {
  private static final Text LONG = Text.of("abracadabra, ".repeat(500_000));

  @ParameterizedTest
  @ValueSource(strings = {"auto", "sorted", "direct", "direct-plain", "parsed"})
  void knownTransforms(String construction) {
    Options options = Options.defaults().set("construction", construction);
    assertThat(show(Bwt.of(Text.of("mississippi"), options))).isEqualTo("ipssm$pissii");
    assertThat(show(Bwt.of(Text.of("a"), options))).isEqualTo("a$");
    assertThat(show(Bwt.of(Text.of(""), options))).isEqualTo("$");
  }

  @Test
  void theFastestConstructionThatFitsIsTaken() {
    assertThat(Bwt.of(LONG, Options.defaults()).profile())
        .extracting(PhaseCost::name)
        .contains("sorting suffixes");
    long limit = 5 * LONG.length();
    assertThat(Bwt.of(LONG, Options.defaults().memory(limit)).profile())
        .allMatch(cost -> cost.peakBytes() < limit)
        .extracting(PhaseCost::name)
        .contains("inducing L suffixes");
  }

  @Test
  void aLongTextIsParsedOnlyIfItIsRepetitive() {
    byte[] bytes = new byte[9_000_000];
    new Random(1).nextBytes(bytes);
    Set<String> phases = ConcurrentHashMap.newKeySet();
    Bwt.of(Text.of(bytes), Options.defaults().progress((phase, done, all) -> phases.add(phase)));
    assertThat(phases).contains("sorting suffixes").doesNotContain("parsing");
    for (int at = 500_000; at < bytes.length; at++) {
      bytes[at] = at % 10_007 == 0 ? bytes[at] : bytes[at - 500_000];
    }
    Bwt parsed = Bwt.of(Text.of(bytes), Options.defaults());
    assertThat(parsed.profile()).extracting(PhaseCost::name).contains("sorting the dictionary");
    assertThat(Arrays.mismatch(parsed.invert(Options.defaults()).toByteArray(), bytes))
        .isNegative();
  }

  @Test
  void aRefusalComesBeforeTheWorkAndNamesASizeThatIsEnough() {
    List<String> phases = new ArrayList<>();
    Options tight =
        Options.defaults().memory(1000).progress((phase, done, all) -> phases.add(phase));
    long needed =
        assertThrows(InsufficientMemoryException.class, () -> Bwt.of(LONG, tight)).needed();
    assertThat(phases).containsOnly("surveying the text");
    assertThat(Bwt.of(LONG, tight.memory(needed)).bytes().length()).isEqualTo(LONG.length());
  }

  @Test
  void theBytesOfASavedTransformOpenWithNoFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("saved");
    Bwt.of(Text.of("mississippi"), Options.defaults()).saveRunLength(file);
    Text saved = Text.of(Files.readAllBytes(file));
    assertThat(Bwt.isSaved(saved)).isTrue();
    assertThat(Bwt.isSaved(Text.of("ipssmpissii"))).isFalse();
    assertThat(show(Bwt.open("piped", saved))).isEqualTo("ipssm$pissii");
    assertThatThrownBy(() -> Bwt.open("piped", saved.slice(0, saved.length() - 1)))
        .hasMessageStartingWith("piped: damaged transform");
  }

  private static String show(Bwt bwt) {
    return new StringBuilder(new String(bwt.bytes().toByteArray(), UTF_8))
        .insert((int) bwt.primary(), '$')
        .toString();
  }
}
