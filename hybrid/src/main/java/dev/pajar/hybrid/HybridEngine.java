package dev.pajar.hybrid;

import dev.pajar.internal.store.DecodingEngine;
import dev.pajar.internal.store.EstimatingEngine;
import dev.pajar.internal.store.KernelEngine;
import dev.pajar.spi.Costs;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Steps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The queries of a Hybrid Index. */
final class HybridEngine implements EstimatingEngine, DecodingEngine, KernelEngine {
  static final String COPIES = "copies";
  static final String SOURCES = "sources";
  static final String KERNEL = "kernel";
  static final String MAX_CHAIN = "max-chain";

  /** The pieces of a long pattern that compete to be the rarest. */
  private static final int MAX_PIECES = 16;

  /** Verifying is given up when it might extract the whole text this many times over. */
  private static final int MAX_VERIFIED_TEXTS = 16;

  /**
   * The kernel's matches understate the cost of verifying: near the ends of a copy, a secondary
   * occurrence inherits no verdict, which can cost the pattern's length squared. So for a pattern
   * longer than this, those are counted too.
   */
  private static final int LONG_PATTERN = 1024;

  private static final int COUNTING_BATCH = 256;

  /** Finding the copies of an occurrence, which takes 0.2 to 0.6 µs in collections of versions. */
  private static final double COPIES_NANOS = 400;

  private final Copies copies;
  private final Sources sources;
  private final Engine kernel;
  private final int maxChain;

  HybridEngine(Sections in) {
    copies = new Copies(in.group(COPIES));
    sources = new Sources(in.group(SOURCES));
    kernel = in.index(KERNEL);
    maxChain = Math.toIntExact(in.number(MAX_CHAIN));
  }

  @Override
  public Cursor locate(byte[] pattern) {
    int pieceLength = copies.maxPattern();
    if (pattern.length <= pieceLength) {
      return occurrences(pattern, null);
    }
    int count = Math.min(MAX_PIECES, (pattern.length - 1) / pieceLength + 1);
    int[] offsets = new int[count];
    List<byte[]> pieces = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      offsets[i] = (int) ((long) i * (pattern.length - pieceLength) / (count - 1));
      pieces.add(Arrays.copyOfRange(pattern, offsets[i], offsets[i] + pieceLength));
    }
    long[] matches = kernel.countAll(pieces);
    int rarest = 0;
    for (int i = 1; i < count; i++) {
      rarest = matches[i] < matches[rarest] ? i : rarest;
    }
    byte[] piece = pieces.get(rarest);
    long affordable = MAX_VERIFIED_TEXTS * copies.textLength() / pattern.length;
    if (matches[rarest] > affordable
        || (pattern.length > LONG_PATTERN && occursMoreThan(piece, affordable))) {
      return new ScanCursor(this, copies.textLength(), pattern);
    }
    return occurrences(
        piece, new PatternVerifier(this, copies.textLength(), pattern, offsets[rarest]));
  }

  @Override
  public boolean countsByLocating() {
    return true;
  }

  /** Only primary occurrences are located in the kernel; their share is about its own. */
  @Override
  public Optional<Costs> costs() {
    double primary = (double) copies.kernelLength() / Math.max(1, copies.textLength());
    return kernel
        .costs()
        .map(
            inner ->
                new Costs(
                    inner.count(),
                    primary * inner.occurrence() + COPIES_NANOS,
                    inner.extractedByte()));
  }

  /** A match in the kernel has as many copies as a byte there has on average. */
  @Override
  public long @Nullable [] estimateAll(List<byte[]> patterns) {
    List<byte[]> pieces = new ArrayList<>(patterns.size());
    for (byte[] pattern : patterns) {
      pieces.add(Arrays.copyOf(pattern, Math.min(pattern.length, copies.maxPattern())));
    }
    long[] counts = kernel.costs().isEmpty() ? null : EstimatingEngine.estimateAll(kernel, pieces);
    for (int i = 0; counts != null && i < counts.length; i++) {
      counts[i] =
          (long)
              Math.ceil(
                  (double) counts[i] * copies.textLength() / Math.max(1, copies.kernelLength()));
    }
    return counts;
  }

  @Override
  public @Nullable Decoding decoding(long memory) {
    return copies.kernelLength() > memory / 2
        ? null
        : new TextDecoding(copies, kernel, maxChain, memory);
  }

  private boolean occursMoreThan(byte[] piece, long most) {
    Cursor cursor = occurrences(piece, null);
    long[] batch = new long[COUNTING_BATCH];
    for (long seen = 0; seen <= most; ) {
      int found = cursor.next(batch);
      if (found == 0) {
        return false;
      }
      seen += found;
    }
    return true;
  }

  private Cursor occurrences(byte[] piece, @Nullable Verifier verifier) {
    return occurrences(kernel.locate(piece), piece.length, verifier);
  }

  private Cursor occurrences(Cursor inKernel, int length, @Nullable Verifier verifier) {
    PrimaryOccurrences primaries = new PrimaryOccurrences(copies, inKernel, length);
    return new Occurrences(copies.textLength(), sources, primaries, length, verifier);
  }

  @Override
  public KernelEngine.@Nullable Kernel kernel() {
    Steps steps = kernel.steps().orElse(null);
    Costs costs = kernel.costs().orElse(null);
    return steps == null || costs == null
        ? null
        : new KernelSteps(this, steps, costs, copies.maxPattern());
  }

  private record KernelSteps(HybridEngine engine, Steps steps, Costs costs, int reach)
      implements KernelEngine.Kernel {
    @Override
    public Cursor locate(Steps.Range range, int length, @Nullable Window window) {
      Verifier verifier =
          window == null ? null : new WindowVerifier(engine, engine.copies.textLength(), window);
      return engine.occurrences(steps.locate(range), length, verifier);
    }
  }

  @Override
  public void extract(long from, byte[] into, int offset, int length) {
    Extractor extractor = new Extractor(copies, kernel, null, maxChain);
    extractor.add(from, into, offset, length);
    extractor.flush();
  }

  @Override
  public void extractAll(long[] from, byte[][] into) {
    Extractor extractor = new Extractor(copies, kernel, null, maxChain);
    for (int i = 0; i < from.length; i++) {
      extractor.add(from[i], into[i], 0, into[i].length);
    }
    extractor.flush();
  }
}
