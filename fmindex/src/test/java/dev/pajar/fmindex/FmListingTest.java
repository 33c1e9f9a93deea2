package dev.pajar.fmindex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.contract.ListingContract;
import dev.pajar.internal.documents.Doclist;
import dev.pajar.internal.documents.DoclistBuilder;
import dev.pajar.internal.documents.Joined;
import dev.pajar.internal.store.Group;
import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.spi.Sections;
import java.util.Random;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class FmListingTest {
  @Nested
  class Fast extends ListingContract {
    Fast() {
      super("fm", Options.defaults(), "sorted", "direct");
    }
  }

  @Nested
  class Compact extends ListingContract {
    Compact() {
      super("fm", Options.defaults().set("layout", "compact"), "sorted", "direct");
    }
  }

  @Test
  void walksInShortMemoryFindWhatTheSuffixArrayShows() {
    Random random = new Random(64);
    Options options = Options.defaults().set(Doclist.OPTION.name(), "true");
    // Their numbers take one, two and three bytes, and so as many passes.
    for (int documents : new int[] {256, 257, 70_000}) {
      byte[] bytes = new byte[2 * documents - 1];
      random.nextBytes(bytes);
      EliasFano.Builder starts = new EliasFano.Builder(documents + 1L, 2L * documents);
      for (long document = 0; document <= documents; document++) {
        starts.add(2 * document);
      }
      Joined text = new Cut(Text.of(bytes), starts.build());
      Group sorted = new Group();
      new FmIndex().construct(text, options.set("construction", "sorted"), sorted);

      DoclistBuilder doclist = new DoclistBuilder(text);
      new DocumentWalks(new Rows(sorted), doclist.map(), options.memory(1), 0)
          .feed(doclist, options);
      Group walked = new Group();
      doclist.writeTo(walked);
      assertThat(blocks(walked)).isEqualTo(blocks(sorted));
    }
  }

  private static byte[] blocks(Sections index) {
    return index.group("doclist").storage("level-0").toByteArray();
  }

  private record Cut(Text text, EliasFano starts) implements Joined {
    @Override
    public long length() {
      return text.length();
    }

    @Override
    public void read(long from, byte[] into, int offset, int length) {
      text.read(from, into, offset, length);
    }
  }
}
