package dev.pajar.bwt.internal;

import dev.pajar.Option;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Memory;
import java.util.List;
import java.util.function.Consumer;

/** The way in which a text will be transformed: the fastest that fits, unless one is named. */
public final class Construction {
  private static final String AUTO = "auto";
  private static final String SORTED = "sorted";
  private static final String DIRECT = "direct";
  private static final String DIRECT_PLAIN = "direct-plain";

  /** See {@link dev.pajar.bwt.Bwt#CONSTRUCTION}. */
  public static final Option OPTION =
      Option.choice(
              "construction",
              List.of(AUTO, SORTED, DIRECT, DIRECT_PLAIN),
              "how the BWT is built: from a suffix array, or directly in a third of the memory")
          .buildOnly();

  private static final String WORK = "this build";

  /** With this much for each symbol, the direct construction fits whatever the text. */
  private static final int DIRECT_WORST_BYTES = 8;

  private final Text text;
  private final Profiler profiler;
  private final String kind;

  private Construction(Text text, Profiler profiler, String kind) {
    this.text = text;
    this.profiler = profiler;
    this.kind = kind;
  }

  /** Chooses for a caller that holds {@code callerBytes} beside the suffix array too. */
  public static Construction choose(Text text, Options options, long callerBytes) {
    return choose(text, options, callerBytes, callerBytes);
  }

  /**
   * Chooses, and refuses at once if nothing fits.
   *
   * @param besideSuffixes what the caller will hold beside the suffix array, if there is one
   * @param besideTransform what the caller will hold beside the finished transform
   */
  public static Construction choose(
      Text text, Options options, long besideSuffixes, long besideTransform) {
    long n = text.length();
    String wanted = options.get(OPTION);
    boolean auto = wanted.equals(AUTO);
    Profiler profiler = new Profiler(options);
    boolean sortable = n <= Memory.MAX_ARRAY_LENGTH;
    if (wanted.equals(SORTED) && !sortable) {
      throw new IllegalArgumentException(
          "construction=sorted takes less than 2 GiB; use construction=direct");
    }
    long finished = transformBytes(n) + besideTransform;
    long sorting = withSlack(SortedConstruction.peakBytes(n)) + besideSuffixes;
    long sorted = sortable ? Math.max(sorting, finished) : Long.MAX_VALUE;
    boolean sorts = n == 0 || wanted.equals(SORTED) || (auto && Memory.fits(options, sorted));
    long worst = DIRECT_WORST_BYTES * n + besideTransform + PeakEstimator.QUEUE_PAGES_BYTES;
    if (!sorts && !Memory.fits(options, worst)) {
      long inducing = withSlack(PeakEstimator.peakBytes(text, profiler));
      long direct = Math.max(inducing, finished);
      sorts = auto && sorted <= direct;
      if (!sorts) {
        Memory.require(options, direct, inducing, WORK);
      }
    }
    if (sorts) {
      Memory.require(options, sorted, WORK);
      return new Construction(text, profiler, SORTED);
    }
    return new Construction(text, profiler, auto ? DIRECT : wanted);
  }

  /** Returns the most that a finished transform takes: nine bits a symbol, if it has no runs. */
  public static long transformBytes(long textLength) {
    return withSlack(textLength + textLength / Byte.SIZE);
  }

  /** A heap is never quite full, and the survey is an estimate. */
  private static long withSlack(long bytes) {
    return bytes + bytes / 8;
  }

  /** Returns whether {@link #run} will have a suffix array to show. */
  public boolean sortsSuffixes() {
    return kind.equals(SORTED);
  }

  /** Transforms the text. If there is a suffix array, {@code sorted} sees it before it goes. */
  public Transform run(Consumer<int[]> sorted) {
    if (text.length() == 0) {
      return new Transform(Text.of(new byte[0]), 0, List.of());
    }
    try {
      if (sortsSuffixes()) {
        Transform transform = SortedConstruction.transform(text, profiler, sorted);
        Memory.collect(Integer.BYTES * text.length());
        return transform;
      }
      return new DirectConstruction(profiler, DirectConstruction.longestSorted(text.length()))
          .transform(text, kind.equals(DIRECT));
    } catch (OutOfMemoryError e) {
      throw Memory.ranOut(e);
    }
  }
}
