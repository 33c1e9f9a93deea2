package dev.pajar.bench.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;

/**
 * Generates the logs of a web service from a fixed seed. They are hard for an index of trigrams:
 * there are only 4,096 hexadecimal trigrams, so a small part of the text holds most of them.
 */
public final class Logs {
  private static final long SEED = 1;
  private static final List<String> SERVICES = List.of("gateway", "orders", "billing", "storage");
  private static final List<String> LEVELS = List.of("INFO", "INFO", "INFO", "DEBUG", "WARN");

  private final Random random = new Random(SEED);
  private Instant time = Instant.parse("2024-01-01T00:00:00Z");

  private Logs() {}

  /** Writes files into a directory. Each ends with the request that brings it to its size. */
  public static void write(Path directory, int files, int bytesEach) throws IOException {
    Logs logs = new Logs();
    for (int file = 0; file < files; file++) {
      StringBuilder text = new StringBuilder();
      while (text.length() < bytesEach) {
        logs.appendRequest(text);
      }
      Files.writeString(directory.resolve(String.format(Locale.ROOT, "app-%03d.log", file)), text);
    }
  }

  /** Appends a few lines that share a trace of 32 digits. Each has a span of 16. */
  private void appendRequest(StringBuilder text) {
    String trace = hex(32);
    for (int lines = 1 + random.nextInt(6); lines > 0; lines--) {
      time = time.plusMillis(random.nextInt(20));
      text.append(time).append(' ').append(oneOf(LEVELS)).append(' ').append(oneOf(SERVICES));
      text.append(" trace=").append(trace).append(" span=").append(hex(16));
      text.append(' ').append(message()).append('\n');
    }
  }

  private String message() {
    return switch (random.nextInt(4)) {
      case 0 -> "GET /orders/" + new UUID(random.nextLong(), random.nextLong()) + " status=200";
      case 1 -> "stored blob sha256=" + hex(64) + " bytes=" + random.nextInt(1_000_000);
      case 2 -> "cache miss key=" + hex(8);
      default -> "query finished in " + random.nextInt(500) + " ms";
    };
  }

  private String oneOf(List<String> words) {
    return words.get(random.nextInt(words.size()));
  }

  private String hex(int digits) {
    byte[] bytes = new byte[digits / 2];
    random.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
