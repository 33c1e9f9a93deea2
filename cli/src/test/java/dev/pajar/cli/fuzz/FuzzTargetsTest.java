package dev.pajar.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Runs each target on its seeds. A target throws if what it promises does not hold. It lets any
 * input be refused, so these tests also require that sound inputs are not.
 */
class FuzzTargetsTest {
  @Test
  void zstd() throws IOException {
    for (byte[] seed : ZstdFuzzer.seeds()) {
      ZstdFuzzer.fuzzerTestOneInput(seed);
      assertThat(ZstdFuzzer.decode(seed)).isEqualTo(Zstd.decompress(seed, 1 << 12));
    }
  }

  @Test
  void manifest() throws IOException {
    List<byte[]> seeds = ManifestFuzzer.seeds();
    assertThat(seeds.get(0)).asString().contains("set input.d ", " deleted ", " minus ");
    for (byte[] seed : seeds) {
      assertThat(ManifestFuzzer.answersAll(seed)).isTrue();
    }
  }

  @Test
  void input() throws IOException {
    List<String> documents = new ArrayList<>();
    for (byte[] seed : InputFuzzer.seeds()) {
      InputFuzzer.fuzzerTestOneInput(seed);
      documents.add(InputFuzzer.documents(seed));
    }
    assertThat(documents).doesNotContain("refused", "").contains("a=ACGTNACc=d=GG", "a=ACGTb=A");
    assertThat(InputFuzzer.patterns("ab\ncd\n".getBytes(UTF_8), false)).isEqualTo(2);
    assertThat(InputFuzzer.patterns("ab\nxy\n".getBytes(UTF_8), true)).isZero();
  }

  @Test
  void index() throws IOException {
    Set<Byte> samples = new HashSet<>();
    Set<Byte> refusing = new HashSet<>();
    Set<Byte> answering = new HashSet<>();
    for (byte[] seed : IndexFuzzer.seeds()) {
      samples.add(seed[0]);
      (IndexFuzzer.answersAll(seed) ? answering : refusing).add(seed[0]);
    }
    for (byte sample : samples) {
      assertThat(IndexFuzzer.answersAll(new byte[] {sample}))
          .as("sample %s, unedited", sample)
          .isTrue();
    }
    // In each sample, the edits both do damage that is found and get past the checks of opening.
    assertThat(refusing).isEqualTo(samples);
    assertThat(answering).isEqualTo(samples);
  }
}
