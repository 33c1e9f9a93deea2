package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.InsufficientMemoryException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BadInputTest {
  private static final String TEXT = "abracadabra\n".repeat(200);

  @TempDir Path folder;
  @TempDir Path other;
  private Path text;
  private Path index;
  private byte[] indexBytes;

  @BeforeEach
  void indexOneFile() throws IOException {
    text = Files.writeString(folder.resolve("text"), TEXT);
    index = folder.resolve("index");
    pajar("index", "-a", "kmp", "-o", index, text).succeeds();
    indexBytes = Files.readAllBytes(index);
  }

  @AfterEach
  void nothingIsHarmedOrLeftBehind() {
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("text", "index");
    assertThat(text).hasContent(TEXT);
    assertThat(index).hasBinaryContent(indexBytes);
  }

  @Test
  void misuse() {
    pajar().fails("missing command", "--help");
    pajar("serach", "a", text).fails("unknown command 'serach'", "search");
    pajar("search").fails("missing PATTERN", "usage: pajar search");
    pajar("search", "-y", text).fails("unknown option '-y'", "--");
    pajar("search", "a", text, "--limit").fails("--limit");
    pajar("search", "--limit", "ten", "a", text).fails("'ten' for --limit");
    pajar("search", "--limit", 0, "a", text).fails("from 1");
    pajar("count", "--threads", 0, "a", index).fails("'0' for --threads");
    pajar("count", "--format", "pdf", "a", text).fails("'pdf'", "raw");
    pajar("count", "-f", "-", "-").fails("standard input cannot hold both");
    pajar("index", text).fails("missing -o FILE");
    pajar("index", "-o", index).fails("missing INPUT");
    pajar("info", index, text).fails("unexpected argument");
    pajar("extract", index, "--from", -1).fails("'-1' for --from");
  }

  @Test
  void anEmptyPattern() {
    for (String command : List.of("search", "count", "locate", "docs")) {
      pajar(command, "", index).fails("the pattern is empty");
    }
    pajar("search", "a\n", text).fails("a line of the pattern is empty");
  }

  @Test
  void anUnknownAlgorithmOrOption() {
    pajar("index", "-a", "magic", "-o", index, text).fails("'magic'", "kmp");
    pajar("count", "-a", "magic", "a", index).fails("'magic'", "kmp");
    pajar("index", "--set", "speed=11", "-o", index, text).fails("'speed'", "layout");
    pajar("index", "--set", "layout=odd", "-o", index, text).fails("'odd'", "compact");
    pajar("index", "--set", "layout", "-o", index, text).fails("KEY=VALUE");
  }

  @Test
  void aBadPathGetsOneLine() {
    Path missing = folder.resolve("missing");
    pajar("search", "a", missing).fails(missing + ": no such file");
    pajar("search", "a", folder.resolve("two\nlines")).fails("two\\x0alines");
    pajar("search", "a", text.resolve("below")).fails("check the path");
    pajar("search", "a", "").fails("a path is empty");
    pajar("count", "-f", missing, text).fails(missing + ": no such file");
    pajar("count", "-f", folder, text).fails("is a directory");
    pajar("info", missing).fails(missing + ": no such file");
    pajar("index", "-o", index, text, missing).fails(missing + ": no such file");
    pajar("index", "-o", missing.resolve("index"), text).fails("directory does not exist");
    pajar("index", "-o", other, text).fails("not a regular file");
    pajar("index", "-o", text, "-").fails("exists and is not an index");
    pajar("index", "-o", "-", text).fails("give -o a file");
    assertThat(Failures.describe(new AccessDeniedException("f")))
        .startsWith("f: permission denied");
  }

  @Test
  void anOutputThatIsAlsoAnInput() throws IOException {
    Path soft = Files.createSymbolicLink(other.resolve("0"), text);
    Path hard = Files.createLink(other.resolve("1"), text);
    String both = "is both an input and the output";
    for (Path output : List.of(text, soft, hard)) {
      pajar("index", "-o", output, text).fails(both);
      pajar("index", "-o", output, folder).fails("exists and is not an index");
    }
    pajar("index", "-o", text, soft).fails(both);
    new Run().descriptors(other).run("index", "-o", text, "-").fails(both);
    new Run().descriptors(other).run("search", "a", text).fails(both);
    Files.delete(soft);
  }

  @Test
  void resultsAreNotAppendedToTheIndex() throws IOException {
    Files.createLink(other.resolve("1"), index);
    String both = "is both an input and the output";
    new Run().descriptors(other).run("search", "a", index).fails(both);
    for (String command : List.of("extract", "info", "verify")) {
      new Run().descriptors(other).run(command, index).fails(both);
    }
  }

  @Test
  void anIndexInsideADirectoryGetsAWarning() throws IOException {
    Path inside = Files.write(other.resolve("shard.pajar"), indexBytes);
    assertThat(pajar("count", "a", other).err()).contains(inside + ": an index, scanned as plain");
    assertThat(pajar("count", "--format", "raw", "a", other).err()).isEmpty();
  }

  @Test
  void anIndexIsNeverTakenForText() {
    new Run().in(indexBytes).run("count", "a", "-").fails("cannot be read from a stream");
    pajar("info", "-").fails("cannot be read from a stream");
    pajar("index", "-o", other.resolve("new"), index).fails("is an index already");
  }

  @Test
  void aDamagedIndex() throws IOException {
    Path copy = other.resolve("copy.pajar");
    Files.write(copy, Arrays.copyOf(indexBytes, indexBytes.length - 1));
    pajar("count", "a", copy).fails("damaged", "truncated");
    Files.write(copy, flipped(indexBytes.length / 2));
    pajar("verify", copy).fails("damaged", "checksum");
    Files.write(copy, flipped(0));
    pajar("count", "a", copy).fails("not a pajar index", "--format raw");
    pajar("count", "--format", "raw", "abracadabra", copy).prints("200\n");
    pajar("info", text).fails("not a pajar index");
  }

  @Test
  void anIndexThatIsTooNew() throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(indexBytes.clone()).order(LITTLE_ENDIAN).putInt(8, 99);
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.array(), 0, 12);
    Path copy =
        Files.write(other.resolve("new"), bytes.putInt(12, (int) checksum.getValue()).array());
    pajar("search", "a", copy).fails("too new", "upgrade");
  }

  @Test
  void aFullDiskBehindStandardOutput() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    new Run().out(full).run("count", "a", index).fails("standard output: No space", "make room");
  }

  @Test
  void aClosedPipeEndsTheCommandQuietly() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
      new Run().out(closed).run("locate", "a", index, text).prints("");
      new Run().out(closed).run("locate", "--json", "a", index, text).prints("");
    }
  }

  @Test
  void tooLittleMemorySaysHowToGiveMore() {
    assertThat(Failures.describe(new OutOfMemoryError("Java heap space")))
        .contains("too little memory", "PAJAR_JAVA_OPTS=-Xmx");
    assertThat(Failures.describe(new InsufficientMemoryException("sorting needs 9 MiB", 9 << 20)))
        .contains("sorting needs 9 MiB", "PAJAR_JAVA_OPTS");
    String full = "sorting needs 9 MiB of memory, and this machine or container has 1 free";
    assertThat(Failures.describe(new InsufficientMemoryException(full, 9 << 20))).endsWith(full);
  }

  private byte[] flipped(int at) {
    byte[] bytes = indexBytes.clone();
    bytes[at] ^= 1;
    return bytes;
  }
}
