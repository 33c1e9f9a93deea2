package dev.pajar.internal.store;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.spi.Candidates;
import dev.pajar.spi.Costs;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Steps;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An engine over a file. An answer leaves only once the bytes behind it have passed their
 * checksums, and failures and impossible answers are reported as damage.
 */
final class GuardedEngine implements ListingEngine, EstimatingEngine, DecodingEngine, KernelEngine {
  private final Engine engine;
  private final Guard guard;
  private final long textLength;

  GuardedEngine(Engine engine, Guard guard, long textLength) {
    this.engine = engine;
    this.guard = guard;
    this.textLength = textLength;
  }

  @Override
  public long count(byte[] pattern) {
    try {
      long count = engine.count(pattern);
      checkCount(count);
      return guard.settled(count);
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }

  @Override
  public boolean countsByLocating() {
    return engine.countsByLocating();
  }

  @Override
  public long[] countAll(List<byte[]> patterns) {
    try {
      long[] counts = engine.countAll(patterns);
      for (long count : counts) {
        checkCount(count);
      }
      return guard.settled(counts);
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }

  @Override
  public Cursor locate(byte[] pattern) {
    try {
      return new GuardedCursor(engine.locate(pattern), textLength - pattern.length);
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }

  @Override
  public Cursor witnesses(byte[] pattern, Wanted wanted) {
    try {
      Cursor witnesses = ListingEngine.witnesses(engine, pattern, wanted);
      return new GuardedCursor(witnesses, textLength - pattern.length);
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }

  @Override
  public void extract(long from, byte[] into, int offset, int length) {
    try {
      engine.extract(from, into, offset, length);
      guard.settle();
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }

  @Override
  public void extractAll(long[] from, byte[][] into) {
    try {
      engine.extractAll(from, into);
      guard.settle();
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }

  @Override
  public Optional<Steps> steps() {
    return guarded(engine::steps).map(steps -> new GuardedSteps(steps, textLength));
  }

  @Override
  public Optional<Candidates> candidates() {
    return guarded(engine::candidates)
        .map(filter -> literals -> new GuardedBlocks(guarded(() -> filter.blocks(literals))));
  }

  @Override
  public Optional<Costs> costs() {
    return guarded(engine::costs);
  }

  @Override
  public long @Nullable [] estimateAll(List<byte[]> patterns) {
    try {
      long[] estimates = EstimatingEngine.estimateAll(engine, patterns);
      guard.settle();
      return estimates;
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }

  @Override
  public @Nullable Decoding decoding(long memory) {
    try {
      Decoding decoding = DecodingEngine.decoding(engine, memory);
      return decoding == null ? null : new GuardedDecoding(decoding);
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }

  @Override
  public @Nullable Kernel kernel() {
    Kernel kernel = guarded(() -> Optional.ofNullable(KernelEngine.kernel(engine))).orElse(null);
    return kernel == null ? null : new GuardedKernel(kernel);
  }

  private void checkCount(long count) {
    Damage.check(count >= 0 && count <= textLength, "a count is impossible");
  }

  private <T> T guarded(Supplier<T> read) {
    try {
      return guard.settled(read.get());
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }

  private final class GuardedDecoding implements Decoding {
    private final Decoding decoding;

    GuardedDecoding(Decoding decoding) {
      this.decoding = decoding;
    }

    @Override
    public double nanos() {
      return decoding.nanos();
    }

    @Override
    public @Nullable Text start(Threads threads) {
      Text text = guarded(() -> Optional.ofNullable(decoding.start(threads))).orElse(null);
      if (text == null) {
        return null;
      }
      return new Text() {
        @Override
        public long length() {
          return textLength;
        }

        @Override
        public void read(long from, byte[] into, int offset, int length) {
          try {
            text.read(from, into, offset, length);
            guard.settle();
          } catch (RuntimeException | InternalError e) {
            throw guard.blame(e);
          }
        }
      };
    }
  }

  /** The ranges are the engine's own, so that a step allocates nothing more. */
  private final class GuardedSteps implements Steps {
    private final Steps steps;
    private final long length;

    GuardedSteps(Steps steps, long length) {
      this.length = length;
      this.steps = steps;
    }

    @Override
    public Range all() {
      try {
        Range all = steps.all();
        Damage.check(all.size() == length + 1, "a count is impossible");
        return guard.settled(all);
      } catch (RuntimeException | InternalError e) {
        throw guard.blame(e);
      }
    }

    @Override
    public void extend(Range[] ranges, byte[] symbols, int count) {
      try {
        steps.extend(ranges, symbols, count);
        for (int i = 0; i < count; i++) {
          Damage.check(
              ranges[i].size() >= 0 && ranges[i].size() <= length, "a count is impossible");
        }
        guard.settle();
      } catch (RuntimeException | InternalError e) {
        throw guard.blame(e);
      }
    }

    @Override
    public void longestSuffixes(
        byte[][] strings, int[] starts, int[] ends, Range[] ranges, int count) {
      try {
        steps.longestSuffixes(strings, starts, ends, ranges, count);
        for (int i = 0; i < count; i++) {
          Damage.check(
              ranges[i].size() > 0 && ranges[i].size() <= length + 1, "a count is impossible");
        }
        guard.settle();
      } catch (RuntimeException | InternalError e) {
        throw guard.blame(e);
      }
    }

    /** A range does not tell its string's length, so only the start is known to be in the text. */
    @Override
    public Cursor locate(Range range) {
      try {
        return new GuardedCursor(steps.locate(range), textLength - 1);
      } catch (RuntimeException | InternalError e) {
        throw guard.blame(e);
      }
    }

    @Override
    public long[] locateAll(Range[] ranges, int count) {
      return guarded(
          () -> {
            long[] all = steps.locateAll(ranges, count);
            long missing = -all.length;
            for (int i = 0; i < count; i++) {
              missing += ranges[i].size();
            }
            Damage.check(missing == 0, "a count is impossible");
            for (long position : all) {
              Damage.check(
                  position >= 0 && position < textLength, "an occurrence is outside the text");
            }
            return all;
          });
    }
  }

  private final class GuardedKernel implements Kernel {
    private final Kernel kernel;

    GuardedKernel(Kernel kernel) {
      this.kernel = kernel;
    }

    @Override
    public Steps steps() {
      return guarded(() -> new GuardedSteps(kernel.steps(), kernel.steps().all().size() - 1));
    }

    @Override
    public Costs costs() {
      return guarded(kernel::costs);
    }

    @Override
    public int reach() {
      return kernel.reach();
    }

    @Override
    public Cursor locate(Steps.Range range, int length, @Nullable Window window) {
      return guarded(
          () -> new GuardedCursor(kernel.locate(range, length, window), textLength - length));
    }
  }

  /** Each block must lie after the one before, so there is an end to them. */
  private final class GuardedBlocks implements Iterator<Candidates.Block> {
    private final Iterator<Candidates.Block> blocks;
    private long end;

    GuardedBlocks(Iterator<Candidates.Block> blocks) {
      this.blocks = blocks;
    }

    @Override
    public boolean hasNext() {
      return guarded(blocks::hasNext);
    }

    @Override
    public Candidates.Block next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return guarded(this::checkedNext);
    }

    private Candidates.Block checkedNext() {
      Candidates.Block block = blocks.next();
      Damage.check(
          end <= block.from() && block.from() < block.to() && block.to() <= textLength,
          "a block is out of order, or outside the text");
      end = block.to();
      return block;
    }
  }

  private final class GuardedCursor implements Cursor {
    private final Cursor cursor;
    private final long lastStart;
    private long reported;

    GuardedCursor(Cursor cursor, long lastStart) {
      this.cursor = cursor;
      this.lastStart = lastStart;
    }

    @Override
    public int next(long[] into) {
      try {
        int count = cursor.next(into);
        long signs = 0;
        for (int i = 0; i < count; i++) {
          signs |= into[i] | (lastStart - into[i]);
        }
        Damage.check(signs >= 0, "an occurrence is outside the text");
        reported += count;
        checkCount(reported);
        guard.settle();
        return count;
      } catch (RuntimeException | InternalError e) {
        throw guard.blame(e);
      }
    }

    @Override
    public @Nullable Cursor split() {
      try {
        Cursor half = cursor.split();
        return half == null ? null : new GuardedCursor(half, lastStart);
      } catch (RuntimeException | InternalError e) {
        throw guard.blame(e);
      }
    }
  }
}
