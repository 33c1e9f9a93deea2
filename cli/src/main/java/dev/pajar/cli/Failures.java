package dev.pajar.cli;

import dev.pajar.InsufficientMemoryException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ServiceConfigurationError;

/** Words for what went wrong: the cause, then the way out. */
final class Failures {
  private static final int MIB_SHIFT = 20;
  private static final String MORE_MEMORY = "give Java more through PAJAR_JAVA_OPTS";

  private Failures() {}

  static String describe(Throwable failure) {
    if (failure instanceof InsufficientMemoryException) {
      String message = "too little memory: " + failure.getMessage();
      if (message.contains("machine or container")) {
        return message;
      }
      String advice = message.contains("memory limit") ? "--memory sets it" : MORE_MEMORY;
      return message + " (" + advice + ")";
    }
    if (failure instanceof OutOfMemoryError) {
      long heap = Runtime.getRuntime().maxMemory() >> MIB_SHIFT;
      return "too little memory: a heap of %d MiB ran out (%s); %s, such as PAJAR_JAVA_OPTS=-Xmx%dm"
          .formatted(heap, failure.getMessage(), MORE_MEMORY, Long.highestOneBit(heap) * 4);
    }
    if (failure instanceof InternalError
        && String.valueOf(failure.getMessage()).contains("unsafe memory access")) {
      return "a file was truncated, or its disk failed, while it was being read;"
          + " discard this output and try again";
    }
    Throwable cause = failure.getCause();
    if (cause != null && (failure instanceof UncheckedIOException || cause instanceof Error)) {
      return describe(cause);
    }
    if (failure instanceof FileSystemException file) {
      return file.getFile() + ": " + reason(file);
    }
    boolean explained =
        failure instanceof IOException
            || failure instanceof IllegalArgumentException
            || failure instanceof ServiceConfigurationError;
    if (explained && failure.getMessage() != null) {
      return failure.getMessage();
    }
    StackTraceElement[] trace = failure.getStackTrace();
    String place = trace.length == 0 ? "" : " at " + trace[0];
    return "internal error: " + failure + place + "; please report it, with the command";
  }

  private static String reason(FileSystemException failure) {
    String given = failure.getReason();
    if (given != null) {
      // The system's reasons, unlike ours, name no way out.
      return given.contains(";") ? inOurTerms(given) : given + "; check the path";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory; check the path";
    }
    return failure instanceof AccessDeniedException
        ? "permission denied; change its permissions, or leave it out"
        : "cannot be used (" + failure.getClass().getSimpleName() + "); check the path";
  }

  /** Says how the command does what the library advises. */
  private static String inOurTerms(String reason) {
    return reason
        .replace("; name a field that ", "; give --field one that ")
        .replace(", or raise -Xmx", ", or raise -Xmx in PAJAR_JAVA_OPTS")
        .replace("; set -Djava.io.tmpdir", "; set -Djava.io.tmpdir in PAJAR_JAVA_OPTS");
  }
}
