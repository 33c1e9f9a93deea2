package dev.pajar.internal.schemes;

import dev.pajar.internal.store.KernelEngine;
import dev.pajar.spi.Costs;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Steps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps that a search takes, with what it has to know of them: those of an engine, or of its
 * kernel.
 *
 * @param rows one more than the length of what the steps search
 */
public record Seeding(
    Engine engine,
    long textLength,
    Steps steps,
    KernelEngine.@Nullable Kernel kernel,
    Costs costs,
    double rows,
    Alphabet alphabet) {
  /** {@link Costs#count} is that of 20 steps alone, and a step in a batch takes a third of one. */
  private static final int STEPS_PER_COUNT = 60;

  /** A long string of real text is about as rare as one of so many equally likely symbols. */
  private static final double MAX_SPREAD = 6;

  private static final int EXTRACTION_BYTES = 32;
  private static final int COMPARING_NANOS = 200;

  /** Returns whether an engine has steps and their costs. */
  public static boolean suits(Engine engine) {
    return engine.costs().isPresent()
        && (engine.steps().isPresent() || KernelEngine.kernel(engine) != null);
  }

  /** Takes an engine that suits, and each byte that a match may hold. All are ASCII. */
  public static Seeding of(Engine engine, long textLength, List<byte[]> symbols) {
    KernelEngine.Kernel kernel = KernelEngine.kernel(engine);
    Steps steps = kernel == null ? engine.steps().orElseThrow() : kernel.steps();
    Costs costs = kernel == null ? engine.costs().orElseThrow() : kernel.costs();
    return new Seeding(
        engine,
        textLength,
        steps,
        kernel,
        costs,
        (double) steps.all().size(),
        Alphabet.of(steps, symbols));
  }

  /** Returns the length of the longest string that may be searched. */
  int reach() {
    return kernel == null ? Integer.MAX_VALUE : kernel.reach();
  }

  /** Returns by what factor a step is expected to shrink a range. */
  double spread() {
    return Math.min(MAX_SPREAD, alphabet.size());
  }

  /** Returns the length from which a random string is not expected to occur. */
  int uniqueDepth() {
    return (int) Math.ceil(Math.log(rows) / Math.log(spread()));
  }

  double stepNanos() {
    return costs.count() / STEPS_PER_COUNT;
  }

  /** Returns how many steps cost as much as locating and verifying a candidate of some length. */
  double candidateSteps(int length) {
    return (costs.occurrence()
            + COMPARING_NANOS
            + ((double) length + EXTRACTION_BYTES) * costs.extractedByte())
        / stepNanos();
  }
}
