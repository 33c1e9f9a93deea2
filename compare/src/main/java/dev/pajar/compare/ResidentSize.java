package dev.pajar.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The memory of this process, as the system sees it. */
public final class ResidentSize {
  private static final int KIB = 1024;

  private ResidentSize() {}

  /** Returns the most bytes that it has had resident, which only Linux tells. */
  public static OptionalLong peak() {
    try {
      String status = Files.readString(Path.of("/proc/self/status"), ISO_8859_1);
      Matcher peak = Pattern.compile("VmHWM:\\s*(\\d+) kB").matcher(status);
      return peak.find()
          ? OptionalLong.of(Long.parseLong(peak.group(1)) * KIB)
          : OptionalLong.empty();
    } catch (IOException notLinux) {
      return OptionalLong.empty();
    }
  }
}
