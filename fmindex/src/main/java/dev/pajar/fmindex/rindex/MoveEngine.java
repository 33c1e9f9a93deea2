package dev.pajar.fmindex.rindex;

import dev.pajar.fmindex.internal.BwtEngine;
import dev.pajar.fmindex.internal.Extractor;
import dev.pajar.fmindex.internal.Interval;
import dev.pajar.fmindex.internal.LfArray;
import dev.pajar.fmindex.internal.Searches;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Costs;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Sections;
import java.util.Optional;

/**
 * The queries of an r-index in the layout {@code move}, which has a {@link MoveTable} for LF and
 * one for phi. Its toeholds and inverse samples are pointers into those.
 */
final class MoveEngine extends BwtEngine {
  static final String LF = "lf";
  static final String HEADS = "heads";
  static final String SYMBOL_ENDS = "symbol-ends";

  // About what they take on releases. An extracted byte is a step like those of locate.
  private static final double COUNT_NANOS = 4000;
  private static final double OCCURRENCE_NANOS = 100;
  private static final double BYTE_NANOS = 100;

  private final MoveTable lf;
  private final MoveHeads heads;
  private final long textLength;
  private final MoveSearch search;
  private final Locator locator;
  private final PackedInts inverse;
  private final int distance;

  MoveEngine(Sections in) {
    lf = new MoveTable(in.group(LF));
    heads = new MoveHeads(in.group(HEADS));
    textLength = in.number(Runs.LENGTH);
    search = new MoveSearch(lf, heads, PackedInts.open(in, SYMBOL_ENDS), textLength);
    PhiSteps phi = new MovePhi(new MoveTable(in.group(RIndexEngine.PHI)));
    locator = new Locator(phi, new Toeholds(in.group(RIndexEngine.TOEHOLDS)), textLength);
    inverse = PackedInts.open(in, RIndexEngine.INVERSE);
    distance = Math.toIntExact(in.number(RIndexEngine.DISTANCE));
    Damage.check(distance > 0, "the sampling distance is impossible");
  }

  @Override
  public long count(byte[] pattern) {
    return locator.checked(search.search(pattern)).size();
  }

  @Override
  public Cursor locate(byte[] pattern) {
    return positions(search.search(pattern));
  }

  @Override
  public Optional<Costs> costs() {
    return Optional.of(new Costs(COUNT_NANOS, OCCURRENCE_NANOS, BYTE_NANOS));
  }

  @Override
  protected Interval allRows() {
    return search.all();
  }

  @Override
  protected Interval prepend(int symbol, Interval interval) {
    return search.prepend((byte) symbol, (MoveInterval) interval);
  }

  @Override
  protected Cursor positions(Interval rows) {
    return locator.positions((ToeholdInterval) rows);
  }

  @Override
  protected Searches batch(int searches) {
    return search;
  }

  @Override
  protected Extractor.Lanes lanes(int walks) {
    return new Walks(walks);
  }

  @Override
  protected LfArray lfArray(Threads threads) {
    long[] smaller = new long[MoveSearch.SYMBOLS + 1];
    for (int symbol = 0; symbol < MoveSearch.SYMBOLS; symbol++) {
      smaller[symbol + 1] = smaller[symbol] + search.prepend((byte) symbol, search.all()).size();
    }
    long primary = lf.valueOf(MoveTable.startOf(heads.marker()));
    LfArray array = new LfArray((int) textLength, primary, symbol -> smaller[symbol], threads);
    for (long entry = 0, from = 0; entry < lf.size(); entry++) {
      long start = MoveTable.startOf(entry);
      if (entry != heads.marker()) {
        long to = from + lf.endOf(entry) - start + 1;
        array.putRun((int) from, (int) to, (int) lf.valueOf(lf.aim(start)));
        from = to;
      }
    }
    return array;
  }

  @Override
  protected long textLength() {
    return textLength;
  }

  @Override
  protected int sampleDistance() {
    return distance;
  }

  @Override
  protected long sampledRow(long sample) {
    return lf.valueOf(sampledLane(sample));
  }

  @Override
  protected long sampledLane(long sample) {
    return sample < inverse.size() ? inverse.get(sample) : 0;
  }

  private record MovePhi(MoveTable table) implements PhiSteps {
    @Override
    public long stateOf(long position) {
      return table.pointerTo(position);
    }

    @Override
    public long positionOf(long state) {
      return table.valueOf(state);
    }

    @Override
    public long of(long state) {
      return table.move(state);
    }

    @Override
    public void step(long[] states, int count, int rounds, long[] positions, int at) {
      table.walk(states, count, rounds, positions, at);
    }
  }

  private final class Walks implements Extractor.Lanes {
    private final long[] pointers;
    private final byte[] passed;

    Walks(int capacity) {
      pointers = new long[capacity];
      passed = new byte[capacity];
    }

    @Override
    public long[] rows() {
      return pointers;
    }

    @Override
    public void stepBack(int count) {
      for (int lane = 0; lane < count; lane++) {
        passed[lane] = heads.get(MoveTable.entryOf(pointers[lane]));
      }
      lf.moveAll(pointers, count);
    }

    @Override
    public byte symbol(int lane) {
      return passed[lane];
    }
  }
}
