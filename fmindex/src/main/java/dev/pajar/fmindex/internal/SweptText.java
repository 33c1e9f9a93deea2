package dev.pajar.fmindex.internal;

import com.google.common.base.Throwables;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Workers;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * The text of a transform, for threads that read it from start to end. The thread that first needs
 * a window {@linkplain Sweep sweeps} it, and any other that needs it meanwhile sweeps a later one.
 * What lies behind the windows that are held, or after the last sample, is extracted.
 */
final class SweptText implements Text {
  private final BwtEngine engine;
  private final int walks;
  private final long windowBytes;
  private final long sweptBytes;
  private final int threads;
  private final NavigableMap<Long, FutureTask<Sweep>> windows = new TreeMap<>();

  /** The first window that is still held. */
  private long floor;

  /** Takes the walks of a window, and the threads that may each sweep one. */
  SweptText(BwtEngine engine, int walks, int threads) {
    this.engine = engine;
    this.walks = walks;
    this.threads = threads;
    windowBytes = (long) walks * engine.sampleDistance();
    sweptBytes = length() - length() % engine.sampleDistance();
  }

  @Override
  public long length() {
    return engine.textLength();
  }

  @Override
  public void read(long from, byte[] into, int offset, int length) {
    for (int done = 0; done < length; ) {
      long at = from + done;
      long number = at / windowBytes;
      Sweep window = at < sweptBytes ? window(number) : null;
      int count = length - done;
      if (window == null) {
        engine.extract(at, into, offset + done, count);
      } else {
        count = (int) Math.min(count, Math.min(sweptBytes, (number + 1) * windowBytes) - at);
        window.read((int) (at % windowBytes), into, offset + done, count);
      }
      done += count;
    }
  }

  private @Nullable Sweep window(long number) {
    FutureTask<Sweep> wanted = task(number, /* isNeeded= */ true);
    if (wanted == null) {
      return null;
    }
    wanted.run();
    for (int ahead = 1; ahead < threads && !wanted.isDone(); ahead++) {
      FutureTask<Sweep> later = task(number + ahead, /* isNeeded= */ false);
      if (later != null) {
        later.run();
      }
    }
    try {
      return wanted.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Workers.cancelled();
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }

  /**
   * Returns the sweep of a window, which may not have run; or null if it has been dropped, or is
   * past the end.
   */
  private synchronized @Nullable FutureTask<Sweep> task(long number, boolean isNeeded) {
    if (isNeeded && number - 1 > floor) {
      floor = number - 1;
      windows.headMap(floor).clear();
    }
    if (number < floor || number * windowBytes >= sweptBytes) {
      return null;
    }
    return windows.computeIfAbsent(number, unused -> new FutureTask<>(() -> sweep(number * walks)));
  }

  private Sweep sweep(long firstSample) {
    int distance = engine.sampleDistance();
    int count = (int) Math.min(walks, sweptBytes / distance - firstSample);
    return new Sweep(
        engine.lanes(Extractor.lanesFor(count)), engine::sampledRow, distance, firstSample, count);
  }
}
