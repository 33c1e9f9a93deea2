package dev.pajar.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Describes the hardware, for the heading of a table. */
final class Machine {
  private Machine() {}

  static String processor() throws IOException {
    return find("/proc/cpuinfo", "model name\\s*: (.*)");
  }

  static String describe() throws IOException {
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return String.format(
        Locale.ROOT,
        "%s, %d cores, %.0f GB, %s %s, transparent huge pages: %s",
        processor(),
        Runtime.getRuntime().availableProcessors(),
        memory / 1e9,
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        find("/sys/kernel/mm/transparent_hugepage/enabled", "\\[(\\w+)]"));
  }

  private static String find(String file, String regex) throws IOException {
    Path path = Path.of(file);
    Matcher match =
        Pattern.compile(regex).matcher(Files.exists(path) ? Files.readString(path) : "");
    return match.find() ? match.group(1) : "unknown";
  }
}
