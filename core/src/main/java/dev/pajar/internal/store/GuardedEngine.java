package dev.pajar.internal.store;

import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An engine over a file, whose failures and impossible answers are reported as damage to it. */
final class GuardedEngine implements ListingEngine {
  private final Engine engine;
  private final Path file;
  private final long textLength;

  GuardedEngine(Engine engine, Path file, long textLength) {
    this.engine = engine;
    this.file = file;
    this.textLength = textLength;
  }

  @Override
  public long count(byte[] pattern) {
    try {
      long count = engine.count(pattern);
      checkCount(count);
      return count;
    } catch (RuntimeException e) {
      throw Damage.unchecked(file, e);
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
      return counts;
    } catch (RuntimeException e) {
      throw Damage.unchecked(file, e);
    }
  }

  @Override
  public Cursor locate(byte[] pattern) {
    try {
      return new GuardedCursor(engine.locate(pattern), textLength - pattern.length);
    } catch (RuntimeException e) {
      throw Damage.unchecked(file, e);
    }
  }

  @Override
  public Cursor witnesses(byte[] pattern, Wanted wanted) {
    try {
      Cursor witnesses = ListingEngine.witnesses(engine, pattern, wanted);
      return new GuardedCursor(witnesses, textLength - pattern.length);
    } catch (RuntimeException e) {
      throw Damage.unchecked(file, e);
    }
  }

  @Override
  public void extract(long from, byte[] into, int offset, int length) {
    try {
      engine.extract(from, into, offset, length);
    } catch (RuntimeException e) {
      throw Damage.unchecked(file, e);
    }
  }

  @Override
  public void extractAll(long[] from, byte[][] into) {
    try {
      engine.extractAll(from, into);
    } catch (RuntimeException e) {
      throw Damage.unchecked(file, e);
    }
  }

  private void checkCount(long count) {
    Damage.check(count >= 0 && count <= textLength, "a count is impossible");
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
        return count;
      } catch (RuntimeException e) {
        throw Damage.unchecked(file, e);
      }
    }

    @Override
    public @Nullable Cursor split() {
      try {
        Cursor half = cursor.split();
        return half == null ? null : new GuardedCursor(half, lastStart);
      } catch (RuntimeException e) {
        throw Damage.unchecked(file, e);
      }
    }
  }
}
