package dev.pajar.internal.concurrent;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The threads that a query may use. With no pool, they are pajar's own. */
public record Threads(@Nullable Executor pool, int count) {
  public static final Threads ONE = new Threads(null, 1);

  public Team newTeam() {
    return new Team(pool, count);
  }
}
