package dev.pajar.online.internal;

import dev.pajar.Text;
import dev.pajar.internal.pattern.AhoCorasick;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.pattern.PatternTrie;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * The provider {@code scan}: a {@link FilteredKmp} for each of a few patterns, and {@link
 * AhoCorasick} for more. What is not exact is matched as by {@code shift-and}.
 */
public final class ScanIndex extends ScanningIndex {
  /** Up to so many filters, one after another on a cached chunk, outrun one automaton. */
  private static final int MAX_FILTERED_PATTERNS = 8;

  /** For {@link java.util.ServiceLoader}. */
  public ScanIndex() {
    super("scan", "no index; the fastest scan, with a vector filter and a linear worst case");
  }

  @Override
  Automaton compile(byte[] pattern) {
    return FilteredKmp.of(pattern, null);
  }

  @Override
  public Automaton compile(List<byte[]> literals) {
    return literals.size() <= MAX_FILTERED_PATTERNS
        ? super.compile(literals)
        : new AhoCorasick(new PatternTrie(literals, PatternTrie.MAX_CELLS));
  }

  @Override
  public boolean skips() {
    return true;
  }

  @Override
  public Engine open(Sections sections, int version) {
    return new OnePassEngine(sections.storage("text"));
  }

  /** Counts a batch of patterns in one pass over the text. */
  private final class OnePassEngine extends ScanEngine {
    OnePassEngine(Text text) {
      super(text, ScanIndex.this::compile);
    }

    @Override
    public long[] countAll(List<byte[]> patterns) {
      return patterns.size() <= MAX_FILTERED_PATTERNS ? countFew(patterns) : countMany(patterns);
    }

    private long[] countFew(List<byte[]> patterns) {
      List<Automaton> each = patterns.stream().map(ScanIndex.this::compile).toList();
      long[] counts = new long[each.size()];
      forEachChunk(
          (chunk, length) -> {
            for (int i = 0; i < counts.length; i++) {
              counts[i] += each.get(i).count(chunk, 0, length);
            }
          });
      return counts;
    }

    private long[] countMany(List<byte[]> patterns) {
      PatternTrie trie = new PatternTrie(patterns, PatternTrie.MAX_CELLS);
      AhoCorasick automaton = new AhoCorasick(trie);
      long[] visits = new long[trie.states()];
      forEachChunk((chunk, length) -> automaton.tally(chunk, 0, length, visits));
      return trie.countsFrom(visits);
    }

    private void forEachChunk(ObjIntConsumer<byte[]> sink) {
      Chunks.forEach(
          text,
          ScanCursor.CHUNK_BYTES,
          (chunk, length) -> {
            sink.accept(chunk, length);
            return true;
          });
    }
  }
}
