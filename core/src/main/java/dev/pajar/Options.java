package dev.pajar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * How to build an index: the algorithm's own settings, and the resources that the build may use.
 * Immutable: each setter returns a changed copy.
 *
 * <pre>{@code
 * Options options = Options.defaults().set("layout", "compact").threads(4);
 * }</pre>
 *
 * <p>{@link #get}, {@link #getInt} and {@link #under} are for providers.
 */
public final class Options {
  private static final int MAX_THREADS = 1024;

  private final Map<String, String> settings;
  private final int threads;
  private final long memory;
  private final ProgressListener progress;

  private Options(
      Map<String, String> settings, int threads, long memory, ProgressListener progress) {
    this.settings = settings;
    this.threads = threads;
    this.memory = memory;
    this.progress = progress;
  }

  /**
   * Returns the default of every setting, a thread for each processor, no memory limit and no
   * listener.
   */
  public static Options defaults() {
    int processors = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    return new Options(Map.of(), processors, Long.MAX_VALUE, (phase, done, total) -> {});
  }

  /** Sets one of the algorithm's {@linkplain PatternIndex#options options}. The build checks it. */
  public Options set(String key, String value) {
    Map<String, String> changed = new TreeMap<>(settings);
    changed.put(key, Objects.requireNonNull(value));
    return new Options(changed, threads, memory, progress);
  }

  /** Sets one of the algorithm's numeric options. The build checks it. */
  public Options set(String key, long value) {
    return set(key, Long.toString(value));
  }

  /**
   * Sets the most threads that the build may use. The index is the same for any number.
   *
   * @throws IllegalArgumentException unless the number is from 1 to 1,024
   */
  public Options threads(int threads) {
    return new Options(settings, checkedThreads(threads), memory, progress);
  }

  Map<String, String> settings() {
    return settings;
  }

  /** Returns the most threads that the build may use. */
  public int threads() {
    return threads;
  }

  /**
   * Sets the most memory that the build may use, in bytes, with whatever it holds of the text. The
   * JVM's own memory, about 150 MB, comes on top. A build that cannot fit throws {@link
   * InsufficientMemoryException}. An algorithm may build another index in less memory, which gives
   * the same answers.
   *
   * @throws IllegalArgumentException if the limit is not positive
   */
  public Options memory(long bytes) {
    return new Options(settings, threads, checkedMemory(bytes), progress);
  }

  /**
   * Returns the most memory that the build may use. The default is {@link Long#MAX_VALUE}, which
   * means whatever the heap and the machine or container have free.
   */
  public long memory() {
    return memory;
  }

  /** Sets the listener that hears how the build advances. */
  public Options progress(ProgressListener listener) {
    return new Options(settings, threads, memory, Objects.requireNonNull(listener));
  }

  /** Returns the listener that hears how the build advances. */
  public ProgressListener progress() {
    return progress;
  }

  /**
   * Returns the value of an option, or its default.
   *
   * @throws IllegalArgumentException if the option does not accept the value that was set
   */
  public String get(Option option) {
    return option.parse(settings.getOrDefault(option.name(), option.defaultValue()));
  }

  /**
   * Returns the value of an {@linkplain Option#integer integer option}, or its default.
   *
   * @throws IllegalArgumentException if the value that was set is invalid, or is no number
   */
  public int getInt(Option option) {
    return Integer.parseInt(get(option));
  }

  /**
   * Returns the options for the algorithm that an {@linkplain Option#algorithm option} names: the
   * same resources, and the settings that start with the option's name and a dot, without that.
   */
  public Options under(Option option) {
    String prefix = option.name() + ".";
    Map<String, String> inner = new TreeMap<>();
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      if (setting.getKey().startsWith(prefix)) {
        inner.put(setting.getKey().substring(prefix.length()), setting.getValue());
      }
    }
    return new Options(inner, threads, memory, progress);
  }

  /**
   * Checks the settings against an algorithm, as its build does. Call it to refuse a mistake before
   * reading any input.
   *
   * @throws IllegalArgumentException if one is unknown or invalid; the message says what is valid
   */
  public void check(PatternIndex algorithm) {
    List<Option> declared = algorithm.options();
    for (String key : settings.keySet()) {
      if (!declares(declared, key)) {
        List<String> names = new ArrayList<>();
        declared.forEach(option -> names.add(option.name()));
        String valid = names.isEmpty() ? "it has none" : "it has " + String.join(", ", names);
        throw new IllegalArgumentException(
            "unknown option '" + key + "' for " + algorithm.name() + "; " + valid);
      }
    }
    for (Option option : declared) {
      String value = get(option);
      if (option.namesAlgorithm()) {
        under(option).check(PatternIndex.named(value));
      }
    }
  }

  static long checkedMemory(long bytes) {
    if (bytes < 1) {
      throw new IllegalArgumentException(
          "invalid memory limit " + bytes + "; give a positive number of bytes");
    }
    return bytes;
  }

  static int checkedThreads(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "invalid thread count " + threads + "; give a number from 1 to " + MAX_THREADS);
    }
    return threads;
  }

  private static boolean declares(List<Option> declared, String key) {
    for (Option option : declared) {
      if (key.equals(option.name())
          || (option.namesAlgorithm() && key.startsWith(option.name() + "."))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return settings + " on " + threads + " threads";
  }
}
