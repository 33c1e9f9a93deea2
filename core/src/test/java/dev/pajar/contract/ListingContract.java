package dev.pajar.contract;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.CorruptIndexException;
import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.Parallelism;
import dev.pajar.PatternIndex;
import dev.pajar.Searcher;
import dev.pajar.SizeReport;
import dev.pajar.Text;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.store.ListingEngine;
import dev.pajar.internal.store.StoredIndex;
import dev.pajar.spi.Engine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;

/** What a provider with the option {@code doclist} must do when that is set. */
@Timeout(value = 120, threadMode = ThreadMode.SEPARATE_THREAD)
public abstract class ListingContract {
  private static final int BLOCK = 32;

  private final PatternIndex algorithm;
  private final Options options;
  private final List<String> constructions;

  /** Tests an algorithm under each of some values of its option {@code construction}. */
  protected ListingContract(String algorithm, Options options, String... constructions) {
    this.algorithm = PatternIndex.named(algorithm);
    this.options = options.set("doclist", "true");
    this.constructions = List.of(constructions);
  }

  @Test
  void listsSmallEmptyAndRepeatedDocuments() {
    Random random = new Random(60);
    for (int round = 0; round < 40; round++) {
      int alphabet = round % 5 == 4 ? 256 : 1 + round % 5;
      List<String> texts = texts(random, round < 4 ? round : random.nextInt(400), alphabet);
      String construction = constructions.get(round % constructions.size());
      DocumentIndex index = build(texts, options.set("construction", construction));
      String joined = String.join("\0", texts) + "\0";
      for (int i = 0; i < 40; i++) {
        int from = random.nextInt(joined.length());
        int to = Math.min(joined.length(), from + 1 + random.nextInt(6));
        check(index, texts, joined.substring(from, to));
      }
    }
  }

  @Test
  void aMatchAcrossASeparatorHidesNoMatchInsideTheDocument() {
    StringBuilder others = new StringBuilder();
    IntStream.range(1, 256).forEach(symbol -> others.append((char) symbol));
    // Zero is the rarest byte, so it is the separator. The first "x\0" by rank is the one at the
    // end.
    List<String> texts = List.of("x\0z".repeat(100) + "x", others.toString().repeat(101));
    check(build(texts, options), texts, "x\0");
  }

  @Test
  void lookupsFollowTheAnswer(@TempDir Path folder) throws IOException {
    Random random = new Random(61);
    List<String> texts = texts(random, 300, 3);
    for (int i = 0; i < 5; i++) {
      StringBuilder heavy = new StringBuilder();
      random.ints(8000, 0, 3).forEach(symbol -> heavy.append('x').append((char) symbol));
      texts.add(random.nextInt(texts.size()), heavy.toString());
    }
    Path file = save(texts, options, folder.resolve("index"));
    Engine engine = StoredIndex.open(file).engine();
    assertThat(engine.count(bytes("x"))).isEqualTo(40_000);
    for (String pattern : List.of("x", "x\1", "\2x\1x", "\1", "\1\2\1", "absent")) {
      long lookups = Cursors.count(ListingEngine.witnesses(engine, bytes(pattern), at -> at));
      long documents = holders(texts, pattern).size();
      long most = Math.min(BLOCK * (documents + 1), engine.count(bytes(pattern)));
      assertThat(lookups).isBetween(documents, most);
      check(DocumentIndex.open(file).withParallelism(Parallelism.of(3)), texts, pattern);
    }
  }

  @Test
  void everyConstructionWritesTheSameFile(@TempDir Path folder) throws IOException {
    List<String> texts = texts(new Random(62), 3000, 4);
    Path first = save(texts, options.threads(1), folder.resolve("first"));
    for (String construction : constructions) {
      Options other = options.set("construction", construction).threads(3);
      assertThat(save(texts, other, folder.resolve(construction))).hasSameBinaryContentAs(first);
    }
    assertThat(DocumentIndex.open(first).options()).containsEntry("doclist", "true");
  }

  @Test
  void oneTextPaysNothing() {
    Searcher searcher = algorithm.build(Text.of("banana"), options);
    assertThat(searcher.count("an")).isEqualTo(2);
    assertThat(searcher.size().toString()).doesNotContain("doclist");
    assertThat(build(List.of("banana"), options).size().toString()).doesNotContain("doclist");
    assertThat(build(List.of("ban", "ana"), options).size().toString()).contains("doclist");
  }

  @Test
  void damageHangsNoListing(@TempDir Path folder) throws IOException {
    Random random = new Random(63);
    Path file = save(texts(random, 200, 3), options, folder.resolve("index"));
    byte[] whole = Files.readAllBytes(file);
    int start = 0;
    int reported = 0;
    for (SizeReport part : FileContract.leaves(DocumentIndex.open(file).size())) {
      int length = (int) part.bytes();
      byte[] ones = new byte[length];
      Arrays.fill(ones, (byte) 0xff);
      for (byte[] rubbish : List.of(new byte[length], ones, Samples.uniform(random, length, 256))) {
        byte[] damaged = whole.clone();
        System.arraycopy(rubbish, 0, damaged, start, length);
        reported += reportsDamage(Files.write(Files.createTempFile(folder, "", ""), damaged));
      }
      start += length;
    }
    assertThat(reported).isPositive();
  }

  /** Returns 1 if a listing finds the damage. Any other failure is thrown. */
  private static int reportsDamage(Path file) throws IOException {
    try (DocumentIndex index = DocumentIndex.open(file)) {
      for (String pattern : List.of("\1", "\2\1", "\0\0\2", "\2\2\2\2")) {
        assertThat(index.documents(pattern).size()).isLessThanOrEqualTo(200);
      }
    } catch (CorruptIndexException refused) {
      return 0;
    } catch (UncheckedIOException e) {
      assertThat(e).hasCauseInstanceOf(CorruptIndexException.class);
      return 1;
    }
    return 0;
  }

  private static List<String> texts(Random random, int count, int alphabet) {
    List<String> texts = new ArrayList<>();
    while (texts.size() < count) {
      int kind = random.nextInt(20);
      if (kind < 3) {
        texts.add("");
      } else if (kind < 7 && !texts.isEmpty()) {
        texts.add(texts.get(random.nextInt(texts.size())));
      } else {
        StringBuilder text = new StringBuilder();
        int length = random.nextInt(kind == 19 ? 600 : 20);
        random.ints(length, 0, alphabet).forEach(symbol -> text.append((char) symbol));
        texts.add(text.toString());
      }
    }
    return texts;
  }

  private static void check(DocumentIndex index, List<String> texts, String pattern) {
    assertThat(index.documents(bytes(pattern)).stream().map(Document::number).toList())
        .isEqualTo(holders(texts, pattern));
  }

  private static List<Integer> holders(List<String> texts, String pattern) {
    return IntStream.range(0, texts.size())
        .filter(i -> texts.get(i).contains(pattern))
        .boxed()
        .toList();
  }

  private DocumentIndex build(List<String> texts, Options with) {
    DocumentIndex.Builder builder = DocumentIndex.builder();
    texts.forEach(text -> builder.add("document", Text.of(bytes(text))));
    return builder.build(algorithm, with);
  }

  private Path save(List<String> texts, Options with, Path file) throws IOException {
    build(texts, with).save(file);
    return file;
  }

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }
}
