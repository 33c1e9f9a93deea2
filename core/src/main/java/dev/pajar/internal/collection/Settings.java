package dev.pajar.internal.collection;

import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The keys of what a manifest remembers for later writers. */
public final class Settings {
  /** Present until the first build has committed all its documents. */
  public static final String UNFINISHED = "unfinished";

  public static final String ALGORITHM = "algorithm";

  /** Precedes the name of an option of the algorithm. */
  public static final String OPTION = "option.";

  /** Precedes the name of an input. The value is its absolute path. */
  public static final String INPUT = "input.";

  /** The caller's description of how the inputs are read. */
  public static final String READING = "reading";

  private Settings() {}

  /** Returns the settings whose keys have a prefix, without that. */
  public static SortedMap<String, String> under(String prefix, Map<String, String> settings) {
    SortedMap<String, String> found = new TreeMap<>();
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      if (setting.getKey().startsWith(prefix)) {
        found.put(setting.getKey().substring(prefix.length()), setting.getValue());
      }
    }
    return found;
  }

  /** Returns the file that has a name under the remembered inputs, or null if none can be told. */
  public static @Nullable Path fileOf(String name, Map<String, String> settings) {
    // A name that escapes some bytes of its path does not give that back.
    for (Map.Entry<String, String> input :
        name.contains("\\x")
            ? Map.<String, String>of().entrySet()
            : under(INPUT, settings).entrySet()) {
      String folder = input.getKey().isEmpty() ? "" : input.getKey().replaceFirst("/*$", "/");
      if (name.equals(input.getKey())) {
        return Path.of(input.getValue());
      }
      if (name.startsWith(folder)) {
        return Path.of(input.getValue()).resolve(name.substring(folder.length()));
      }
    }
    return null;
  }
}
