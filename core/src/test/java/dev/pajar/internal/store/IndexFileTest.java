package dev.pajar.internal.store;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.CorruptIndexException;
import dev.pajar.IndexTooNewException;
import dev.pajar.NaiveIndex;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Searcher;
import dev.pajar.SizeReport;
import dev.pajar.Text;
import dev.pajar.UnknownProviderException;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexFileTest {
  private static final String TEXT = "abracadabra";

  /** The text above, indexed by test-naive in format 1. Every later release must read it. */
  private static final String FORMAT_1 =
      """
      8950414a41520d0a01000000adbf6f3166000000ef00000000000000c0000000
      00000000040000000800000070726f7669646572020a000000746573742d6e61
      6976650700000076657273696f6e010100000000000000060000006c656e6774
      68010b00000000000000070000006f7074696f6e730400000000ea98dbab0000
      6162726163616461627261000000000000000000000000000000000000000000
      0000000000000000000000000000000000000000000000000000000000000000
      270000000100000005000000696e64657804010000000400000074657874030b
      000000000000005defd0e076ce4c12
      """;

  @TempDir Path folder;
  private int files;

  @Test
  void readsAndWritesFormat1() throws IOException {
    byte[] fixture = HexFormat.of().parseHex(FORMAT_1.replace("\n", ""));
    Group root = Envelope.construct(new NaiveIndex(), Text.of(TEXT), Options.defaults());
    assertThat(bytesOf(root, false)).isEqualTo(fixture);
    try (Searcher searcher = Searcher.open(file(fixture))) {
      assertThat(searcher.locate("abra")).containsExactly(0, 7);
    }
  }

  @Test
  void keepsATreeOfNumbersSectionsAndIndexes() throws IOException {
    Path file = file(bytesOf(new Nested()));
    Searcher.verify(file);
    Sections tree = IndexFile.open(file).root().group(Envelope.INDEX).group("árbol");
    assertThat(tree.number("number")).isEqualTo(Long.MIN_VALUE);
    assertThat(tree.storage("empty").length()).isZero();
    assertThat(tree.storage("line").length()).isEqualTo(64);
    assertThat(tree.index("inner").count(new byte[] {'a'})).isEqualTo(5);
    assertThrows(IllegalStateException.class, () -> tree.number("line"));
    assertThrows(IllegalStateException.class, () -> tree.storage("absent"));
  }

  @Test
  void verifyFindsEveryFlippedByteAndOpenThoseOutsideSections() throws IOException {
    byte[] whole = bytesOf(new Nested());
    SizeReport size = new Nested().build(Text.of(TEXT)).size();
    long sectionsAt = size.part("header").orElseThrow().bytes();
    long contentsAt = whole.length - size.part("contents").orElseThrow().bytes();
    for (int at = 0; at < whole.length; at++) {
      for (int flips : new int[] {1, 0x80}) {
        byte[] damaged = whole.clone();
        damaged[at] ^= (byte) flips;
        Path file = file(damaged);
        assertThrows(CorruptIndexException.class, () -> Searcher.verify(file), "byte " + at);
        if (at < sectionsAt || at >= contentsAt) {
          assertThrows(CorruptIndexException.class, () -> Searcher.open(file), "byte " + at);
        }
      }
    }
  }

  @Test
  void everyOtherLengthIsRefused() throws IOException {
    byte[] whole = bytesOf(new Nested());
    for (int length = 0; length < whole.length; length++) {
      assertRefused(
          Arrays.copyOf(whole, length),
          CorruptIndexException.class,
          length < IndexFile.MAGIC_BYTES ? "not a pajar index" : "truncated");
    }
    assertRefused(Arrays.copyOf(whole, whole.length + 1), CorruptIndexException.class, "extended");
  }

  /** A faulty writer gives its faults valid checksums. */
  @Test
  void noStoredLengthIsTrustedForItsChecksum() throws IOException {
    byte[] whole = bytesOf(new NaiveIndex());
    int contentsAt = (int) ByteBuffer.wrap(whole).order(LITTLE_ENDIAN).getLong(28);
    int checksumAt = whole.length - Integer.BYTES;
    int sectionLengthAt = checksumAt - Integer.BYTES - Long.BYTES;
    for (long length : new long[] {-1, 0, 65, 1L << 32, Long.MAX_VALUE, Long.MIN_VALUE}) {
      ByteBuffer wrong = ByteBuffer.wrap(whole.clone()).order(LITTLE_ENDIAN);
      wrong.putLong(sectionLengthAt, length);
      assertRefused(sealed(wrong, contentsAt, checksumAt), CorruptIndexException.class, "damaged");
    }
  }

  @Test
  void aDamagedFileIsNotSavedWithNewChecksums() throws IOException {
    byte[] damaged = bytesOf(new NaiveIndex());
    damaged[128] ^= 1;
    try (Searcher searcher = Searcher.open(file(damaged))) {
      assertThatExceptionOfType(CorruptIndexException.class)
          .isThrownBy(() -> searcher.save(folder.resolve("copy")))
          .withMessageContaining("section index/text");
    }
    assertThat(folder.resolve("copy")).doesNotExist();
  }

  @Test
  void aLaterFormatIsTooNew() throws IOException {
    ByteBuffer later = ByteBuffer.wrap(bytesOf(new NaiveIndex())).order(LITTLE_ENDIAN);
    later.putInt(IndexFile.MAGIC_BYTES, Format.VERSION + 1);
    assertRefused(sealed(later, 0, 12), IndexTooNewException.class, "upgrade");
  }

  @Test
  void aLaterVersionOfAProviderIsTooNew() throws IOException {
    PatternIndex later =
        new NaiveIndex() {
          @Override
          public int version() {
            return 2;
          }
        };
    assertRefused(bytesOf(later), IndexTooNewException.class, "version 2 of test-naive");
  }

  @Test
  void anUnknownProviderIsNamedAndItsFileStillVerifies() throws IOException {
    byte[] foreign =
        bytesOf(
            new NaiveIndex() {
              @Override
              public String name() {
                return "foreign";
              }
            });
    assertRefused(foreign, UnknownProviderException.class, "'foreign'");
    Searcher.verify(file(foreign));
  }

  @Test
  void aSectionThatAProviderMissesIsDamage() throws IOException {
    Group root =
        Envelope.construct(
            new NaiveIndex() {
              @Override
              public void construct(Text text, Options options, Sections.Builder out) {
                out.put("other", 1);
              }
            },
            Text.of(TEXT),
            Options.defaults());
    assertRefused(bytesOf(root), CorruptIndexException.class, "named 'text'");
  }

  @Test
  void anInterruptCancelsOpening() throws IOException {
    Path file = file(bytesOf(new NaiveIndex()));
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> Searcher.open(file));
    } finally {
      Thread.interrupted();
    }
  }

  private void assertRefused(byte[] bytes, Class<? extends IOException> kind, String cause)
      throws IOException {
    Path file = file(bytes);
    assertThatExceptionOfType(kind)
        .isThrownBy(() -> Searcher.open(file))
        .withMessageStartingWith(file + ": ")
        .withMessageContaining(cause);
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("index" + files++), bytes);
  }

  private static byte[] bytesOf(PatternIndex algorithm) throws IOException {
    return bytesOf(Envelope.construct(algorithm, Text.of(TEXT), Options.defaults()));
  }

  private static byte[] bytesOf(Group root) throws IOException {
    return bytesOf(root, true);
  }

  private static byte[] bytesOf(Group root, boolean checksBlocks) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new IndexWriter(root, checksBlocks).write(out);
    return out.toByteArray();
  }

  /** Puts the checksum of {@code [from, to)} at {@code to}. */
  private static byte[] sealed(ByteBuffer file, int from, int to) {
    CRC32C checksum = new CRC32C();
    checksum.update(file.array(), from, to - from);
    return file.putInt(to, (int) checksum.getValue()).array();
  }

  /** Writes an entry of every kind. */
  private static final class Nested extends NaiveIndex {
    @Override
    public void construct(Text text, Options options, Sections.Builder out) {
      super.construct(text, options, out);
      Sections.Builder tree = out.putGroup("árbol");
      tree.put("number", Long.MIN_VALUE);
      tree.put("empty", Storage.allocate(0));
      tree.put("line", Storage.allocate(64));
      tree.putIndex("inner", new NaiveIndex(), text, options);
    }
  }
}
