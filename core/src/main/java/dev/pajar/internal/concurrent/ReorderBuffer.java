package dev.pajar.internal.concurrent;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on a {@link Team}, and delivers their results on its owner, in the order of the jobs
 * and in bounded memory. The team handles failure and cancellation.
 *
 * <p>Each job has a slot in a queue. A helper hands its results over in batches, and waits if the
 * batch before is still there. The owner runs jobs too, and between their chunks it delivers from
 * the head of the queue. A job's failure is thrown in its turn, after the results before it.
 */
public final class ReorderBuffer<J> {
  private static final int SLOTS_PER_THREAD = 4;
  private static final int BATCH_BYTES = 1 << 19;

  /**
   * Even results whose turn has come go in batches. Delivered singly, the sink is inlined into the
   * search, and compiling that one method took over half a second.
   */
  private static final int LEADER_BATCH_BYTES = 1 << 14;

  /** About what the objects of a result take, beside its text. */
  private static final int RESULT_BYTES = 64;

  /** Lists the jobs, on one thread at a time. */
  public interface Jobs<J> {
    /** Returns the next, or null from the end on. */
    @Nullable J next() throws IOException;

    /** Returns false if there is surely no other job, and so no work for another thread. */
    boolean mayHaveMore();
  }

  /** Runs the jobs of one thread. */
  @FunctionalInterface
  public interface Worker<J> {
    void run(J job, Slot slot) throws IOException;
  }

  /** The place of one job in the order. Its methods throw once the team is cancelled. */
  public interface Slot {
    /** Runs a delivery in its turn. It returns whether to go on, and keeps so much text alive. */
    void deliver(int textBytes, BooleanSupplier delivery);

    /** Lets results move on. A job calls this often, so that it ends soon after a stop. */
    void poll();

    /** Waits until all deliveries so far have run. Then none runs until this job gives another. */
    void drain();

    /** Drains, and shows the user all results so far. */
    void flush();
  }

  private final Team team;
  private final Jobs<J> jobs;
  private final Supplier<? extends Worker<J>> workers;
  private final BooleanSupplier flush;
  private final Thread owner = Thread.currentThread();

  /** Guarded by this buffer's monitor, as is what a slot hands over. */
  private final Deque<Entry> queue = new ArrayDeque<>();

  /** Guards the jobs and the next two fields. It is taken before this buffer's monitor. */
  private final Object listing = new Object();

  private int helpers;
  private boolean ended;

  /** Makes a buffer for this thread's team, which it closes. It flushes after each job. */
  public ReorderBuffer(
      Team team, Jobs<J> jobs, Supplier<? extends Worker<J>> workers, Runnable flush) {
    this.team = team;
    this.jobs = jobs;
    this.workers = workers;
    this.flush =
        () -> {
          flush.run();
          return true;
        };
  }

  /** Does all the jobs, and returns whether no delivery said to stop. */
  public boolean run() {
    try (team) {
      team.run(this::work);
      return true;
    } catch (Stop stop) {
      return false;
    }
  }

  private void work() {
    boolean isOwner = Thread.currentThread().equals(owner);
    Worker<J> worker = workers.get();
    do {
      await(isOwner, () -> queue.size() < SLOTS_PER_THREAD * team.threads());
    } while (runJob(worker, new Entry(isOwner)));
    await(isOwner, () -> !isOwner || queue.isEmpty());
  }

  private boolean runJob(Worker<J> worker, Entry entry) {
    try {
      J job = take(entry);
      if (job != null) {
        worker.run(job, entry);
      }
      entry.finish(null);
      return job != null;
    } catch (IOException | RuntimeException | Error e) {
      Throwable failure = e instanceof IOException cause ? new UncheckedIOException(cause) : e;
      if (entry.isDelivering) {
        FirstFailure.rethrow(failure);
      }
      // An interrupt closes the channel that the job reads.
      entry.finish(Thread.currentThread().isInterrupted() ? Workers.cancelled() : failure);
    }
    synchronized (listing) {
      ended = true;
    }
    return false;
  }

  private @Nullable J take(Entry entry) throws IOException {
    synchronized (listing) {
      if (ended) {
        return null;
      }
      synchronized (this) {
        queue.add(entry);
      }
      ended = true;
      J job = jobs.next();
      ended = job == null;
      if (!ended && helpers + 1 < team.threads() && jobs.mayHaveMore()) {
        helpers++;
        team.fork(this::work);
      }
      return job;
    }
  }

  /** Waits for a condition on the queue. Meanwhile the owner delivers. */
  private void await(boolean isOwner, BooleanSupplier condition) {
    while (true) {
      if (isOwner) {
        deliverReady();
      }
      synchronized (this) {
        team.checkCancelled();
        if (condition.getAsBoolean()) {
          return;
        }
        try {
          if (!isOwner || ready() == null) {
            wait();
          }
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw Workers.cancelled();
        }
      }
    }
  }

  /** Returns the head of the queue, if it has something to deliver. */
  private synchronized @Nullable Entry ready() {
    Entry head = queue.peek();
    return head != null && (head.isFinished || !head.handedOver.isEmpty()) ? head : null;
  }

  private void deliverReady() {
    for (Entry head = ready(); head != null; head = ready()) {
      head.deliverHandedOver();
    }
  }

  private static void perform(List<BooleanSupplier> deliveries) {
    for (BooleanSupplier delivery : deliveries) {
      perform(delivery);
    }
  }

  private static void perform(BooleanSupplier delivery) {
    if (!delivery.getAsBoolean()) {
      throw new Stop();
    }
  }

  private final class Entry implements Slot {
    private final boolean onOwner;
    private List<BooleanSupplier> held = new ArrayList<>();
    private long heldBytes;

    /**
     * Whether this job is the owner's and at the head, so that its deliveries wait for no other.
     */
    private boolean leads;

    /** Set while the owner delivers from inside this job. A failure then is not this job's. */
    private boolean isDelivering;

    private List<BooleanSupplier> handedOver = List.of();
    private boolean isFinished;
    private @Nullable Throwable failure;

    Entry(boolean onOwner) {
      this.onOwner = onOwner;
    }

    @Override
    public void deliver(int textBytes, BooleanSupplier delivery) {
      held.add(delivery);
      heldBytes += RESULT_BYTES + textBytes;
      if (heldBytes > (leads ? LEADER_BATCH_BYTES : BATCH_BYTES)) {
        if (onOwner) {
          drain();
        } else {
          handOver();
        }
      }
    }

    @Override
    public void poll() {
      team.checkCancelled();
      if (onOwner) {
        catchUp(() -> true);
      }
    }

    @Override
    public void drain() {
      if (onOwner) {
        catchUp(this::isHead);
      } else {
        handOver();
        await(false, () -> isHead() && handedOver.isEmpty());
      }
    }

    @Override
    public void flush() {
      deliver(0, flush);
      drain();
    }

    /** Delivers for earlier jobs until a condition holds, and takes the lead if it is free. */
    private void catchUp(BooleanSupplier condition) {
      isDelivering = true;
      if (!leads) {
        await(true, condition);
        leads = isHead();
      }
      if (leads) {
        perform(held);
        held.clear();
        heldBytes = 0;
      }
      isDelivering = false;
    }

    private boolean isHead() {
      synchronized (ReorderBuffer.this) {
        return equals(queue.peek());
      }
    }

    private void handOver() {
      await(false, () -> handedOver.isEmpty());
      synchronized (ReorderBuffer.this) {
        handedOver = held;
        ReorderBuffer.this.notifyAll();
      }
      held = new ArrayList<>();
      heldBytes = 0;
    }

    private void finish(@Nullable Throwable cause) {
      synchronized (ReorderBuffer.this) {
        failure = cause;
        isFinished = true;
        ReorderBuffer.this.notifyAll();
      }
    }

    private void deliverHandedOver() {
      List<BooleanSupplier> batch;
      boolean isLast;
      synchronized (ReorderBuffer.this) {
        batch = handedOver;
        isLast = isFinished;
      }
      perform(batch);
      if (isLast) {
        perform(held);
        FirstFailure.rethrow(failure);
        perform(flush);
      }
      synchronized (ReorderBuffer.this) {
        handedOver = List.of();
        if (isLast) {
          queue.remove();
        }
        ReorderBuffer.this.notifyAll();
      }
    }
  }

  /**
   * A delivery has all that it wants. To the team it is a failure, which ends the other threads.
   */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop() {
      super(null, null, /* enableSuppression= */ true, /* writableStackTrace= */ false);
    }
  }
}
