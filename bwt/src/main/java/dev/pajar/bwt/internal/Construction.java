package dev.pajar.bwt.internal;

import dev.pajar.Option;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.Memory;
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
  private final Meter meter;
  private final String kind;

  private Construction(Text text, Meter meter, String kind) {
    this.text = text;
    this.meter = meter;
    this.kind = kind;
  }

  /**
   * Chooses, and refuses at once if nothing fits.
   *
   * @param callerBytes what the caller will hold beside the finished transform
   */
  public static Construction choose(Text text, Options options, long callerBytes) {
    long n = text.length();
    String wanted = options.get(OPTION);
    Meter meter = new Meter(options);
    boolean sortable = n <= Memory.MAX_ARRAY_LENGTH;
    if (wanted.equals(SORTED) && !sortable) {
      throw new IllegalArgumentException(
          "construction=sorted takes less than 2 GiB; use construction=direct");
    }
    long sorted =
        sortable ? withSlack(SortedConstruction.peakBytes(n) + callerBytes) : Long.MAX_VALUE;
    if (n == 0 || wanted.equals(SORTED) || (wanted.equals(AUTO) && Memory.fits(options, sorted))) {
      Memory.require(options, sorted, WORK);
      return new Construction(text, meter, SORTED);
    }
    if (!Memory.fits(options, DIRECT_WORST_BYTES * n + callerBytes + Survey.QUEUE_PAGES_BYTES)) {
      long finished = n + n / Byte.SIZE + callerBytes;
      long direct = withSlack(Math.max(Survey.peakBytes(text, meter), finished));
      Memory.require(options, wanted.equals(AUTO) ? Math.min(direct, sorted) : direct, WORK);
    }
    return new Construction(text, meter, wanted.equals(AUTO) ? DIRECT : wanted);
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
    if (sortsSuffixes()) {
      return SortedConstruction.transform(text, meter, sorted);
    }
    return new DirectConstruction(meter, DirectConstruction.longestSorted(text.length()))
        .transform(text, kind.equals(DIRECT));
  }
}
