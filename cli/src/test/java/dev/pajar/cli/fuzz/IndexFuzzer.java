package dev.pajar.cli.fuzz;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.CorruptIndexException;
import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import dev.pajar.IndexTooNewException;
import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Query;
import dev.pajar.SizeReport;
import dev.pajar.Text;
import dev.pajar.UnknownProviderException;
import dev.pajar.contract.Checksums;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32C;

/**
 * A damaged index gives answers or a documented exception. An input is the number of a sample
 * index, and then edits to it. The checksums are made right again, so that the numbers behind them
 * are reached.
 *
 * <pre>edit = part: 8 bits | offset: 16 bits | kind: 8 bits | value: 8 bits</pre>
 */
public final class IndexFuzzer {
  private static final List<String> BUILDS =
      List.of(
          "fm layout=fast",
          "fm layout=compact doclist=true",
          "r-index",
          "trigram block=32",
          "hybrid max-pattern=8",
          "hybrid max-pattern=8 inner=r-index",
          "suffix-array doclist=true");
  private static final List<String> PATTERNS = List.of("A", "CG", "\n", "ACGTACGTAGGCTA", "zz");
  private static final int EDIT_BYTES = 5;
  private static final int HEADER_AT = 16;
  private static final int CONTENTS_OFFSET_AT = 28;
  private static final List<Sample> SAMPLES = new ArrayList<>();

  /** Each part is its start and its length. */
  private record Sample(Path file, byte[] bytes, SizeReport size, List<int[]> parts) {}

  private IndexFuzzer() {}

  static List<byte[]> seeds() throws IOException {
    Random random = new Random(6);
    List<byte[]> seeds = new ArrayList<>();
    for (int sample = 0; sample < BUILDS.size(); sample++) {
      for (int part = 0; part < sample(sample).parts().size(); part++) {
        seeds.add(new byte[] {(byte) sample, (byte) part, (byte) random.nextInt(), 0, 0, 1});
      }
    }
    return seeds;
  }

  public static void fuzzerInitialize() throws IOException {
    Seeds.write(seeds());
  }

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    if (data.length > 0) {
      answersAll(data);
    }
  }

  /** Returns whether the index of an input opens, and refuses no query. */
  static boolean answersAll(byte[] data) throws IOException {
    Sample sample = sample(Math.floorMod(data[0], BUILDS.size()));
    Files.write(
        sample.file(), edited(sample, ByteBuffer.wrap(data).order(LITTLE_ENDIAN).position(1)));
    try (DocumentIndex index = DocumentIndex.open(sample.file())) {
      return queries(index).stream().filter(query -> !answers(query)).toList().isEmpty();
    } catch (CorruptIndexException | IndexTooNewException | UnknownProviderException refused) {
      // Opening may find the damage.
      return false;
    }
  }

  private static List<Runnable> queries(DocumentIndex index) {
    List<Runnable> queries = new ArrayList<>();
    queries.add(() -> index.countAll(PATTERNS.stream().map(p -> p.getBytes(UTF_8)).toList()));
    for (String pattern : PATTERNS) {
      queries.add(() -> index.count(pattern));
      queries.add(() -> index.locate(pattern));
      queries.add(() -> index.documents(pattern).forEach(Document::name));
    }
    queries.add(() -> index.lines("CG"));
    queries.add(() -> index.top(Query.of("CG"), 2));
    queries.add(() -> index.matches(Query.of("acgtac").ignoreCase().bothStrands().mismatches(1)));
    queries.add(index::size);
    queries.add(
        () ->
            index.documents().stream()
                .limit(10)
                .forEach(d -> index.extract(d, 0, (int) Math.min(d.length(), 1000))));
    return queries;
  }

  private static boolean answers(Runnable query) {
    try {
      query.run();
      return true;
    } catch (UncheckedIOException e) {
      if (!(e.getCause() instanceof CorruptIndexException)) {
        throw e;
      }
    } catch (InsufficientMemoryException refused) {
      // A damaged count can promise more than fits.
    }
    return false;
  }

  private static byte[] edited(Sample sample, ByteBuffer edits) {
    byte[] bytes = sample.bytes().clone();
    while (edits.remaining() >= EDIT_BYTES) {
      int[] part = sample.parts().get(Byte.toUnsignedInt(edits.get()) % sample.parts().size());
      int at = part[0] + edits.getChar() % part[1];
      int kind = edits.get() & 3;
      byte value = edits.get();
      int end = Math.min(part[0] + part[1], at + (kind == 2 ? 8 : kind == 3 ? 512 : 1));
      for (int i = at; i < end; i++) {
        bytes[i] = kind == 0 ? (byte) (bytes[i] + value) : value;
      }
    }
    Checksums.reseal(bytes, sample.size());
    ByteBuffer whole = ByteBuffer.wrap(sample.bytes()).order(LITTLE_ENDIAN);
    for (int block : new int[] {HEADER_AT, whole.getInt(CONTENTS_OFFSET_AT)}) {
      int length = Integer.BYTES + whole.getInt(block);
      CRC32C checksum = new CRC32C();
      checksum.update(bytes, block, length);
      ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN).putInt(block + length, (int) checksum.getValue());
    }
    return bytes;
  }

  private static Sample sample(int number) throws IOException {
    while (SAMPLES.size() <= number) {
      SAMPLES.add(build(BUILDS.get(SAMPLES.size()).split(" ")));
    }
    return SAMPLES.get(number);
  }

  private static Sample build(String[] words) throws IOException {
    Options options = Options.defaults().threads(1);
    for (int i = 1; i < words.length; i++) {
      options = options.set(words[i].split("=")[0], words[i].split("=")[1]);
    }
    Random random = new Random(7);
    StringBuilder text = new StringBuilder("ACGTACGTAGGCTA");
    random.ints(120, 0, 13).forEach(i -> text.append("AAACCCGGGTTT\n".charAt(i)));
    DocumentIndex.Builder builder = DocumentIndex.builder().add("empty", Text.of(""));
    for (int i = 0; i < 5; i++) {
      builder.add(
          "version" + i, Text.of(text.insert(random.nextInt(text.length()), 'T').toString()));
    }
    builder.addSequence("sequence", Text.of("acgtACGTAGGCTA"));
    Path file = Files.createTempFile("fuzz", ".pajar");
    file.toFile().deleteOnExit();
    try (DocumentIndex index = builder.build(PatternIndex.named(words[0]), options)) {
      index.save(file);
      List<int[]> parts = new ArrayList<>();
      addParts(index.size(), 0, parts);
      return new Sample(file, Files.readAllBytes(file), index.size(), parts);
    }
  }

  private static void addParts(SizeReport size, int start, List<int[]> parts) {
    if (size.parts().isEmpty() && size.bytes() > 0) {
      parts.add(new int[] {start, (int) size.bytes()});
    }
    int at = start;
    for (SizeReport part : size.parts()) {
      addParts(part, at, parts);
      at += (int) part.bytes();
    }
  }
}
