package dev.pajar.internal.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.internal.store.Group;
import dev.pajar.internal.succinct.EliasFano;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DoclistTest {
  @Test
  void picksTheBlocksWhereADocumentFirstAppears() {
    check(1 << 12);
  }

  @Test
  @Tag("slow")
  void ranksMayPassTheRangeOfAnInt() {
    check((1L << 31) + (1 << 12));
  }

  /** Every suffix is in document 0, but for two of document 1 among the last 1,024. */
  private static void check(long length) {
    EliasFano.Builder starts = new EliasFano.Builder(3, length + 1);
    LongStream.of(0, length - 2, length + 1).forEach(starts::add);
    DoclistBuilder builder = new DoclistBuilder(new Unread(length, starts.build()));
    assertThat(builder.map().documentOf(length - 3)).isZero();
    assertThat(builder.map().documentOf(length - 2)).isOne();
    int[] documents = new int[1024];
    long last = length - documents.length;
    for (long rank = 0; rank < last; rank += documents.length) {
      builder.add(documents, documents.length);
    }
    documents[100] = 1;
    documents[900] = 1;
    builder.add(documents, documents.length);
    Group sections = new Group();
    builder.writeTo(sections);

    long[] ranks = new long[100];
    int count = new Doclist(sections, length).candidates(30, length).take(ranks, ranks.length);
    assertThat(LongStream.of(ranks).limit(count).sorted().toArray())
        .isEqualTo(
            LongStream.concat(LongStream.of(30, 31), LongStream.range(last + 96, last + 128))
                .toArray());
  }

  private record Unread(long length, EliasFano starts) implements Joined {
    @Override
    public void read(long from, byte[] into, int offset, int count) {
      throw new AssertionError("the structure needs only the starts");
    }
  }
}
