package dev.pajar.hybrid;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.store.Damage;
import dev.pajar.spi.Engine;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads text by following copies back to literals, whose fragments it takes from the kernel in
 * batches. For one thread.
 */
final class Extractor {
  private static final int BATCH = 256;

  /** The kernel's index overlaps its own misses in a fragment this long. */
  private static final int LONG_FRAGMENT = 4096;

  private final Copies copies;
  private final Engine kernel;

  /** The text of the kernel, if that has been decoded. */
  private final @Nullable Text plainKernel;

  private final int maxChain;

  /** Ranges still to resolve, four numbers each: position, offset in the target, length, hops. */
  private final LongArrayList pending = new LongArrayList();

  private final LongArrayList fragmentStarts = new LongArrayList();
  private final List<byte[]> fragments = new ArrayList<>();
  private final List<byte[]> targets = new ArrayList<>();
  private final IntArrayList targetOffsets = new IntArrayList();

  /** Copies within one target, three numbers each: from, to, length. They run last, in order. */
  private final IntArrayList repeats = new IntArrayList();

  Extractor(Copies copies, Engine kernel, @Nullable Text plainKernel, int maxChain) {
    this.plainKernel = plainKernel;
    this.copies = copies;
    this.kernel = kernel;
    this.maxChain = maxChain;
  }

  /** Asks for some text, which is in place after {@link #flush}. */
  void add(long from, byte[] into, int offset, int length) {
    push(from, offset, length, 0);
    while (!pending.isEmpty()) {
      int hops = (int) pending.popLong();
      int count = (int) pending.popLong();
      int at = (int) pending.popLong();
      resolveStart(pending.popLong(), into, at, count, hops, from - offset, from);
    }
    if (!repeats.isEmpty()) {
      flush();
      for (int i = 0; i < repeats.size(); i += 3) {
        System.arraycopy(
            into, repeats.getInt(i), into, repeats.getInt(i + 1), repeats.getInt(i + 2));
      }
      repeats.clear();
    }
  }

  void flush() {
    Workers.checkInterrupt();
    kernel.extractAll(fragmentStarts.toLongArray(), fragments.toArray(new byte[0][]));
    for (int i = 0; i < fragments.size(); i++) {
      byte[] fragment = fragments.get(i);
      System.arraycopy(fragment, 0, targets.get(i), targetOffsets.getInt(i), fragment.length);
    }
    fragmentStarts.clear();
    fragments.clear();
    targets.clear();
    targetOffsets.clear();
  }

  /**
   * Resolves as much of a range as lies in one copy or literal run, and leaves the rest pending.
   * The request starts at text position {@code first}, and {@code into[0]} stands for {@code zero}.
   */
  private void resolveStart(
      long position, byte[] into, int offset, int length, int hops, long zero, long first) {
    long copy = copies.atOrBefore(position);
    long cut = copies.cutBefore(copy + 1);
    long copyEnd = copy < 0 ? 0 : copies.kernelEnd(copy) + cut;
    boolean inCopy = position < copyEnd;
    long count = Math.min(length, (inCopy ? copyEnd : copies.start(copy + 1)) - position);
    Damage.check(count > 0 && hops <= maxChain, "the copies are inconsistent");
    push(position + count, offset + (int) count, length - (int) count, hops);
    if (!inCopy) {
      takeFromKernel(position - cut, into, offset, (int) count);
      return;
    }
    long source = copies.source(copy) + position - copies.start(copy);
    if (source >= first) {
      repeats.add((int) (source - zero));
      repeats.add(offset);
      repeats.add((int) count);
    } else {
      push(source, offset, (int) count, hops + 1);
    }
  }

  private void push(long position, int offset, int length, int hops) {
    if (length > 0) {
      pending.add(position);
      pending.add(offset);
      pending.add(length);
      pending.add(hops);
    }
  }

  private void takeFromKernel(long from, byte[] into, int offset, int length) {
    Damage.check(from >= 0 && from + length <= copies.kernelLength(), "a literal is out of range");
    if (plainKernel != null) {
      plainKernel.read(from, into, offset, length);
      return;
    }
    if (length >= LONG_FRAGMENT) {
      kernel.extract(from, into, offset, length);
      return;
    }
    fragmentStarts.add(from);
    fragments.add(new byte[length]);
    targets.add(into);
    targetOffsets.add(offset);
    if (fragments.size() == BATCH) {
      flush();
    }
  }
}
