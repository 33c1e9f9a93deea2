package dev.pajar.internal.concurrent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How much more memory this process can touch before it is swapped or killed, as Linux tells it:
 * the least of what the machine and each enclosing control group have left. Cached files count as
 * free. Where nothing is known, there is no bound.
 */
final class SystemMemory {
  private static final int KIB = 1024;

  private SystemMemory() {}

  /** Reads the {@code proc} and {@code sys} folders under a root. */
  static long available(Path root) {
    OptionalLong machine = number(root.resolve("proc/meminfo"), "MemAvailable:");
    long least = machine.isPresent() ? machine.getAsLong() * KIB : Long.MAX_VALUE;
    String groups = read(root.resolve("proc/self/cgroup"));
    Path mount = root.resolve("sys/fs/cgroup");
    long version2 = leftInGroups(mount, ownGroup(groups, ""), "memory.max", "anon");
    long version1 =
        leftInGroups(
            mount.resolve("memory"),
            ownGroup(groups, "memory"),
            "memory.limit_in_bytes",
            "total_rss");
    return Math.min(least, Math.min(version1, version2));
  }

  private static String ownGroup(String groups, String controller) {
    Matcher line = Pattern.compile("(?m)^\\d+:" + controller + ":/([ -~]*)$").matcher(groups);
    return line.find() ? line.group(1) : "";
  }

  private static long leftInGroups(Path mount, String own, String limitFile, String usedKey) {
    long least = Long.MAX_VALUE;
    for (Path group = mount.resolve(own);
        group != null && group.startsWith(mount);
        group = group.getParent()) {
      OptionalLong limit = number(group.resolve(limitFile), "");
      if (limit.isPresent()) {
        long used = number(group.resolve("memory.stat"), usedKey).orElse(0);
        least = Math.min(least, Math.max(0, limit.getAsLong() - used));
      }
    }
    return least;
  }

  /** Returns the number after a key that starts a line. Longer numbers stand for no limit. */
  private static OptionalLong number(Path file, String key) {
    Matcher line = Pattern.compile("(?m)^" + key + " *(\\d{1,18})\\b").matcher(read(file));
    return line.find() ? OptionalLong.of(Long.parseLong(line.group(1))) : OptionalLong.empty();
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException | SecurityException unknown) {
      return "";
    }
  }
}
