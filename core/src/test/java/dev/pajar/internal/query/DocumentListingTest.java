package dev.pajar.internal.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.NaiveIndex;
import dev.pajar.Options;
import dev.pajar.Query;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.CorpusWriter;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.results.Search;
import dev.pajar.internal.store.ListingEngine;
import dev.pajar.internal.succinct.AtomicBitSet;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class DocumentListingTest {
  private final List<Long> witnesses = new ArrayList<>();
  private final Corpus corpus =
      CorpusWriter.build(
          Collections.nCopies(4, "document"),
          List.of(Text.of("aaaa"), Text.of("bbbb"), Text.of("baaa"), Text.of("aaaa")),
          new BitSet(),
          new NaiveIndex() {
            @Override
            public Engine open(Sections sections, int version) {
              return new Skipping(sections.storage("text"));
            }
          },
          Options.defaults());
  private final Planner planner = new Planner(corpus, Threads.ONE);
  private final Search search = Access.API.search(Query.of("a"));

  @Test
  void aMarkedDocumentIsNoLongerWanted() {
    assertThat(planner.matching(search, null).count()).isEqualTo(3);
    assertThat(witnesses).containsExactly(0L, 11L, 15L);
  }

  @Test
  void onlyTheDocumentsInPlayAreWanted() {
    AtomicBitSet among = new AtomicBitSet(4);
    among.add(new long[] {1, 2}, 2);
    AtomicBitSet marks = planner.matching(search, among);
    assertThat(marks.count()).isEqualTo(1);
    assertThat(marks.next(0)).isEqualTo(2);
    assertThat(witnesses).containsExactly(11L);
  }

  /** Reports, one at a time, the occurrences that are still wanted. */
  private final class Skipping extends NaiveIndex.Scan implements ListingEngine {
    Skipping(Storage text) {
      super(text);
    }

    @Override
    public Cursor witnesses(byte[] pattern, Wanted wanted) {
      var all = positions(pattern).iterator();
      return into -> {
        while (all.hasNext()) {
          into[0] = all.nextLong();
          if (wanted.from(into[0]) == into[0]) {
            witnesses.add(into[0]);
            return 1;
          }
        }
        return 0;
      };
    }
  }
}
