package dev.pajar.cli;

import com.google.common.base.Utf8;
import dev.pajar.input.SystemNames;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** Arguments as {@link SystemNames}, so that no byte is lost under any locale. */
final class SystemText {
  /** What the JVM puts for bytes that it cannot decode. */
  private static final char LOST = '\uFFFD';

  private SystemText() {}

  /** Returns the arguments of this process, with nothing lost where the system shows them. */
  static List<String> arguments(String[] args) {
    if (String.join("", args).indexOf(LOST) < 0) {
      return List.of(args);
    }
    try {
      String[] all =
          SystemNames.decode(Files.readAllBytes(Path.of("/proc/self/cmdline"))).split("\0", -1);
      int end = all.length - 1;
      return end < args.length ? List.of(args) : List.of(all).subList(end - args.length, end);
    } catch (IOException notShown) {
      return List.of(args);
    }
  }

  /** Returns the path that an argument names. */
  static Path path(String argument) {
    if (argument.isEmpty()) {
      throw new IllegalArgumentException("a path is empty; give a name, or . for this directory");
    }
    byte[] bytes = SystemNames.encode(argument);
    if (bytes.length == argument.length() && Utf8.isWellFormed(bytes)) {
      return Path.of(argument);
    }
    Path relative = Path.of("");
    if (!relative.getFileSystem().getSeparator().equals("/")) {
      return Path.of(argument);
    }
    // Only a URI takes bytes past the locale's encoder.
    Path path = argument.startsWith("/") ? Path.of("/") : relative;
    for (String name : argument.split("/", -1)) {
      if (!name.isEmpty()) {
        String escaped = HexFormat.of().withPrefix("%").formatHex(SystemNames.encode(name));
        path = path.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
      }
    }
    return path;
  }
}
