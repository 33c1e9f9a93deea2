package dev.pajar.internal.store;

import dev.pajar.IndexTooNewException;
import dev.pajar.Option;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.UnknownProviderException;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.spi.Engine;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The group around a provider's sections, which says who wrote them. It is the same at the root of
 * a file and for an index inside another.
 *
 * <pre>
 * provider   string   the algorithm's name
 * version    number   the version of its sections
 * length     number   of the text
 * options    group    a string for each recorded option
 * index      group    the provider's sections
 * </pre>
 */
final class Envelope {
  static final String PROVIDER = "provider";
  static final String LENGTH = "length";
  static final String INDEX = "index";
  private static final String VERSION = "version";
  private static final String OPTIONS = "options";

  private Envelope() {}

  static Group construct(PatternIndex provider, Text text, Options options) {
    options.check(provider);
    Workers.checkInterrupt();
    Group envelope = new Group();
    envelope.add(PROVIDER, provider.name());
    envelope.put(VERSION, provider.version());
    envelope.put(LENGTH, text.length());
    Group recorded = envelope.putGroup(OPTIONS);
    for (Option option : provider.options()) {
      if (!option.isBuildOnly()) {
        recorded.add(option.name(), options.get(option));
      }
    }
    try {
      provider.construct(text, options, envelope.putGroup(INDEX));
    } catch (OutOfMemoryError e) {
      throw Memory.ranOut(e);
    }
    Workers.checkInterrupt();
    return envelope;
  }

  /** Opens an envelope with the provider that it names. */
  static Engine open(Group envelope) {
    String name = envelope.string(PROVIDER);
    Map<String, PatternIndex> providers = Providers.discover();
    PatternIndex provider = providers.get(name);
    if (provider == null) {
      throw new UncheckedIOException(
          new UnknownProviderException(
              "needs the algorithm '"
                  + name
                  + "'; add its jar to the class path, which has "
                  + Providers.list(providers)));
    }
    return open(envelope, provider);
  }

  static Engine open(Group envelope, PatternIndex provider) {
    long version = envelope.number(VERSION);
    if (version > provider.version()) {
      throw new UncheckedIOException(
          new IndexTooNewException(
              "too new: it has version "
                  + version
                  + " of "
                  + provider.name()
                  + ", and this release reads up to "
                  + provider.version()
                  + "; upgrade, or index again"));
    }
    return provider.open(envelope.group(INDEX), Math.toIntExact(version));
  }

  /**
   * Returns the recorded options. One that names the algorithm of an inner index is followed by
   * that index's own, unless there are several such indexes and they differ.
   */
  static Map<String, String> options(Group envelope) {
    Group recorded = envelope.group(OPTIONS);
    Map<String, String> options = new LinkedHashMap<>();
    Map<String, Set<Map<String, String>>> inner = new HashMap<>();
    addInnerOptions(envelope.group(INDEX), inner);
    for (String name : recorded.entries().keySet()) {
      options.put(name, recorded.string(name));
      Set<Map<String, String>> named = inner.getOrDefault(recorded.string(name), Set.of());
      if (named.size() == 1) {
        named.iterator().next().forEach((key, value) -> options.put(name + "." + key, value));
      }
    }
    return Collections.unmodifiableMap(options);
  }

  /** A provider cannot write a string, so a group that has one for its provider is an envelope. */
  private static void addInnerOptions(Group group, Map<String, Set<Map<String, String>>> byName) {
    if (group.entries().get(PROVIDER) instanceof String provider) {
      byName.computeIfAbsent(provider, name -> new HashSet<>()).add(options(group));
      return;
    }
    for (Object entry : group.entries().values()) {
      if (entry instanceof Group below) {
        addInnerOptions(below, byName);
      }
    }
  }
}
