package dev.pajar.lz77;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.text.Gear;
import dev.pajar.internal.text.Novelty;
import dev.pajar.internal.text.UpperCase;
import java.util.List;
import java.util.RandomAccess;

/**
 * The index that suits some texts: {@code hybrid} if they are so repetitive that it is clearly the
 * smaller, and otherwise {@code fm}. Sequences must be far more repetitive than text. Choosing
 * reads the texts once, in about a megabyte, and gives the same answer on any number of threads. A
 * later release may choose otherwise, and among more algorithms.
 *
 * <p>This module brings neither algorithm with it. {@code dev.pajar:hybrid} brings both.
 *
 * <pre>{@code
 * AlgorithmChoice choice = AlgorithmChoice.of(texts, Options.defaults());
 * PatternIndex algorithm = PatternIndex.named(choice.algorithm());
 * }</pre>
 */
public final class AlgorithmChoice {
  private static final String FM = "fm";
  private static final String HYBRID = "hybrid";

  /** Below this, either index is small, and {@code fm} counts faster. */
  private static final int SMALL_BYTES = 1 << 20;

  /**
   * On bacterial genomes that are 49% new, {@code hybrid} is less than half the size of {@code fm}.
   */
  private static final int MAX_NEW_PERCENT = 60;

  /** Sequences are searched with errors, at which {@code fm} is many times as fast. */
  private static final int MAX_NEW_PERCENT_OF_SEQUENCES = 10;

  private final String algorithm;
  private final String reason;

  private AlgorithmChoice(String algorithm, String reason) {
    this.algorithm = algorithm;
    this.reason = reason;
  }

  /**
   * Chooses for texts that will be indexed together. Of the options, it uses only the threads and
   * the listener.
   */
  public static AlgorithmChoice of(List<Text> texts, Options options) {
    // A builder's list makes each text when it is asked for, and a copy would hold them all.
    List<Text> all = texts instanceof RandomAccess ? texts : List.copyOf(texts);
    long length = all.stream().mapToLong(Text::length).sum();
    if (length < SMALL_BYTES) {
      return new AlgorithmChoice(FM, "the text is under 1 MiB, too small for repeats to matter");
    }
    long percent = Math.round(100 * Novelty.estimate(all, Gear.WIDTH, options));
    String share = (percent == 0 ? "under 1" : "about " + percent) + "% of the text is new";
    boolean areSequences =
        all.stream().mapToLong(text -> text instanceof UpperCase ? text.length() : 0).sum()
            > length / 2;
    int most = areSequences ? MAX_NEW_PERCENT_OF_SEQUENCES : MAX_NEW_PERCENT;
    String suited = areSequences ? "sequences under " : "under ";
    return percent < most
        ? new AlgorithmChoice(HYBRID, share + ", and the rest repeats it")
        : new AlgorithmChoice(FM, share + ", and hybrid is for " + suited + most + "%");
  }

  /** Returns the algorithm's name, for {@link dev.pajar.PatternIndex#named}. */
  public String algorithm() {
    return algorithm;
  }

  /** Returns one line on why, for people. Its wording may change between releases. */
  public String reason() {
    return reason;
  }

  @Override
  public String toString() {
    return algorithm + ": " + reason;
  }
}
