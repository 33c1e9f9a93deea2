package dev.pajar.online.internal;

import java.util.Optional;

/**
 * Reaches {@code jdk.incubator.vector}, which a JVM leaves out unless it is asked.
 *
 * <p>{@code --add-modules} asks, but prints a warning and slows every start. So where the
 * application exports {@code jdk.internal.module} to this code, as the manifest of the command's
 * jar does, the JDK is asked to add the module while it runs. A layer of our own would not do: the
 * compiler honours the module's inlining hints only in the boot loader.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Returns the vector filter, or nothing if this JVM lacks the module or keeps it from us. */
  static Optional<Filter> loadFilter() {
    try {
      Optional<Module> present = ModuleLayer.boot().findModule(NAME);
      VectorModule.class.getModule().addReads(present.isPresent() ? present.get() : add());
      return Optional.of(
          Class.forName(VectorModule.class.getPackageName() + ".VectorFilter")
              .asSubclass(Filter.class)
              .getDeclaredConstructor()
              .newInstance());
    } catch (ReflectiveOperationException | LinkageError | SecurityException unavailable) {
      return Optional.empty();
    }
  }

  private static Module add() throws ReflectiveOperationException {
    return (Module)
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, NAME);
  }
}
