package dev.pajar;

import dev.pajar.spi.Costs;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Steps;
import dev.pajar.spi.Storage;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * A naive provider that offers steps, and costs like an FM-index's. A range lists its positions.
 */
public class SteppingIndex implements PatternIndex {
  @Override
  public String name() {
    return "test-stepping";
  }

  @Override
  public Engine open(Sections sections, int version) {
    return new Stepper(sections.storage("text"));
  }

  /** The engine, which is its own steps. */
  public static class Stepper extends NaiveIndex.Scan implements Steps {
    private final Range all;

    public Stepper(Storage text) {
      super(text);
      all = () -> text.length() + 1;
    }

    @Override
    public Optional<Steps> steps() {
      return Optional.of(this);
    }

    @Override
    public Optional<Costs> costs() {
      return Optional.of(new Costs(4700, 1650, 100));
    }

    @Override
    public Range all() {
      return all;
    }

    @Override
    public void extend(Range[] ranges, byte[] symbols, int count) {
      for (int i = 0; i < count; i++) {
        LongStream starts =
            ranges[i] instanceof Starts some
                ? LongStream.of(some.positions())
                : LongStream.rangeClosed(0, text.length());
        ranges[i] = new Starts(prepend(symbols[i], starts).toArray());
      }
    }

    @Override
    public Cursor locate(Range range) {
      return Cursor.of(((Starts) range).positions());
    }

    /** Returns the positions of a symbol that are just before one of some others. */
    protected LongStream prepend(byte symbol, LongStream starts) {
      return starts.map(at -> at - 1).filter(at -> at >= 0 && text.getByte(at) == symbol);
    }
  }

  private record Starts(long[] positions) implements Steps.Range {
    @Override
    public long size() {
      return positions.length;
    }
  }
}
