package dev.pajar.cli;

import dev.pajar.input.Omission;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Gathers what a build leaves out by design, for its summary. The rest gets a line at once. */
final class LeftOut implements Omission.Listener {
  private final Streams streams;
  private final String globFlags;
  private String firstDirectory = "";
  private long directories;
  private boolean output;
  private long globbed;

  LeftOut(Arguments arguments, Streams streams) {
    globFlags =
        arguments.has(Flag.GITIGNORE)
            ? "--gitignore or the globs"
            : arguments.has(Flag.GLOB) ? "the globs" : "--include or --exclude";
    this.streams = streams;
  }

  @Override
  public void omitted(Omission reason, String name) {
    switch (reason) {
      case VERSION_CONTROL, ARCHIVED_VERSION_CONTROL ->
          firstDirectory = directories++ == 0 ? name : firstDirectory;
      case OUTPUT -> output = true;
      case GLOB -> globbed++;
      default -> streams.tellOf(reason, name);
    }
  }

  /** Returns a clause to end the summary with, or nothing. */
  String clause() {
    List<String> parts = new ArrayList<>();
    if (directories > 0) {
      String more = directories == 1 ? "" : " and " + (directories - 1) + " more";
      parts.add("the version-control directory " + firstDirectory + more);
    }
    if (output) {
      parts.add("the output file");
    }
    if (globbed > 0) {
      String paths = globbed == 1 ? "path" : "paths";
      parts.add(String.format(Locale.ROOT, "%,d %s by %s", globbed, paths, globFlags));
    }
    return parts.isEmpty() ? "" : "; left out " + String.join(", ", parts);
  }
}
