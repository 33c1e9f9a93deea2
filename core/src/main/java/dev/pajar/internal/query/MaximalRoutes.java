package dev.pajar.internal.query;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.internal.concurrent.Budget;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.maximal.MaximalSearch;
import dev.pajar.internal.maximal.Stretches;
import dev.pajar.internal.maximal.SuffixAutomaton;
import dev.pajar.internal.maximal.Suffixes;
import dev.pajar.internal.succinct.AtomicBitSet;
import dev.pajar.internal.text.Nucleotides;
import dev.pajar.spi.Steps;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the maximal matches of one {@link Form} in the cheapest of three ways: on the engine's
 * steps, by locating stretches, or by reading the text through a {@link SuffixAutomaton}.
 */
final class MaximalRoutes {
  /** A step of the automaton, which is mostly a cache miss. */
  private static final double AUTOMATON_NANOS = 30;

  /** About how many strings are located for each byte, with a least length under 20 and above. */
  private static final double LOCATES_PER_BYTE = 4;

  private static final int SKIPPING_LENGTH = 20;

  private final Form form;
  private final Corpus corpus;
  private final Threads threads;
  private final int minLength;
  private final boolean[] barriers = new boolean[1 << Byte.SIZE];

  /** With {@code basesOnly}, a match holds no other byte. */
  MaximalRoutes(Form form, Threads threads, int minLength, boolean basesOnly) {
    this.form = form;
    corpus = form.corpus();
    this.threads = threads;
    this.minLength = minLength;
    for (int symbol = 0; symbol < barriers.length; symbol++) {
      barriers[symbol] =
          (basesOnly && !Nucleotides.isBase(symbol)) || corpus.isOnlySeparator(symbol);
    }
  }

  /** Takes the forced strategy if that can answer, and tells a listener which it takes. */
  Stretches find(@Nullable Strategy forced, Consumer<String> plans) {
    CostModel model = CostModel.of(corpus);
    Steps steps = corpus.stored().engine().steps().orElse(null);
    boolean stepsSuffice = form.documents() == null && !corpus.hasSeparatorInDocuments();
    if (steps != null && stepsSuffice && (forced == null || forced == Strategy.LOCATE)) {
      plans.accept("find maximal matches on the steps of the index");
      return search(Suffixes.of(steps));
    }
    if (forced == null ? prefersLocating(model) : forced != Strategy.EXTRACT) {
      plans.accept("find maximal matches by locating stretches of the patterns");
      return counted(search(new LocatedSuffixes(form, steps)));
    }
    plans.accept("read the text through an automaton of the patterns");
    return byAutomata();
  }

  private boolean prefersLocating(CostModel model) {
    long room = Budget.DECODED_TEXT.items(SuffixAutomaton.BYTES_PER_SYMBOL);
    LongSummaryStatistics lengths =
        Arrays.stream(form.strings()).mapToLong(string -> string.length).summaryStatistics();
    if (model.engine() == null) {
      return false;
    }
    double locates = lengths.getSum() * LOCATES_PER_BYTE / (minLength < SKIPPING_LENGTH ? 1 : 4);
    double passes = Math.ceil((double) lengths.getSum() / room);
    return lengths.getMax() > room
        || locates * (model.probe(/* hasSteps= */ false) + model.candidate(0))
            < passes * (model.reading() + corpus.length() * AUTOMATON_NANOS);
  }

  private Stretches search(Suffixes text) {
    return MaximalSearch.find(form.strings(), barriers, minLength, text, threads);
  }

  private Stretches counted(Stretches found) {
    Stretches counted = new Stretches();
    for (int i = 0; i < found.size(); i++) {
      byte[] bytes =
          Arrays.copyOfRange(form.strings()[found.string(i)], found.start(i), found.end(i));
      long count =
          form.documents() == null
              ? corpus.count(bytes, threads)
              : Cursors.count(form.locate(bytes), threads.newTeam());
      counted.add(found.string(i), found.start(i), found.end(i), count);
    }
    return counted;
  }

  /** Reads the text once for each group of strings that fits the memory. */
  private Stretches byAutomata() {
    byte[][] strings = form.strings();
    long room = Budget.DECODED_TEXT.items(SuffixAutomaton.BYTES_PER_SYMBOL);
    Stretches found = new Stretches();
    for (int first = 0, next = 0; first < strings.length; first = next) {
      if (strings[first].length > room) {
        throw new InsufficientMemoryException(
            "a pattern of "
                + strings[first].length
                + " bytes is too long for maximal matches on "
                + corpus.stored().algorithm()
                + "; index the text with fm",
            (long) strings[first].length * SuffixAutomaton.BYTES_PER_SYMBOL);
      }
      for (long bytes = 0; next < strings.length && bytes + strings[next].length <= room; next++) {
        bytes += strings[next].length + 1L;
      }
      SuffixAutomaton automaton =
          new SuffixAutomaton(Arrays.copyOfRange(strings, first, next), barriers);
      read(automaton);
      automaton.finish(minLength, first, found);
    }
    return found;
  }

  private void read(SuffixAutomaton automaton) {
    AtomicBitSet kept = form.documents();
    BitSet wanted = new BitSet();
    for (int document = 0; document < corpus.size(); document++) {
      wanted.set(document, kept == null || kept.holds(document));
    }
    Partition parts = corpus.documents().parts();
    OutputStream reader =
        new OutputStream() {
          private int document = -1;
          private long left;

          @Override
          public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
          }

          /** An export writes no piece that spans two documents. */
          @Override
          public void write(byte[] bytes, int offset, int length) {
            while (left == 0) {
              document = wanted.nextSetBit(document + 1);
              left = parts.end(document) - parts.start(document);
              automaton.restart();
            }
            automaton.read(bytes, offset, offset + length);
            left -= length;
          }
        };
    try {
      Export.write(corpus, threads, wanted, reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
