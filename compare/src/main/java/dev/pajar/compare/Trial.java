package dev.pajar.compare;

import com.google.common.base.Throwables;
import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.SizeReport;
import dev.pajar.Text;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/** The program of a child JVM: it builds one index, and times its queries on one thread. */
final class Trial {
  /**
   * What to measure.
   *
   * @param text a URI, which keeps the bytes of a file's name under any locale
   * @param queryNanos the time for the primitives, and again for the questions; two thirds of it
   *     are warm-up
   * @param deadline when the process will be killed
   */
  record Task(
      Variant variant,
      URI text,
      Outline outline,
      int threads,
      long memory,
      Queries queries,
      long queryNanos,
      Instant deadline)
      implements Serializable {}

  /** Enough to have the loops of a build compiled. */
  private static final int WARM_UP_BYTES = 1 << 19;

  /** What a process may take beyond the limit: well over the 150 MB that a JVM needs. */
  private static final long JVM_BYTES = 256L << 20;

  /** The questions are abandoned once they have taken so many times as long as was meant. */
  private static final int OVERRUN = 3;

  /** Loading the classes of the questions may take a good part of this. */
  private static final long LEAST_LIMIT_NANOS = 1_000_000_000;

  private static final String INDEX = "index";
  private static final String BUILD = "the build";

  private final Task task;
  private final Mailbox mailbox;
  private volatile Figures figures = Figures.NONE;
  private volatile String stage = BUILD;

  private Trial(Task task, Mailbox mailbox) {
    this.task = task;
    this.mailbox = mailbox;
  }

  /** Takes the URIs of the scratch folder and of its mailbox. */
  public static void main(String[] args) throws IOException {
    Thread watch = new Thread(() -> dieWithParent(Path.of(URI.create(args[0]))));
    watch.setDaemon(true);
    watch.start();
    Mailbox mailbox = new Mailbox(Path.of(URI.create(args[1])));
    Task task = mailbox.get(Mailbox.TASK, Task.class).orElseThrow();
    mailbox.put(Mailbox.DONE, new Trial(task, mailbox).run());
    killDescendants();
    // An algorithm's threads and shutdown hooks must not hold the process.
    Runtime.getRuntime().halt(0);
  }

  /** Standard input ends only if the command was killed outright, and could not clean up. */
  private static void dieWithParent(Path scratch) {
    try (InputStream in = new FileInputStream(FileDescriptor.in)) {
      in.transferTo(OutputStream.nullOutputStream());
      killDescendants();
      Scratch.delete(scratch);
    } catch (IOException e) {
      // Nobody is left to tell.
    }
    Runtime.getRuntime().halt(1);
  }

  /** Once this process has ended, nothing tells which others its algorithm started. */
  private static void killDescendants() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }

  private Figures run() {
    try {
      return measure();
    } catch (InsufficientMemoryException e) {
      return figures.ended(Status.TOO_LARGE, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return figures.ended(Status.TOO_LARGE, stage + " ran out of memory: " + e.getMessage());
    } catch (IOException | RuntimeException | Error e) {
      // With valid options, this is how a build says that the text is too long for it.
      boolean refused = e.getClass() == IllegalArgumentException.class && stage.equals(BUILD);
      return refused
          ? figures.ended(Status.TOO_LARGE, String.valueOf(e.getMessage()))
          : figures.ended(Status.FAILED, stage + " threw " + e);
    }
  }

  private Figures measure() throws IOException {
    PatternIndex algorithm = PatternIndex.named(task.variant().algorithm());
    Options options = task.variant().options().threads(task.threads()).memory(task.memory());
    Text text = Text.map(Path.of(task.text()));
    warmUp(algorithm, text, options);
    long start = System.nanoTime();
    try (Subject subject = Subject.build(algorithm, text, task.outline(), options)) {
      double seconds = (System.nanoTime() - start) / Units.NANOS_PER_SECOND;
      OptionalLong peak = ResidentSize.peak();
      SizeReport size =
          subject.searcher().size().part(INDEX).orElse(new SizeReport(INDEX, 0, List.of()));
      Long peakBytes = peak.isPresent() ? peak.getAsLong() : null;
      Figures.Build build = new Figures.Build(seconds, peakBytes, size.bytes(), parts(size, ""));
      figures = new Figures(Status.OK, "", build, Map.of());
      if (peak.orElse(0) - JVM_BYTES > task.memory()) {
        return figures.ended(Status.TOO_LARGE, "the build took more than --memory allows");
      }
      mailbox.put(Mailbox.PARTIAL, figures);
      // The queries should not pay for collecting what the build left.
      System.gc();
      timePrimitives(subject);
      mailbox.put(Mailbox.PARTIAL, figures);
      timeQuestions(subject);
      return figures;
    }
  }

  private static void warmUp(PatternIndex algorithm, Text text, Options options) {
    try {
      algorithm.build(text.slice(0, Math.min(WARM_UP_BYTES, text.length())), options).close();
    } catch (InsufficientMemoryException e) {
      // The real build is refused too, and says what the whole text needs.
    }
    System.gc();
  }

  /** All kinds are warmed up before any is timed, as a new one makes shared code recompile. */
  private void timePrimitives(Subject subject) {
    long nanos = queryNanos();
    Map<Operation, QueryLoop> loops = new EnumMap<>(Operation.class);
    for (Operation operation : Operation.PRIMITIVES) {
      stage = operation.toString();
      QueryLoop loop = new QueryLoop(operation, subject, task.queries());
      loop.warmUp(2 * lapNanos(operation, nanos));
      loops.put(operation, loop);
    }
    loops.forEach(
        (operation, loop) -> {
          stage = operation.toString();
          figures = figures.with(operation, loop.time(lapNanos(operation, nanos)));
        });
  }

  /** A question cannot be interrupted, so they run on a thread that this one can leave behind. */
  private void timeQuestions(Subject subject) {
    stage = "the table of lines";
    Subject ready = subject.withTables();
    long nanos = queryNanos();
    // The last tenth is for reporting before the process is killed.
    long limit =
        Math.min(Math.max(LEAST_LIMIT_NANOS, OVERRUN * task.queryNanos()), nanosLeft() / 10 * 9);
    try {
      CompletableFuture.runAsync(() -> askQuestions(ready, nanos))
          .completeOnTimeout(null, limit, TimeUnit.NANOSECONDS)
          .join();
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw e;
    }
  }

  /** Each question is timed right after its warm-up, so a slow one costs no earlier one's time. */
  private void askQuestions(Subject subject, long nanos) {
    long lapNanos = nanos / 3 / Operation.QUESTIONS.size();
    for (Operation question : task.queries().questions().keySet()) {
      stage = question.toString();
      QueryLoop loop = new QueryLoop(question, subject, task.queries());
      loop.warmUp(2 * lapNanos);
      figures = figures.with(question, loop.time(lapNanos));
    }
  }

  /** After a long build, brief queries are better than none. */
  private long queryNanos() {
    return Math.min(task.queryNanos(), nanosLeft() / 2);
  }

  private long nanosLeft() {
    return Duration.between(Instant.now(), task.deadline()).toNanos();
  }

  /** Returns how long a kind is timed. Extract is quick, so it has half as long as the others. */
  private static long lapNanos(Operation operation, long allNanos) {
    return allNanos / 15 * (operation == Operation.EXTRACT ? 1 : 2);
  }

  /** Returns the parts directly below, with those of an inner index in place of that index. */
  private static Map<String, Long> parts(SizeReport whole, String prefix) {
    Map<String, Long> parts = new LinkedHashMap<>();
    for (SizeReport part : whole.parts()) {
      SizeReport inner = part.part(INDEX).orElse(null);
      if (inner != null && inner.bytes() == part.bytes() && !inner.parts().isEmpty()) {
        parts.putAll(parts(inner, prefix + part.name() + "/"));
      } else {
        parts.put(prefix + part.name(), part.bytes());
      }
    }
    return parts;
  }
}
