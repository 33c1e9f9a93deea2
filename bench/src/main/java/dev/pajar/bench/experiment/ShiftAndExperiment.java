package dev.pajar.bench.experiment;

import com.google.common.primitives.Bytes;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.bench.Checksum;
import dev.pajar.bench.Contender;
import dev.pajar.bench.Operations;
import dev.pajar.bench.Reading;
import dev.pajar.bench.corpus.Sampler;
import dev.pajar.compare.internal.plot.Axis;
import dev.pajar.online.Finder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/**
 * Locating with {@code shift-and} and with {@code naive}, compiling included, for patterns that are
 * uniformly random strings over the text's alphabet. Each pattern is a round.
 */
final class ShiftAndExperiment implements Experiment {
  private static final List<String> ALGORITHMS = List.of("shift-and", "naive");
  private static final int PATTERNS = 1000;

  @Override
  public void run(Setup setup, Figure figure) throws IOException {
    String variable = "bytes of pattern";
    Figure.Panel<String> each = figure.boxes("Time for each pattern", variable, Axis.linear("ms"));
    Figure.Panel<Long> all =
        figure.lines("Time for all the patterns", Axis.log(variable), Axis.linear("s"));
    Text text = setup.text();
    byte[] alphabet = alphabet(text);
    List<Contender<byte[]>> contenders =
        ALGORITHMS.stream().map(name -> locating(name, text)).toList();
    Random random = new Random(1);
    for (int length = 4; length <= Long.SIZE; length *= 2) {
      List<byte[]> patterns = new ArrayList<>();
      // A long random pattern hardly ever occurs, so the warm-up checks one that does.
      patterns.add(new Sampler(text).pattern(length));
      for (int i = 0; i < setup.scaled(PATTERNS); i++) {
        patterns.add(randomString(alphabet, length, random));
      }
      List<Sample> micros = setup.micros(patterns, contenders);
      for (int i = 0; i < ALGORITHMS.size(); i++) {
        each.add(ALGORITHMS.get(i), Integer.toString(length), micros.get(i).over(1e3));
        all.add(ALGORITHMS.get(i), (long) length, Sample.of(micros.get(i).sum() / 1e6));
      }
    }
  }

  private static Contender<byte[]> locating(String name, Text text) {
    PatternIndex algorithm = PatternIndex.named(name);
    return Contender.named(
        name,
        pattern ->
            Reading.of(
                () -> Finder.builder().algorithm(algorithm).add(pattern).build().locate(text),
                Checksum::of));
  }

  private static byte[] alphabet(Text text) {
    BitSet seen = new BitSet();
    Operations.forEachChunk(
        text,
        chunk -> {
          for (byte value : chunk) {
            seen.set(Byte.toUnsignedInt(value));
          }
        });
    return Bytes.toArray(seen.stream().boxed().toList());
  }

  private static byte[] randomString(byte[] alphabet, int length, Random random) {
    byte[] string = new byte[length];
    for (int i = 0; i < length; i++) {
      string[i] = alphabet[random.nextInt(alphabet.length)];
    }
    return string;
  }
}
