package dev.pajar.compare;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The files through which the command and a trial talk, in a folder that only their user can enter.
 * A pipe would not do, as an algorithm or a JVM flag may print anything.
 */
record Mailbox(Path folder) {
  static final String TASK = "task";

  /** The figures so far, for a trial that does not live to give the rest. */
  static final String PARTIAL = "partial";

  static final String DONE = "done";

  void put(String name, Serializable message) throws IOException {
    Path draft = folder.resolve(name + ".draft");
    try (ObjectOutputStream out =
        new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
      out.writeObject(message);
    }
    Files.move(draft, folder.resolve(name), ATOMIC_MOVE);
  }

  <T> Optional<T> get(String name, Class<T> type) throws IOException {
    Path file = folder.resolve(name);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return Optional.of(type.cast(in.readObject()));
    } catch (ClassNotFoundException e) {
      throw new IOException("pajar's jar changed while it ran; try again", e);
    }
  }
}
