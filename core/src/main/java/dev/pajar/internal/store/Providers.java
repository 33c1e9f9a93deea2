package dev.pajar.internal.store;

import dev.pajar.PatternIndex;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** Finds the providers of {@link PatternIndex}. */
public final class Providers {
  private Providers() {}

  /** Returns, by name, those that pajar's class loader or the thread's can see. */
  public static Map<String, PatternIndex> discover() {
    Map<String, PatternIndex> byName = new TreeMap<>();
    ClassLoader own = PatternIndex.class.getClassLoader();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    addAll(ServiceLoader.load(PatternIndex.class, own), byName);
    if (context != null && !context.equals(own) && seesThisCopy(context)) {
      addAll(ServiceLoader.load(PatternIndex.class, context), byName);
    }
    return byName;
  }

  /** Returns the provider of that name, or says which there are. */
  public static PatternIndex named(String name) {
    Map<String, PatternIndex> providers = discover();
    PatternIndex provider = providers.get(name);
    if (provider == null) {
      throw new IllegalArgumentException(
          "unknown algorithm '" + name + "'; choose from " + list(providers));
    }
    return provider;
  }

  static String list(Map<String, PatternIndex> providers) {
    return providers.isEmpty()
        ? "none (add a module such as dev.pajar:fmindex)"
        : String.join(", ", providers.keySet());
  }

  static void addAll(Iterable<PatternIndex> found, Map<String, PatternIndex> byName) {
    for (PatternIndex provider : found) {
      PatternIndex earlier = byName.putIfAbsent(provider.name(), provider);
      if (earlier != null && earlier.getClass() != provider.getClass()) {
        throw new ServiceConfigurationError(
            "two algorithms are named '"
                + provider.name()
                + "': "
                + earlier.getClass().getName()
                + " and "
                + provider.getClass().getName()
                + "; remove one from the class path");
      }
    }
  }

  /** A loader with a copy of pajar of its own has providers of another interface. */
  private static boolean seesThisCopy(ClassLoader loader) {
    try {
      return Class.forName(PatternIndex.class.getName(), false, loader) == PatternIndex.class;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
