package dev.pajar.internal.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.CorruptIndexException;
import dev.pajar.DocumentIndex;
import dev.pajar.NaiveIndex;
import dev.pajar.Query;
import dev.pajar.Text;
import dev.pajar.spi.Storage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredIndexTest {
  @ParameterizedTest
  @ValueSource(longs = {-1, Long.MAX_VALUE})
  void anImpossibleLengthWithSoundChecksumsIsDamage(long length, @TempDir Path folder)
      throws IOException {
    Path file = withLength(length, folder);
    assertThatThrownBy(() -> StoredIndex.open(file))
        .isInstanceOf(CorruptIndexException.class)
        .hasMessageContaining("length is impossible");
  }

  @Test
  void aFalseLengthIsDamageHoweverManyThePatterns(@TempDir Path folder) throws IOException {
    Query many = Query.anyOf(Collections.nCopies(1 << 15, new byte[] {'a'}));
    try (DocumentIndex index = DocumentIndex.open(withLength(1L << 48, folder))) {
      assertThatThrownBy(() -> index.matches(many))
          .isInstanceOf(UncheckedIOException.class)
          .hasCauseInstanceOf(CorruptIndexException.class);
    }
  }

  /** Writes an index of one byte that claims another length. */
  private static Path withLength(long length, Path folder) throws IOException {
    Group root = new Group();
    root.add(Envelope.PROVIDER, new NaiveIndex().name());
    root.put("version", 1);
    root.put(Envelope.LENGTH, length);
    root.putGroup("options");
    root.putGroup(Envelope.INDEX).put("text", Storage.of(Text.of("a")));
    Path file = folder.resolve("index");
    AtomicFile.write(file, new IndexWriter(root, true)::write);
    return file;
  }
}
