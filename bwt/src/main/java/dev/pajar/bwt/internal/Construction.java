package dev.pajar.bwt.internal;

import dev.pajar.Option;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.text.Novelty;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The way in which a text will be transformed: the fastest that fits, unless one is named. */
public final class Construction {
  private static final String AUTO = "auto";
  private static final String SORTED = "sorted";
  private static final String PARSED = "parsed";
  private static final String DIRECT = "direct";
  private static final String DIRECT_PLAIN = "direct-plain";

  /** See {@link dev.pajar.bwt.Bwt#CONSTRUCTION}. */
  public static final Option OPTION =
      Option.choice(
              "construction",
              List.of(AUTO, SORTED, DIRECT, DIRECT_PLAIN, PARSED),
              "how the BWT is built: from a suffix array, directly in a third of the memory, or from a parse of repetitive text")
          .buildOnly();

  private static final String WORK = "this build";

  /** With this much for each symbol, the direct construction fits whatever the text. */
  private static final int DIRECT_WORST_BYTES = 8;

  /** A shorter text is sorted before a parse would be warm. */
  private static final int MIN_PARSED_BYTES = 1 << 23;

  /**
   * A parse is the faster while its dictionary is at most these shares of the text: beside a suffix
   * array, and beside the direct construction.
   */
  private static final double SHARE_BESIDE_SORTED = 0.4;

  private static final double SHARE_BESIDE_DIRECT = 0.8;

  /** About the length of a phrase. */
  private static final int PHRASE_BYTES = 64;

  /** Takes the rows of sampled text positions. */
  @FunctionalInterface
  public interface Samples {
    void offer(long position, long row);
  }

  /**
   * What a caller will hold.
   *
   * @param besideSuffixes beside the suffix array, if there is one
   * @param besideTransform beside the finished transform
   * @param besideParse beside a parse, the transform included; {@link Long#MAX_VALUE} if the caller
   *     needs more than samples, and so has no use for one
   */
  public record Needs(long besideSuffixes, long besideTransform, long besideParse) {}

  private final Text text;
  private final Profiler profiler;
  private final String kind;
  private @Nullable PrefixFreeParse parsed;

  private Construction(Text text, Profiler profiler, String kind) {
    this.text = text;
    this.profiler = profiler;
    this.kind = kind;
  }

  /** Chooses, and refuses at once if nothing fits. */
  public static Construction choose(Text text, Options options, Needs needs) {
    long n = text.length();
    String wanted = options.get(OPTION);
    boolean auto = wanted.equals(AUTO);
    Profiler profiler = new Profiler(options);
    boolean sortable = n <= Memory.MAX_ARRAY_LENGTH;
    if (wanted.equals(SORTED) && !sortable) {
      throw new IllegalArgumentException(
          "construction=sorted takes less than 2 GiB; use construction=direct");
    }
    long finished = transformBytes(n) + needs.besideTransform;
    long sorting = withSlack(SortedConstruction.peakBytes(n)) + needs.besideSuffixes;
    long sorted = sortable ? Math.max(sorting, finished) : Long.MAX_VALUE;
    boolean sorts = n == 0 || wanted.equals(SORTED) || (auto && Memory.fits(options, sorted));
    boolean mayParse = auto && n >= MIN_PARSED_BYTES && needs.besideParse < options.memory();
    if (n > 0 && wanted.equals(PARSED)) {
      return parse(text, options, needs, profiler);
    } else if (mayParse && (sorts || Memory.fits(options, finished) || needs.besideParse < n)) {
      long most = (long) (n * (sorts ? SHARE_BESIDE_SORTED : SHARE_BESIDE_DIRECT));
      Construction parsing = tryParsing(text, options, needs, most);
      if (parsing != null) {
        return parsing;
      }
    }
    long worst = DIRECT_WORST_BYTES * n + needs.besideTransform + PeakEstimator.QUEUE_PAGES_BYTES;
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

  /** Returns null unless the dictionary has at most so many bytes, and fits. */
  private static @Nullable Construction tryParsing(
      Text text, Options options, Needs needs, long most) {
    // All that is new is in the dictionary, and estimating it is far quicker than a vain parse.
    if (Novelty.estimate(List.of(text), PHRASE_BYTES, options) * text.length() > most) {
      return null;
    }
    long room = Math.min(options.memory(), Memory.freeHeap()) - needs.besideParse;
    Construction parsing = new Construction(text, new Profiler(options), PARSED);
    parsing.parsed = PrefixFreeParse.of(text, most, room, parsing.profiler);
    if (parsing.parsed != null
        && Memory.fits(options, parsing.parsed.peakBytes() + needs.besideParse)) {
      return parsing;
    }
    parsing.parsed = null;
    Memory.collect(most);
    return null;
  }

  private static Construction parse(Text text, Options options, Needs needs, Profiler profiler) {
    Construction parsing = new Construction(text, profiler, PARSED);
    PrefixFreeParse parsed = PrefixFreeParse.of(text, Long.MAX_VALUE, Memory.freeHeap(), profiler);
    if (parsed == null) {
      throw new IllegalArgumentException(
          "too much of the text is new for construction=parsed; use construction=direct");
    }
    long n = text.length();
    long beside = Math.min(needs.besideParse, transformBytes(n) + needs.besideTransform);
    Memory.require(options, parsed.peakBytes() + beside, WORK);
    parsing.parsed = parsed;
    return parsing;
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

  /** Returns whether there is a parse, which gives samples with no suffix array and no walk. */
  public boolean parses() {
    return kind.equals(PARSED);
  }

  /** Sorts the parse, once. Its runs will sample the multiples of some distances. */
  public ParsedConstruction sortParse(int... distances) {
    SortedPhrases phrases = new SortedPhrases(Objects.requireNonNull(parsed));
    int[] parse = parsed.parse.toIntArray();
    profiler.add(parsed.peakBytes());
    parsed = null;
    Memory.collect(2L * phrases.bytes.length);
    return new ParsedConstruction(phrases, parse, text.length(), distances, profiler);
  }

  /**
   * Transforms the text. If there is a suffix array, {@code sorted} sees it before it goes. If
   * there is a parse, {@code samples} gets the rows of the multiples of some distances.
   */
  public Transform run(Consumer<int[]> sorted, Samples samples, int... distances) {
    if (text.length() == 0) {
      return new Transform(Text.of(new byte[0]), 0, List.of());
    }
    try {
      if (parses()) {
        Transform transform = sortParse(distances).transform(samples);
        Memory.collect(text.length());
        return transform;
      }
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
