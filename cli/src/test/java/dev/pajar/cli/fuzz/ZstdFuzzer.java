package dev.pajar.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdInputStream;
import dev.pajar.formats.Archives;
import dev.pajar.input.internal.Unpacker;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * The zstd decoder finds damage by its own checks, and agrees with the reference on the rest. It
 * reads whatever the reference encodes.
 */
public final class ZstdFuzzer {
  private static final int MAX_BYTES = 1 << 19;

  private ZstdFuzzer() {}

  static List<byte[]> seeds() {
    Random random = new Random(5);
    List<byte[]> seeds = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      seeds.add(
          Zstd.compress(Archives.text(random, random.nextInt(4000)).getBytes(ISO_8859_1), i / 2));
    }
    return seeds;
  }

  public static void fuzzerInitialize() throws IOException {
    Seeds.write(seeds());
  }

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    checkAsFrames(data);
    checkAsText(data);
  }

  /** Damaged frames may be refused, so only this half can tell a decoder that refuses too much. */
  private static void checkAsText(byte[] text) throws IOException {
    byte[] expected = Arrays.copyOf(text, Math.min(text.length, MAX_BYTES));
    if (!Arrays.equals(decode(Zstd.compress(text, 1 + text.length % 9)), expected)) {
      throw new AssertionError("the reference encoded other bytes");
    }
  }

  static byte[] decode(byte[] frames) throws IOException {
    try (Unpacker.Members members =
        Archives.unpacker("zstd").open(new ByteArrayInputStream(frames))) {
      return members.next().bytes().readNBytes(MAX_BYTES);
    }
  }

  private static void checkAsFrames(byte[] data) {
    byte[] ours;
    try {
      ours = decode(data);
    } catch (IOException refused) {
      if (refused.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      return;
    }
    try (InputStream in = new ZstdInputStream(new ByteArrayInputStream(data))) {
      if (!Arrays.equals(ours, in.readNBytes(MAX_BYTES))) {
        throw new AssertionError("the reference decodes other bytes");
      }
    } catch (IOException refused) {
      // The reference has limits of its own, on windows above all.
    }
  }
}
