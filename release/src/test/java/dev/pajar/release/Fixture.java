package dev.pajar.release;

import static dev.pajar.release.FixtureTexts.text;

import dev.pajar.CollectionWriter;
import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Searcher;
import dev.pajar.bwt.Bwt;
import dev.pajar.internal.collection.ShardManifest;
import dev.pajar.internal.collection.ShardManifest.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;

/**
 * A file that must be among the fixtures, and how to write it. An index's name has its provider's
 * version, so a new version needs a new file, and the old one stays.
 */
record Fixture(Path file, Writer writer) {
  static final Path FOLDER = Checkout.ROOT.resolve("release/src/test/fixtures");

  interface Writer {
    void write(Path file) throws IOException;
  }

  static List<Fixture> required() {
    List<Fixture> all = new ArrayList<>();
    for (PatternIndex provider : Checkout.providers()) {
      all.add(documents(provider.name()));
    }
    all.add(documents("fm", "layout", "compact"));
    all.add(documents("fm", "doclist", "true"));
    all.add(documents("suffix-array", "doclist", "true"));
    all.add(documents("hybrid", "inner", "r-index"));
    all.add(documents("r-index", "layout", "move"));
    all.add(documents("suffix-array", "piece", "1000"));
    all.add(sequences("fm"));
    all.add(oneSequence("fm"));
    all.add(genome("fm"));
    all.add(searcher("fm", "layout", "compact"));
    all.add(searcher("r-index"));
    all.add(searcher("r-index", "layout", "move"));
    all.add(searcher("trigram", "block", "64"));
    all.add(searcher("hybrid"));
    all.add(new Fixture(FOLDER.resolve("shards/v1"), Fixture::writeShards));
    all.add(new Fixture(FOLDER.resolve("collection/v2"), Fixture::writeCollection));
    all.add(new Fixture(FOLDER.resolve("bwt/v1.bwt"), file -> shortTransform().save(file)));
    all.add(
        new Fixture(
            FOLDER.resolve("rle/v1.bwt"),
            file -> transform(FixtureTexts.longText()).saveRunLength(file)));
    return all;
  }

  static long checksum(Path file) throws IOException {
    CRC32C checksum = new CRC32C();
    checksum.update(Files.readAllBytes(file));
    return checksum.getValue();
  }

  private static Fixture documents(String provider, String... setting) {
    DocumentIndex.Builder builder = DocumentIndex.builder();
    FixtureTexts.documents().forEach((name, text) -> builder.add(name, text(text)));
    return new Fixture(
        name("documents", provider, setting), file -> save(builder, file, provider, setting));
  }

  /** One document among the sequences is plain text, so the index has a flag for each. */
  private static Fixture sequences(String provider) {
    DocumentIndex.Builder builder = DocumentIndex.builder();
    FixtureTexts.sequences().forEach((name, text) -> builder.addSequence(name, text(text)));
    builder.add("plain", text("GATTACA"));
    return new Fixture(name("sequences", provider), file -> save(builder, file, provider));
  }

  private static Fixture oneSequence(String provider) {
    DocumentIndex.Builder builder = DocumentIndex.builder();
    FixtureTexts.oneSequence().forEach((name, text) -> builder.addSequence(name, text(text)));
    return new Fixture(name("one-sequence", provider), file -> save(builder, file, provider));
  }

  private static Fixture genome(String provider) {
    return ofText("genome", FixtureTexts.genome(), provider);
  }

  private static Fixture searcher(String provider, String... setting) {
    return ofText("searcher", FixtureTexts.longText(), provider, setting);
  }

  private static Fixture ofText(String kind, String text, String provider, String... setting) {
    return new Fixture(
        name(kind, provider, setting),
        file -> {
          try (Searcher searcher =
              PatternIndex.named(provider).build(text(text), options(setting))) {
            searcher.save(file);
          }
        });
  }

  private static void writeShards(Path directory) throws IOException {
    List<Map.Entry<String, String>> all = List.copyOf(FixtureTexts.documents().entrySet());
    Files.createDirectories(directory.resolve("shards-0"));
    List<Shard> shards = new ArrayList<>();
    for (var part : List.of(all.subList(0, 3), all.subList(3, all.size()))) {
      DocumentIndex.Builder builder = DocumentIndex.builder();
      part.forEach(document -> builder.add(document.getKey(), text(document.getValue())));
      String path = "shards-0/" + shards.size() + ".pajar";
      Path file = directory.resolve(path);
      save(builder, file, "fm");
      long length = part.stream().mapToLong(document -> document.getValue().length()).sum();
      shards.add(new Shard(path, Files.size(file), checksum(file), part.size(), length));
    }
    Path manifests = Files.createDirectory(directory.resolve(ShardManifest.FOLDER));
    Files.write(manifests.resolve(ShardManifest.fileName(1)), new ShardManifest(shards).toBytes());
  }

  /** It has segments of two algorithms, a deletion, and an index of the deleted text. */
  private static void writeCollection(Path directory) throws IOException {
    List<Map.Entry<String, String>> all = List.copyOf(FixtureTexts.documents().entrySet());
    Map.Entry<String, String> late = all.get(all.size() - 1);
    try (CollectionWriter writer = CollectionWriter.open(directory)) {
      writer.algorithm(PatternIndex.named("fm"), Options.defaults());
      for (Map.Entry<String, String> document : all) {
        writer.put(document.getKey(), text(document.equals(late) ? "abra" : document.getValue()));
      }
      writer.commit();
      writer
          .algorithm(PatternIndex.named("trigram"), Options.defaults())
          .put(late.getKey(), text(late.getValue()));
      writer.commit();
    }
  }

  private static Bwt shortTransform() {
    return transform(String.join("", FixtureTexts.documents().values()));
  }

  private static Bwt transform(String text) {
    return Bwt.of(text(text), Options.defaults());
  }

  private static void save(
      DocumentIndex.Builder builder, Path file, String provider, String... setting)
      throws IOException {
    try (DocumentIndex index = builder.build(PatternIndex.named(provider), options(setting))) {
      index.save(file);
    }
  }

  private static Options options(String... setting) {
    return setting.length == 0
        ? Options.defaults()
        : Options.defaults().set(setting[0], setting[1]);
  }

  private static Path name(String kind, String provider, String... setting) {
    String name = provider + ".v" + PatternIndex.named(provider).version();
    String variant = setting.length == 0 ? "" : "." + String.join("-", setting);
    return FOLDER.resolve(kind).resolve(name + variant + ".pajar");
  }
}
