package dev.pajar.internal.concurrent;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How threads that share some work fail: the first failure is kept, and interrupts the others. What
 * they then throw is only its echo. Builds, queries and scans all end in this way.
 */
final class FirstFailure {
  /** After a failure, just those that it interrupted. */
  private final List<Thread> enlisted = new ArrayList<>();

  private volatile @Nullable Throwable first;

  boolean hasHappened() {
    return first != null;
  }

  /** Keeps a failure, unless it is not the first. It allocates nothing, as the heap may be full. */
  synchronized void record(Throwable cause) {
    if (first == null) {
      first = cause;
      for (int i = 0; i < enlisted.size(); i++) {
        Thread thread = enlisted.get(i);
        if (thread.equals(Thread.currentThread()) || thread.isInterrupted()) {
          enlisted.remove(i--);
        } else {
          thread.interrupt();
        }
      }
    }
  }

  /** Has a failure interrupt this thread, until it leaves. */
  synchronized void enlist() {
    if (first == null) {
      enlisted.add(Thread.currentThread());
    }
  }

  /**
   * Ends that. The interrupt of a failure does not stay with the thread, but one from outside does.
   */
  synchronized void leave() {
    if (enlisted.remove(Thread.currentThread()) && first != null) {
      Thread.interrupted();
    }
  }

  /** Throws the first failure, if there was one. */
  void rethrow() {
    rethrow(first);
  }

  static void rethrow(@Nullable Throwable failure) {
    if (failure != null) {
      Throwables.throwIfUnchecked(failure);
      throw new IllegalStateException(failure);
    }
  }
}
