package dev.pajar.internal.scan;

import dev.pajar.internal.concurrent.Budget;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.pattern.PatternSet;
import org.jspecify.annotations.Nullable;

/**
 * How a scan works.
 *
 * @param literals what compiles exact patterns, or null for the default
 * @param chunkBytes what a thread reads at a time
 * @param jobBytes what it takes on at a time
 * @param flush shows the user the results so far
 */
public record ScanSettings(
    PatternSet.@Nullable LiteralCompiler literals,
    Threads threads,
    int chunkBytes,
    int jobBytes,
    Runnable flush) {
  /** Reading 2.9 GB took half as long again in chunks of 32 KiB. This still fits the cache. */
  private static final int CHUNK_BYTES = 1 << 17;

  private static final int JOB_BYTES = 1 << 22;

  /** Well above a thread's buffer and the results that it may hold. */
  private static final int BYTES_PER_THREAD = 1 << 23;

  private static final int MAX_THREADS = 256;

  /** Returns the usual sizes, on as many of the threads as the heap suits. */
  public static ScanSettings of(
      PatternSet.@Nullable LiteralCompiler literals, Threads threads, Runnable flush) {
    int most = Math.max(1, Math.min(MAX_THREADS, Budget.SCAN.items(BYTES_PER_THREAD)));
    Threads fitting = new Threads(threads.pool(), Math.min(threads.count(), most));
    return new ScanSettings(literals, fitting, CHUNK_BYTES, JOB_BYTES, flush);
  }

  /** Returns these with jobs of at most so many bytes. */
  public ScanSettings withJobBytes(int most) {
    return new ScanSettings(literals, threads, chunkBytes, Math.min(jobBytes, most), flush);
  }
}
