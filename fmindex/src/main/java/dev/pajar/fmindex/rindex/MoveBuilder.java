package dev.pajar.fmindex.rindex;

import dev.pajar.Options;
import dev.pajar.fmindex.internal.PositionLanes;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;

/** Turns the sections of the layout {@code runs} into those of the layout {@code move}. */
final class MoveBuilder {
  private static final int LANES = 256;

  /** An entry of each table, with its symbol and its share of the samples. */
  private static final int ENTRY_BYTES = 20;

  private final Sections in;
  private final Runs runs;
  private final Sections.Builder out;

  MoveBuilder(Sections in, Sections.Builder out) {
    this.in = in;
    this.out = out;
    runs = new Runs(in.group(RIndexEngine.RUNS));
  }

  /** Returns the most that it holds, beside the sections that it is given. */
  static long bytes(long textLength, long runCount) {
    return MoveTableBuilder.bytes(textLength, runCount)
        + ENTRY_BYTES * MoveTableBuilder.entries(textLength, runCount);
  }

  void build(Options options) {
    out.put(Runs.LENGTH, runs.textLength());
    Phase.start(options, "building the move table for LF");
    writeLf();
    Memory.collect(MoveTableBuilder.bytes(runs.textLength(), runs.count()));
    Phase.start(options, "building the move table for phi");
    writePhi();
  }

  private void writeLf() {
    MoveTableBuilder builder = new MoveTableBuilder(runs.textLength() + 1, runs.count() + 1);
    Storage symbols = Storage.allocate(runs.count());
    addRuns(builder, symbols);
    builder.writeTo(out.putGroup(MoveEngine.LF));
    MoveTable lf = new MoveTable(out.group(MoveEngine.LF));
    writeHeads(lf, symbols);
    MoveSearch.findEnds(lf, new MoveHeads(out.group(MoveEngine.HEADS)))
        .writeTo(out, MoveEngine.SYMBOL_ENDS);
    PackedInts rows = PackedInts.open(in, RIndexEngine.INVERSE);
    PackedInts pointers = PackedInts.allocate(rows.size(), MoveTable.startOf(lf.size()));
    for (long sample = 0; sample < rows.size(); sample++) {
      pointers.set(sample, lf.pointerTo(rows.get(sample)));
    }
    pointers.writeTo(out, RIndexEngine.INVERSE);
    out.put(RIndexEngine.DISTANCE, in.number(RIndexEngine.DISTANCE));
  }

  /** The end marker's row is an interval of its own, which goes to row 0. */
  private void addRuns(MoveTableBuilder builder, Storage symbols) {
    PositionLanes lanes = runs.heads().positionLanes(LANES);
    long[] images = new long[LANES];
    for (long first = 0; first < runs.count(); first += LANES) {
      Workers.checkInterrupt();
      int count = (int) Math.min(LANES, runs.count() - first);
      for (int lane = 0; lane < count; lane++) {
        lanes.positions[lane] = first + lane;
      }
      lanes.lf(count);
      runs.imageRows(lanes.positions, count, images);
      for (int lane = 0; lane < count; lane++) {
        long start = runs.start(first + lane);
        if (start == runs.primary()) {
          builder.add(start, 0);
        }
        builder.add(runs.row(start), images[lane]);
        symbols.putByte(first + lane, lanes.symbol(lane));
      }
    }
    if (runs.primary() == runs.textLength()) {
      builder.add(runs.primary(), 0);
    }
  }

  private void writeHeads(MoveTable lf, Storage ofRuns) {
    Storage symbols = MoveHeads.allocate(lf.size());
    long marker = MoveTable.entryOf(lf.pointerTo(runs.primary()));
    for (long entry = 0, run = -1, next = 0; entry < lf.size(); entry++) {
      if (entry != marker) {
        if (runs.index(lf.valueOf(MoveTable.startOf(entry))) == next) {
          run++;
          next = runs.start(run + 1);
        }
        symbols.putByte(entry, ofRuns.getByte(run));
      }
    }
    MoveHeads.write(symbols, lf.size(), marker, out.putGroup(MoveEngine.HEADS));
  }

  /** The position of row 0, which has no row above, gets an interval that no walk moves from. */
  private void writePhi() {
    long n = runs.textLength();
    MoveTableBuilder builder = new MoveTableBuilder(n + 1, runs.count() + 1);
    new Phi(in.group(RIndexEngine.PHI), n).addTo(builder);
    builder.add(n, 0);
    builder.writeTo(out.putGroup(RIndexEngine.PHI));
    MoveTable phi = new MoveTable(out.group(RIndexEngine.PHI));
    new Toeholds(in.group(RIndexEngine.TOEHOLDS))
        .writeTo(
            out.putGroup(RIndexEngine.TOEHOLDS),
            phi,
            PackedInts.open(in, RIndexEngine.INVERSE),
            (int) in.number(RIndexEngine.DISTANCE),
            n);
  }
}
