package dev.pajar.internal.concurrent;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Something that many threads use and one closes. It is released once it is closed and the last use
 * has ended, on whichever thread that happens.
 */
public final class Shared<T> {
  /** Threads count their uses in different cache lines, so that short queries do not contend. */
  private static final int STRIPES = 16;

  private static final int STRIPE_INTS = 16;

  private final AtomicIntegerArray uses = new AtomicIntegerArray(STRIPES * STRIPE_INTS);
  private final AtomicReference<@Nullable T> unreleased;
  private final Consumer<T> release;
  private final String whenClosed;
  private volatile @Nullable T open;

  /** Takes what releases the value, and the message for a use that comes too late. */
  public Shared(T value, Consumer<T> release, String whenClosed) {
    open = value;
    unreleased = new AtomicReference<>(value);
    this.release = release;
    this.whenClosed = whenClosed;
  }

  /** One use, to be closed once. */
  public final class Use implements AutoCloseable {
    private final T value;
    private final int stripe;

    private Use(T value, int stripe) {
      this.value = value;
      this.stripe = stripe;
    }

    public T get() {
      return value;
    }

    @Override
    public void close() {
      end(stripe);
    }
  }

  /**
   * Begins a use.
   *
   * @throws IllegalStateException if this is closed
   */
  public Use use() {
    int stripe = Math.floorMod(Thread.currentThread().hashCode(), STRIPES) * STRIPE_INTS;
    uses.incrementAndGet(stripe);
    T value = open;
    if (value == null) {
      end(stripe);
      throw new IllegalStateException(whenClosed);
    }
    return new Use(value, stripe);
  }

  /**
   * Returns the value, for what does not need it to stay unreleased. It fails as {@link #use} does.
   */
  public T peek() {
    T value = open;
    if (value == null) {
      throw new IllegalStateException(whenClosed);
    }
    return value;
  }

  public void close() {
    open = null;
    releaseIfIdle();
  }

  private void end(int stripe) {
    uses.decrementAndGet(stripe);
    if (open == null) {
      releaseIfIdle();
    }
  }

  private void releaseIfIdle() {
    for (int stripe = 0; stripe < uses.length(); stripe += STRIPE_INTS) {
      if (uses.get(stripe) > 0) {
        return;
      }
    }
    T value = unreleased.getAndSet(null);
    if (value != null) {
      release.accept(value);
    }
  }
}
