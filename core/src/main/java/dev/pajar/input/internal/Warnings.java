package dev.pajar.input.internal;

import dev.pajar.input.Omission;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives a line for people about each omission, except those that the globs ask for.
 *
 * @param lines who takes them, or null for the log
 * @param setting the method by which the caller would name an encoding
 */
public record Warnings(@Nullable Consumer<String> lines, String setting)
    implements Omission.Listener {
  @Override
  public void omitted(Omission reason, String name) {
    if (reason == Omission.GLOB) {
      return;
    }
    String line = reason.describe(name) + (reason == Omission.NOT_UTF8 ? " with " + setting : "");
    if (lines == null) {
      System.getLogger("dev.pajar.input").log(System.Logger.Level.WARNING, line);
    } else {
      lines.accept(line);
    }
  }
}
