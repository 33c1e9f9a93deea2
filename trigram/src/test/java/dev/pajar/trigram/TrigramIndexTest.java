package dev.pajar.trigram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Searcher;
import dev.pajar.Text;
import dev.pajar.internal.store.StoredIndex;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Literals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrigramIndexTest {
  private static final PatternIndex TRIGRAM = PatternIndex.named("trigram");

  private static long candidateBytes(Engine engine, Literals literals) {
    long[] bytes = {0};
    engine
        .candidates()
        .orElseThrow()
        .blocks(literals)
        .forEachRemaining(block -> bytes[0] += block.to() - block.from());
    return bytes[0];
  }

  private static Literals literal(String text) {
    return new Literals.Literal(text.getBytes(UTF_8));
  }

  private static String log(int lines) {
    Random random = new Random(1);
    StringBuilder log = new StringBuilder();
    for (int line = 0; line < lines; line++) {
      log.append("trace=")
          .append(HexFormat.of().toHexDigits(random.nextLong()))
          .append(HexFormat.of().toHexDigits(random.nextLong()))
          .append('\n');
    }
    return log.toString();
  }

  @Test
  void identifiersStaySelectiveWhereEveryBlockHasNearlyEveryTrigram() {
    String log = log(100_000);
    Engine engine = StoredIndex.build(TRIGRAM, Text.of(log), Options.defaults()).engine();
    assertThat(candidateBytes(engine, literal("3fa"))).isGreaterThan(log.length() * 9L / 10);
    long ofEight = 0;
    long ofSixteen = 0;
    for (int line = 0; line < 100; line++) {
      int at = 39 * 997 * line + 10;
      ofEight += candidateBytes(engine, literal(log.substring(at, at + 8)));
      ofSixteen +=
          candidateBytes(engine, literal(log.substring(at, at + 16).toUpperCase(Locale.ROOT)));
    }
    assertThat(ofEight / 100).isLessThan(log.length() / 20);
    assertThat(ofSixteen / 100).isBetween(16_000L, 20_000L);
  }

  @Test
  void literalsMustShareABlockUnlessItCutsALine() {
    String hay = "some hay\n".repeat(10_000);
    Literals both = new Literals.And(List.of(literal("needle"), literal("thread")));
    assertThat(
            candidateBytes(
                StoredIndex.build(TRIGRAM, Text.of("needle\n" + hay + "thread"), Options.defaults())
                    .engine(),
                both))
        .isZero();
    assertThat(
            candidateBytes(
                StoredIndex.build(
                        TRIGRAM,
                        Text.of("needle" + hay.replace('\n', ' ') + "thread"),
                        Options.defaults())
                    .engine(),
                both))
        .isBetween(1L, 20_000L);
  }

  @Test
  void aZeroByteIsLookedUp() {
    String hay = "some hay\n".repeat(10_000);
    Engine engine =
        StoredIndex.build(TRIGRAM, Text.of(hay + "\0" + hay), Options.defaults()).engine();
    assertThat(candidateBytes(engine, literal("\0"))).isBetween(1L, 40_000L);
  }

  @Test
  void aBuildIsRefusedWithANeedThatSuffices() {
    Text text = Text.of(log(300_000));
    long[] needed = {0};
    assertThatThrownBy(() -> TRIGRAM.build(text, Options.defaults().memory(20 << 20)))
        .isInstanceOfSatisfying(InsufficientMemoryException.class, e -> needed[0] = e.needed());
    assertThat(needed[0]).isLessThan(10 * text.length());
    assertThat(TRIGRAM.build(text, Options.defaults().memory(needed[0])).count("trace="))
        .isEqualTo(300_000);
  }

  @Test
  @Tag("slow")
  void aTextMayBeLongerThanAnArray(@TempDir Path folder) throws IOException {
    byte[] hay = "hay and more hay\n".repeat(4000).getBytes(UTF_8);
    byte[] needle = "needle".getBytes(UTF_8);
    long[] needles = {5, (1L << 31) - 3, (1L << 32) + 9};
    Text text =
        new Text() {
          @Override
          public long length() {
            return (1L << 32) + 100_000;
          }

          @Override
          public void read(long from, byte[] into, int offset, int length) {
            for (int done = 0, step; done < length; done += step) {
              int at = (int) ((from + done) % hay.length);
              step = Math.min(length - done, hay.length - at);
              System.arraycopy(hay, at, into, offset + done, step);
            }
            for (long start : needles) {
              for (long at = Math.max(from, start);
                  at < Math.min(from + length, start + needle.length);
                  at++) {
                into[offset + (int) (at - from)] = needle[(int) (at - start)];
              }
            }
          }
        };
    TRIGRAM.build(text).save(folder.resolve("index"));
    try (Searcher searcher = Searcher.open(folder.resolve("index"))) {
      assertThat(searcher.locate(needle)).isEqualTo(needles);
      assertThat(searcher.extract((1L << 32) - 50, 100))
          .isEqualTo(text.slice((1L << 32) - 50, 100).toByteArray());
    }
  }
}
