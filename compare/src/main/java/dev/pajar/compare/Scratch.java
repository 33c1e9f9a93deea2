package dev.pajar.compare;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A private temporary folder and one child process, which a close or a signal does away with. */
final class Scratch implements Closeable {
  private static final int TRIES_AT_EXIT = 5;

  private final Thread hook = new Thread(this::onExit);
  private @Nullable Path folder;
  private @Nullable Process child;
  private volatile boolean exiting;

  Scratch() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Returns the folder, which is made when it is first asked for. */
  Path folder() throws IOException {
    stayIfExiting();
    synchronized (this) {
      if (folder == null) {
        try {
          folder = Files.createTempDirectory("pajar-compare-").toAbsolutePath();
        } catch (FileSystemException e) {
          throw new IOException(
              System.getProperty("java.io.tmpdir")
                  + ": cannot hold temporary files; set java.io.tmpdir to a writable directory",
              e);
        }
      }
      return folder;
    }
  }

  Process start(ProcessBuilder command) throws IOException {
    while (true) {
      stayIfExiting();
      synchronized (this) {
        if (!exiting) {
          child = command.start();
          return child;
        }
      }
    }
  }

  /** Kills the child, and whatever it started, and waits for it. */
  void stop() throws IOException {
    kill();
    stayIfExiting();
  }

  @Override
  public void close() throws IOException {
    stayIfExiting();
    try {
      clear();
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException tooLate) {
        exiting = true;
      }
    }
    stayIfExiting();
  }

  /** Deletes a folder with all that it holds, and follows no link. */
  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(path);
        }
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    }
  }

  private synchronized void kill() throws IOException {
    if (child != null) {
      List<ProcessHandle> descendants = child.descendants().toList();
      // The handle, unlike the process, leaves the pipe open, whose end tells that we have died.
      child.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      child.onExit().join().getOutputStream().close();
      child = null;
    }
  }

  private synchronized void clear() throws IOException {
    kill();
    if (folder != null) {
      delete(folder);
    }
  }

  private void onExit() {
    exiting = true;
    for (int tries = 0; tries < TRIES_AT_EXIT; tries++) {
      try {
        clear();
        return;
      } catch (IOException e) {
        // The main thread has just added a file. It can add none once the folder is gone.
      }
    }
  }

  /** After a signal the caller must start nothing, nor report the kill as an algorithm's fault. */
  private void stayIfExiting() {
    while (exiting) {
      LockSupport.park();
    }
  }
}
