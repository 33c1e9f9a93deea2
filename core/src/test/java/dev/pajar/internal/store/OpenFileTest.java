package dev.pajar.internal.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.CorruptIndexException;
import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import dev.pajar.Line;
import dev.pajar.Match;
import dev.pajar.NaiveIndex;
import dev.pajar.Options;
import dev.pajar.Query;
import dev.pajar.Searcher;
import dev.pajar.Text;
import dev.pajar.contract.Samples;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What an open index does when its file is damaged, changed or deleted, and when it is closed. */
class OpenFileTest {
  private static final int LENGTH = 200_000;
  private static final int FLIPPED = 100_000;

  @TempDir Path folder;
  private final byte[] text = Samples.uniform(new Random(1), LENGTH, 256);

  @Test
  void aBlockIsCheckedWhenItIsFirstRead() throws IOException {
    Path file = flipped(write(true));
    try (Searcher searcher = Searcher.open(file)) {
      assertThat(searcher.extract(LENGTH - 10, 10))
          .isEqualTo(Arrays.copyOfRange(text, LENGTH - 10, LENGTH));
      assertDamaged(file, () -> searcher.extract(FLIPPED, 1));
    }
  }

  @Test
  void aNumberThatCrossesIntoTheNextBlockIsChecked() throws IOException {
    Path file = write(true);
    flip(file, 4096);
    IndexFile open = IndexFile.open(file);
    Guard guard = open.guard(open.root());
    open.root().group(Envelope.INDEX).storage("text").getLong(4095);
    assertThrows(IllegalStateException.class, guard::settle);
  }

  @Test
  void aSmallSectionOfRelease10IsCheckedWhole() throws IOException {
    Path file = flipped(write(false));
    try (Searcher searcher = Searcher.open(file)) {
      assertDamaged(file, () -> searcher.extract(0, 1));
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileThatIsTruncatedWhileOpenGivesNoAnswer() throws IOException {
    for (int length : new int[] {0, 5000, LENGTH}) {
      Path file = write(true);
      try (Searcher searcher = Searcher.open(file);
          FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        assertThat(searcher.count(Arrays.copyOfRange(text, LENGTH - 10, LENGTH))).isOne();
        channel.truncate(length);
        assertDamaged(file, () -> searcher.count(Arrays.copyOfRange(text, LENGTH - 10, LENGTH)));
      }
    }
  }

  @Test
  void aFileThatIsOverwrittenWhileOpenGivesNoAnswer() throws IOException {
    Path file = write(true);
    try (Searcher searcher = Searcher.open(file)) {
      searcher.extract(0, LENGTH);
      text[0]++;
      Files.write(file, Files.readAllBytes(write(true)), StandardOpenOption.WRITE);
      assertDamaged(file, () -> searcher.extract(0, 1));
    }
  }

  @Test
  void resultsOutliveTheirIndex() throws IOException {
    DocumentIndex index = DocumentIndex.open(documents());
    List<Document> all = index.documents();
    List<Match> matches = index.matches(Query.of("needle"));
    List<Line> lines = index.lines("needle");
    index.close();
    assertThat(all).extracting(Document::name).containsExactly("a", "b");
    assertThat(matches).extracting(match -> match.document().name()).containsExactly("b");
    assertThat(lines).extracting(Line::text).containsExactly("a needle");
    assertThrows(IllegalStateException.class, () -> index.count("needle"));
  }

  @Test
  void aQueryThatIsUnderWayOutlastsAClose() throws IOException {
    DocumentIndex index = DocumentIndex.open(documents());
    Query closing =
        Query.of("needle")
            .where(
                document -> {
                  index.close();
                  return true;
                });
    assertThat(index.lines(closing)).extracting(Line::text).containsExactly("a needle");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aClosedIndexGivesBackItsMapping() throws IOException {
    Path file = documents();
    DocumentIndex index = DocumentIndex.open(file);
    List<Line> lines = index.lines("needle");
    assertThat(isMapped(file)).isTrue();
    index.close();
    if (!ForeignArena.IS_AVAILABLE) {
      for (int tries = 0; tries < 500 && isMapped(file); tries++) {
        System.gc();
        LockSupport.parkNanos(10_000_000);
      }
    }
    assertThat(isMapped(file)).isFalse();
    assertThat(lines).hasSize(1);
    Reference.reachabilityFence(index);
  }

  private static boolean isMapped(Path file) {
    try {
      return Files.readString(Path.of("/proc/self/maps"), ISO_8859_1).contains(file.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path documents() throws IOException {
    Path file = folder.resolve("documents");
    try (DocumentIndex index =
        DocumentIndex.builder()
            .add("a", Text.of("hay\n"))
            .add("b", Text.of("hay\na needle\n"))
            .build(new NaiveIndex(), Options.defaults())) {
      index.save(file);
    }
    return file;
  }

  private Path write(boolean checksBlocks) throws IOException {
    Path file = Files.createTempFile(folder, "index", "");
    Group root = Envelope.construct(new NaiveIndex(), Text.of(text), Options.defaults());
    AtomicFile.write(file, new IndexWriter(root, checksBlocks)::write);
    return file;
  }

  private static Path flipped(Path file) throws IOException {
    flip(file, FLIPPED);
    return file;
  }

  private static void flip(Path file, int offsetInText) throws IOException {
    int at =
        (int) StoredIndex.open(file).size().part("header").orElseThrow().bytes() + offsetInText;
    byte[] bytes = Files.readAllBytes(file);
    bytes[at] ^= 1;
    Files.write(file, bytes, StandardOpenOption.WRITE);
  }

  private static void assertDamaged(Path file, Runnable query) {
    assertThatThrownBy(query::run)
        .isInstanceOf(UncheckedIOException.class)
        .cause()
        .isInstanceOf(CorruptIndexException.class)
        .hasMessageStartingWith(file + ": ");
  }
}
