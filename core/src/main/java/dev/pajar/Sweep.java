package dev.pajar;

import dev.pajar.internal.concurrent.Tasks;
import dev.pajar.spi.Cursor;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The last resort: one pass over the extracted text, for all the shapes that the index cannot
 * narrow down. Their matches are kept within a budget. A shape with too many is only counted, and
 * takes a pass of its own whenever they are wanted.
 */
final class Sweep {
  private final Corpus corpus;
  private final List<Shape> shapes;
  private final int longest;
  private final long blockBytes;
  private final int blocks;
  private final long capacity;

  private final long[] counts;
  private final @Nullable LongArrayList[] kept;
  private long keptInAll;

  Sweep(Corpus corpus, List<Shape> shapes, Planner.Limits limits) {
    this.corpus = corpus;
    this.shapes = shapes;
    longest = shapes.stream().mapToInt(Shape::size).max().orElse(0);
    blockBytes = Math.max(limits.blockBytes(), longest);
    blocks = Math.toIntExact((corpus.stored().length() + blockBytes - 1) / blockBytes);
    // The shapes below their share may take as much again, and lists have room to grow.
    capacity = Math.min(Integer.MAX_VALUE, limits.memory() / Long.BYTES) / 4;
    counts = new long[shapes.size()];
    kept = new LongArrayList[shapes.size()];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = new LongArrayList();
    }
  }

  /** Returns a needle for each shape. */
  List<Needle> needles(Parallelism parallelism, boolean ascii) {
    // One shape shares its pass with no other, so the question that follows may stop it early.
    boolean shared = shapes.size() > 1;
    if (shared) {
      Tasks.run(parallelism.newTeam(), blocks, this::search);
    }
    List<Needle> needles = new ArrayList<>();
    for (int i = 0; i < kept.length; i++) {
      Shape shape = shapes.get(i);
      LongToIntFunction ruler = shape.ruler(corpus, ascii);
      LongArrayList list = kept[i];
      kept[i] = null;
      if (shared && list != null) {
        long[] positions = list.toLongArray();
        needles.add(shape.needle(ruler, positions.length, () -> Cursor.of(positions)));
      } else {
        long known = shared ? counts[i] : Needle.UNCOUNTED;
        needles.add(
            shape.needle(
                ruler,
                known,
                () -> new Chain(0, blocks, each -> Cursor.of(block(each).matches(shape)))));
      }
    }
    return needles;
  }

  private Block block(int number) {
    return new Block(corpus, number * blockBytes, (number + 1) * blockBytes, longest);
  }

  private void search(int number) {
    Block block = block(number);
    for (int shape = 0; shape < shapes.size(); shape++) {
      long[] positions = block.matches(shapes.get(shape));
      if (positions.length > 0) {
        keep(shape, positions);
      }
    }
  }

  private synchronized void keep(int shape, long[] positions) {
    counts[shape] += positions.length;
    LongArrayList list = kept[shape];
    if (list != null) {
      list.addElements(list.size(), positions);
      keptInAll += positions.length;
      if (keptInAll > capacity && list.size() > capacity / shapes.size()) {
        keptInAll -= list.size();
        kept[shape] = null;
      }
    }
  }
}
