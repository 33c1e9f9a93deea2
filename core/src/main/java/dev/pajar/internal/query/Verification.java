package dev.pajar.internal.query;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.results.Layout;
import dev.pajar.internal.results.Route;
import dev.pajar.internal.results.Search;
import dev.pajar.internal.scan.ScanRoute;
import dev.pajar.internal.scan.ScanSettings;
import dev.pajar.internal.store.Providers;
import dev.pajar.internal.succinct.AtomicBitSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes the {@link ScanRoute} that answers a question from the text around some {@link Places}. */
record Verification(
    Corpus corpus, Threads threads, PatternSet patterns, Question question, ScanCosts costs) {
  /** What a slow engine first extracts of a document that may be left at its first matches. */
  static final int FIRST_READ_BYTES = 512;

  /**
   * A thread takes on about this much work at a time, so that a scan soon ends when it is stopped.
   */
  private static final double JOB_NANOS = 8e6;

  private static final int MIN_JOB_BYTES = 1 << 16;

  /** A page is often found in less, and what other threads have begun by then is wasted. */
  private static final int PAGE_JOB_BYTES = 1 << 19;

  private static final double SLOW_BYTE_NANOS = 10;

  /** Loaded by the first scan of an index. */
  private static final class Fastest {
    /**
     * The filter for exact patterns of the provider {@code scan}, or null if that is not installed.
     */
    static final PatternSet.@Nullable LiteralCompiler LITERALS =
        Providers.discover().get("scan") instanceof PatternSet.LiteralCompiler compiler
            ? compiler
            : null;
  }

  /**
   * Returns whether a long line is read only near its places. A head may do that only for results
   * that tell where they are, and depend on nothing far from there.
   */
  boolean cutsLines(boolean isComplete) {
    return costs.margin() != StoredSources.WHOLE_LINES
        && !question.isOfLines()
        && (isComplete
            || (question.kind() == Question.Kind.MATCHES && patterns.options().edits() == 0));
  }

  /**
   * Returns a position in each line that has a match near some places, in the documents that are
   * read.
   */
  long[] matchingLines(Places places, @Nullable AtomicBitSet read) {
    Partition lines = corpus.lines();
    LongArrayList found = new LongArrayList();
    long[] lineEnd = {-1};
    new Verification(corpus, threads, patterns, Question.of(Question.Kind.MATCHES), costs)
        .route(places, /* isComplete= */ true, read, null, null)
        .matches(
            match -> {
              long position =
                  corpus.documents().parts().start(match.document().number()) + match.end() - 1;
              if (position > lineEnd[0]) {
                found.add(position);
                lineEnd[0] = lines.end(lines.partOf(position));
              }
              return true;
            });
    return found.toLongArray();
  }

  /**
   * Returns the route.
   *
   * @param isComplete whether the places are all that there are
   * @param read the documents whose places count, or null for all
   * @param listed those whose lines are counted even if they have no place, or null for all
   * @param decoded the text if the engine decodes all of it, or null
   */
  Route route(
      Places places,
      boolean isComplete,
      @Nullable AtomicBitSet read,
      @Nullable AtomicBitSet listed,
      @Nullable Text decoded) {
    Layout layout = question.layout();
    boolean isSlow = decoded == null && costs.extractedByteNanos() > SLOW_BYTE_NANOS;
    boolean stopsEarly = isSlow && (!isComplete || question.enoughInDocument() != Long.MAX_VALUE);
    Passages.Builder passages =
        new Passages.Builder(
            new StoredText(corpus, decoded), stopsEarly ? FIRST_READ_BYTES : Integer.MAX_VALUE);
    StoredSources.Reach reach =
        new StoredSources.Reach(
            layout.before(),
            layout.after(),
            cutsLines(isComplete) ? costs.margin() : StoredSources.WHOLE_LINES);
    LongUnaryOperator empty = null;
    if (question.kind() == Question.Kind.LINE_COUNTS) {
      empty = listed != null ? listed::next : number -> number < corpus.size() ? number : -1;
    }
    ScanSettings settings = ScanSettings.of(Fastest.LITERALS, threads, () -> {});
    if (isSlow) {
      settings =
          settings.withJobBytes((int) Math.max(MIN_JOB_BYTES, JOB_NANOS / costs.byteNanos()));
    } else if (layout.limit() != Long.MAX_VALUE) {
      settings = settings.withJobBytes(PAGE_JOB_BYTES);
    }
    return new ScanRoute(
        new Search(patterns),
        new StoredSources(corpus, places, reach, passages, read, empty),
        settings);
  }
}
