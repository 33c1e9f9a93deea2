package dev.pajar.internal.concurrent;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Runs numbered tasks of a query, each on the next of its threads that is free. */
public final class Tasks implements Runnable {
  private final Team team;
  private final int count;
  private final IntConsumer task;
  private final AtomicInteger next = new AtomicInteger();

  private Tasks(Team team, int count, IntConsumer task) {
    this.team = team;
    this.count = count;
    this.task = task;
  }

  /** Runs tasks 0 to {@code count - 1} on a team, which it closes. */
  public static void run(Team team, int count, IntConsumer task) {
    try (team) {
      team.run(new Tasks(team, count, task));
    }
  }

  @Override
  public void run() {
    for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
      Workers.checkInterrupt();
      team.checkCancelled();
      if (i + 1 < count && team.wantsWork()) {
        team.fork(this);
      }
      task.accept(i);
    }
  }
}
