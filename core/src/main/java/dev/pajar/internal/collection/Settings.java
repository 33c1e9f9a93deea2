package dev.pajar.internal.collection;

import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.spi.FileSystemProvider;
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

  /** Precedes the name of an input. The value is its URI, which keeps its bytes in any locale. */
  private static final String INPUT = "input.";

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

  /**
   * Returns the remembered inputs, by their names.
   *
   * @throws IllegalArgumentException if one is no path of this system
   */
  public static SortedMap<String, Path> inputs(Map<String, String> settings) {
    SortedMap<String, Path> inputs = new TreeMap<>();
    FileSystemProvider files = FileSystems.getDefault().provider();
    under(INPUT, settings).forEach((name, uri) -> inputs.put(name, files.getPath(URI.create(uri))));
    return inputs;
  }

  /** Remembers an input. */
  public static void putInput(Map<String, String> settings, String name, Path path) {
    settings.put(INPUT + name, path.toUri().toString());
  }

  /** Returns what precedes the names of the files in an input that is a directory. */
  public static String folderOf(String input) {
    return input.isEmpty() ? "" : input.replaceFirst("/*$", "/");
  }

  /** Returns the file that has a name under some inputs, or null if none can be told. */
  public static @Nullable Path fileOf(String name, SortedMap<String, Path> inputs) {
    Path named = inputs.get(name);
    if (named != null) {
      return named;
    }
    for (Map.Entry<String, Path> input : inputs.entrySet()) {
      String folder = folderOf(input.getKey());
      if (name.startsWith(folder)) {
        return resolve(input.getValue(), name.substring(folder.length()));
      }
    }
    return null;
  }

  /** A name that escapes bytes of its path, or that the locale cannot encode, gives no path. */
  private static @Nullable Path resolve(Path folder, String name) {
    try {
      return name.contains("\\x") ? null : folder.resolve(name);
    } catch (InvalidPathException e) {
      return null;
    }
  }
}
