package dev.pajar.hybrid;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Tasks;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.store.DecodingEngine;
import dev.pajar.spi.Costs;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Storage;
import org.jspecify.annotations.Nullable;

/**
 * Reads the whole text of a Hybrid Index. The kernel is first decoded into memory, on all threads.
 * If the text fits too, it is then decoded from left to right as LZ77 is, with one move for each
 * copy. Otherwise each read follows its copies back into that kernel.
 */
final class TextDecoding implements DecodingEngine.Decoding {
  private static final int CHUNK_BYTES = 1 << 18;

  /**
   * A byte that is decoded in order, with its share of a fresh page; and one that follows copies.
   */
  private static final double IN_ORDER_NANOS = 1;

  private static final double FOLLOWING_NANOS = 8;

  private final Copies copies;
  private final Engine kernel;
  private final int maxChain;
  private final boolean holdsText;
  private final DecodingEngine.@Nullable Decoding kernelDecoding;

  /** The kernel must fit half the memory. */
  TextDecoding(Copies copies, Engine kernel, int maxChain, long memory) {
    this.copies = copies;
    this.kernel = kernel;
    this.maxChain = maxChain;
    holdsText = copies.textLength() <= memory - copies.kernelLength();
    // The kernel's decoding has ended before the text is begun.
    kernelDecoding = DecodingEngine.decoding(kernel, memory - copies.kernelLength());
  }

  @Override
  public double nanos() {
    double ofKernel =
        kernelDecoding != null
            ? kernelDecoding.nanos()
            : copies.kernelLength()
                * kernel.costs().map(Costs::extractedByte).orElse(IN_ORDER_NANOS);
    return ofKernel + copies.textLength() * (holdsText ? IN_ORDER_NANOS : FOLLOWING_NANOS);
  }

  @Override
  public @Nullable Text start(Threads threads) {
    try {
      Storage plain = decodeKernel(threads);
      return holdsText ? new InOrder(plain) : new Following(plain);
    } catch (InsufficientMemoryException inUse) {
      return null;
    }
  }

  private Storage decodeKernel(Threads threads) {
    Storage plain = Storage.allocate(copies.kernelLength());
    Text decoded = kernelDecoding == null ? null : kernelDecoding.start(threads);
    Tasks.run(
        threads.newTeam(),
        Math.toIntExact((plain.length() + CHUNK_BYTES - 1) / CHUNK_BYTES),
        chunk -> {
          long from = (long) chunk * CHUNK_BYTES;
          byte[] bytes = new byte[(int) Math.min(CHUNK_BYTES, plain.length() - from)];
          if (decoded == null) {
            kernel.extract(from, bytes, 0, bytes.length);
          } else {
            decoded.read(from, bytes, 0, bytes.length);
          }
          plain.write(from, bytes, 0, bytes.length);
        });
    return plain;
  }

  /** Decodes as far as it has been read. */
  private final class InOrder implements Text {
    private final Storage plainKernel;
    private final Storage text = Storage.allocate(copies.textLength());
    private final byte[] buffer = new byte[(int) Math.min(CHUNK_BYTES, text.length())];
    private volatile long decoded;
    private long nextCopy;

    InOrder(Storage plainKernel) {
      this.plainKernel = plainKernel;
    }

    @Override
    public long length() {
      return text.length();
    }

    @Override
    public void read(long from, byte[] into, int offset, int length) {
      if (decoded < from + length) {
        decodeTo(from + length);
      }
      text.read(from, into, offset, length);
    }

    /** Takes the literals before each copy from the kernel, and then the copy from the text. */
    private synchronized void decodeTo(long end) {
      for (long at = decoded; at < end; nextCopy++) {
        long start = copies.start(nextCopy);
        move(plainKernel, at - copies.cutBefore(nextCopy), at, start, buffer.length);
        at = start;
        if (start < text.length()) {
          long source = copies.source(nextCopy);
          at = copies.kernelEnd(nextCopy) + copies.cutBefore(nextCopy + 1);
          Damage.check(source < start && start < at, "the copies are inconsistent");
          move(text, source, start, at, (int) Math.min(buffer.length, start - source));
        }
        decoded = at;
      }
    }

    private void move(Storage source, long from, long start, long end, int mostAtOnce) {
      Damage.check(start <= end, "the copies are inconsistent");
      for (long at = start; at < end; at += mostAtOnce) {
        Workers.checkInterrupt();
        int count = (int) Math.min(mostAtOnce, end - at);
        source.read(from + at - start, buffer, 0, count);
        text.write(at, buffer, 0, count);
      }
    }
  }

  private final class Following implements Text {
    private final Storage plainKernel;

    Following(Storage plainKernel) {
      this.plainKernel = plainKernel;
    }

    @Override
    public long length() {
      return copies.textLength();
    }

    @Override
    public void read(long from, byte[] into, int offset, int length) {
      Extractor extractor = new Extractor(copies, kernel, plainKernel, maxChain);
      extractor.add(from, into, offset, length);
      extractor.flush();
    }
  }
}
