package dev.pajar.internal.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.Document;
import dev.pajar.NaiveIndex;
import dev.pajar.Options;
import dev.pajar.Query;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.CorpusWriter;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.store.ListingEngine;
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

  private List<Document> documents(Query query) {
    return new Planner(corpus, Threads.ONE, Access.API.search(query), null).documents();
  }

  @Test
  void aMarkedDocumentIsNoLongerWanted() {
    assertThat(documents(Query.of("a"))).hasSize(3);
    assertThat(witnesses).containsExactly(0L, 11L, 15L);
  }

  @Test
  void onlyTheDocumentsInPlayAreWanted() {
    Query inPlay = Query.of("a").where(each -> each.number() == 1 || each.number() == 2);
    assertThat(documents(inPlay)).extracting(Document::number).containsExactly(2);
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
