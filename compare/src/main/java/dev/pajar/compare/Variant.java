package dev.pajar.compare;

import dev.pajar.Option;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * An algorithm, with the values of the options that were set for it.
 *
 * @param settings in the order of their keys
 */
record Variant(String algorithm, Map<String, String> settings) implements Serializable {
  Variant(String algorithm) {
    this(algorithm, Map.of());
  }

  /**
   * Returns each algorithm once for each combination of the values that it accepts. Two algorithms
   * may have options of one name with different values, so a value need suit only one of them.
   *
   * @throws IllegalArgumentException if no algorithm has a key, or accepts a value
   */
  static List<Variant> all(List<PatternIndex> algorithms, Map<String, List<String>> settings) {
    List<Variant> variants = algorithms.stream().map(each -> new Variant(each.name())).toList();
    // In this order "inner" is set before "inner.layout", whose values depend on it.
    for (Map.Entry<String, List<String>> setting : new TreeMap<>(settings).entrySet()) {
      String key = setting.getKey();
      List<String> values = setting.getValue().stream().distinct().toList();
      for (String value : values) {
        requireAccepted(variants, key, value);
      }
      variants = variants.stream().flatMap(each -> each.withEach(key, values).stream()).toList();
    }
    return variants;
  }

  /** Returns these settings, with the default resources. */
  Options options() {
    Options options = Options.defaults();
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      options = options.set(setting.getKey(), setting.getValue());
    }
    return options;
  }

  /** Returns what reports call it, such as {@code fm layout=compact}. */
  String label() {
    return algorithm + listed(" ");
  }

  /** Returns the flags that select it, such as {@code -a fm --set layout=compact}. */
  String flags() {
    return "-a " + algorithm + listed(" --set ");
  }

  /** Returns each setting as {@code KEY=VALUE}, after a prefix. */
  String listed(String prefix) {
    StringBuilder list = new StringBuilder();
    settings.forEach((key, value) -> list.append(prefix).append(key).append('=').append(value));
    return list.toString();
  }

  private static void requireAccepted(List<Variant> variants, String key, String value) {
    List<Variant> owners = variants.stream().filter(each -> each.has(key)).toList();
    if (owners.isEmpty()) {
      List<String> keys = variants.stream().flatMap(Variant::keys).distinct().sorted().toList();
      throw new IllegalArgumentException(
          "unknown option '%s' for the algorithms compared; they have %s"
              .formatted(key, keys.isEmpty() ? "none" : String.join(", ", keys)));
    }
    if (owners.stream().noneMatch(each -> each.with(key, value).isValid())) {
      owners.get(0).with(key, value).check();
    }
  }

  /** Returns a copy for each value that is accepted, or this alone if none is. */
  private List<Variant> withEach(String key, List<String> values) {
    List<Variant> valid =
        values.stream().map(value -> with(key, value)).filter(Variant::isValid).toList();
    return valid.isEmpty() ? List.of(this) : valid;
  }

  private Variant with(String key, String value) {
    Map<String, String> more = new TreeMap<>(settings);
    more.put(key, value);
    return new Variant(algorithm, more);
  }

  private Stream<String> keys() {
    return PatternIndex.named(algorithm).options().stream().map(Option::name);
  }

  private boolean has(String key) {
    return keys().anyMatch(name -> key.equals(name) || key.startsWith(name + "."));
  }

  private void check() {
    options().check(PatternIndex.named(algorithm));
  }

  private boolean isValid() {
    try {
      check();
      return true;
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }
}
