package dev.pajar.hybrid;

import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Sections;

/**
 * The copies in text order, which map positions between the text and the kernel.
 *
 * <pre>
 * text    literals | head  middle  tail | literals | head  middle  tail | literals
 * kernel  literals | head tail | literals | head tail | literals
 * </pre>
 *
 * <p>It holds where each copy starts in the text and in the kernel, and its source. A last entry
 * stands for the two ends. The difference between a copy's starts is all that was cut before it, so
 * lengths need not be stored.
 */
final class Copies {
  /** What {@link #primary} returns for a match that is inside a copy. */
  static final long NOT_PRIMARY = -1;

  private static final String EDGE = "edge";
  private static final String TEXT_LENGTH = "text-length";
  private static final String KERNEL_LENGTH = "kernel-length";
  private static final String IN_TEXT = "text-starts";
  private static final String IN_KERNEL = "kernel-starts";
  private static final String SOURCES = "sources";

  private final int edge;
  private final long textLength;
  private final long kernelLength;
  private final EliasFano inText;
  private final EliasFano inKernel;
  private final PackedInts sources;

  Copies(Sections in) {
    edge = Math.toIntExact(in.number(EDGE));
    textLength = in.number(TEXT_LENGTH);
    kernelLength = in.number(KERNEL_LENGTH);
    inText = EliasFano.open(in, IN_TEXT);
    inKernel = EliasFano.open(in, IN_KERNEL);
    sources = PackedInts.open(in, SOURCES);
    Damage.check(edge >= 0, "the longest pattern is impossible");
  }

  static void write(CopyList copies, long textLength, Sections.Builder out) {
    long kernelLength = textLength - copies.cutBytes();
    EliasFano.Builder inText = new EliasFano.Builder(copies.size() + 1L, textLength);
    EliasFano.Builder inKernel = new EliasFano.Builder(copies.size() + 1L, kernelLength);
    PackedInts sources = PackedInts.allocate(copies.size(), textLength);
    long cut = 0;
    for (int copy = 0; copy < copies.size(); copy++) {
      inText.add(copies.start(copy));
      inKernel.add(copies.start(copy) - cut);
      sources.set(copy, copies.source(copy));
      cut += copies.middle(copy);
    }
    inText.add(textLength);
    inKernel.add(kernelLength);
    out.put(EDGE, copies.edge());
    out.put(TEXT_LENGTH, textLength);
    out.put(KERNEL_LENGTH, kernelLength);
    inText.build().writeTo(out, IN_TEXT);
    inKernel.build().writeTo(out, IN_KERNEL);
    sources.writeTo(out, SOURCES);
  }

  long textLength() {
    return textLength;
  }

  long kernelLength() {
    return kernelLength;
  }

  /** Returns the longest pattern all of whose primary occurrences are in the kernel. */
  int maxPattern() {
    return edge + 1;
  }

  /** Returns the text position of a match in the kernel, unless a copy contains it. */
  long primary(long kernelPosition, int length) {
    long copy = inKernel.predecessor(kernelPosition);
    if (copy >= 0 && kernelPosition + length <= kernelEnd(copy)) {
      return NOT_PRIMARY;
    }
    return kernelPosition + cutBefore(copy + 1);
  }

  /** Returns the last copy that starts at or before a text position, or -1. */
  long atOrBefore(long position) {
    return inText.predecessor(position);
  }

  /** Returns where a copy starts in the text; for the one after the last, the text's length. */
  long start(long copy) {
    return inText.get(copy);
  }

  /** Returns the kernel position just after a copy's tail. */
  long kernelEnd(long copy) {
    return inKernel.get(copy) + 2L * edge;
  }

  /** Returns how many bytes the kernel lacks before a copy. */
  long cutBefore(long copy) {
    return inText.get(copy) - inKernel.get(copy);
  }

  long source(long copy) {
    return sources.get(copy);
  }
}
