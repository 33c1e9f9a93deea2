package dev.pajar.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pajar.CollectionWriter;
import dev.pajar.CorruptIndexException;
import dev.pajar.Document;
import dev.pajar.DocumentCollection;
import dev.pajar.IndexTooNewException;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Query;
import dev.pajar.Text;
import dev.pajar.input.Input;
import dev.pajar.input.InputOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * Any manifest beside sound segments gives answers, or the documented exception when it is opened.
 * An input is a manifest without its last line. The checksum is added, so that every field is
 * reached.
 */
public final class ManifestFuzzer {
  private static final Pattern SEGMENT = Pattern.compile("segments/\\w+\\.pajar");
  private static Sample sample;

  /** A collection with settings, deletions and tombstones, and the lines of its manifest. */
  private record Sample(Path root, Path manifest, String lines, DocumentCollection open) {}

  private ManifestFuzzer() {}

  static List<byte[]> seeds() throws IOException {
    String lines = sample().lines();
    return Stream.of(
            lines,
            lines.replaceAll(" minus .*", ""),
            lines.replaceAll("set .*\n| deleted .*", "").replace("shards 2", "shards 1"),
            lines + lines.substring(lines.indexOf("shard ")))
        .map(each -> each.getBytes(ISO_8859_1))
        .toList();
  }

  public static void fuzzerInitialize() throws IOException {
    Seeds.write(seeds());
  }

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    answersAll(data);
  }

  /** Returns whether the manifest of an input is accepted, both afresh and by a refresh. */
  static boolean answersAll(byte[] data) throws IOException {
    Sample sound = sample();
    write(sound.manifest(), data);
    boolean isAccepted = true;
    for (boolean refreshes : new boolean[] {false, true}) {
      DocumentCollection collection;
      try {
        collection = refreshes ? sound.open().refresh() : DocumentCollection.open(sound.root());
      } catch (IOException e) {
        if (!(e instanceof CorruptIndexException
            || e instanceof IndexTooNewException
            || e.getMessage().contains("unfinished"))) {
          throw e;
        }
        isAccepted = false;
        continue;
      }
      try (collection) {
        query(collection);
      }
    }
    return isAccepted;
  }

  private static void query(DocumentCollection collection) throws IOException {
    collection.count("CG");
    collection.countLines(Query.of("CG"));
    collection.lines("CG");
    collection.documents("T");
    collection.size();
    long length = 0;
    for (Document document : collection.documents()) {
      collection.hasChanged(document);
      length += collection.extract(document, 0, (int) document.length()).length;
    }
    if (length != collection.length()) {
      throw new AssertionError("the documents have " + length + " bytes of " + collection.length());
    }
    collection.extractTo(document -> true, OutputStream.nullOutputStream());
  }

  private static Sample sample() throws IOException {
    if (sample == null) {
      Path folder = Files.createTempDirectory("fuzz");
      sample = build(folder);
      try (Stream<Path> all = Files.walk(folder)) {
        all.forEach(path -> path.toFile().deleteOnExit());
      }
    }
    return sample;
  }

  private static Sample build(Path folder) throws IOException {
    Path files = Files.createDirectory(folder.resolve("files"));
    for (int i = 0; i < 20; i++) {
      Files.writeString(files.resolve("f" + i), "ACGT\n".repeat(i));
    }
    Path root = folder.resolve("collection");
    try (CollectionWriter writer = CollectionWriter.open(root, Options.defaults().threads(1))) {
      writer.algorithm(PatternIndex.named("fm"), Options.defaults().set("layout", "compact"));
      writer.update(List.of(Input.of("d", files)), InputOptions.defaults(), "");
      writer.deleteWithin("d/f1[7-8]");
      writer.commit();
      writer.algorithm(PatternIndex.named("trigram"), Options.defaults());
      writer.put("d/f1", Text.of("CGCG\n"));
      writer.commit();
    }
    Path manifest;
    try (Stream<Path> all = Files.list(root.resolve("pajar-manifest"))) {
      manifest = all.filter(path -> path.toString().matches(".*\\d{8}")).findAny().orElseThrow();
    }
    String text = Files.readString(manifest, ISO_8859_1);
    String lines = text.substring(0, text.lastIndexOf("end "));
    // The segments get short names that are the same in every run, so that an input can be
    // repeated.
    Matcher paths = SEGMENT.matcher(text);
    for (int i = 0; paths.find(); i++) {
      Files.move(root.resolve(paths.group()), root.resolve("segments/" + i));
      lines = lines.replace(paths.group(), "segments/" + i);
    }
    write(manifest, lines.getBytes(ISO_8859_1));
    return new Sample(root, manifest, lines, DocumentCollection.open(root));
  }

  private static void write(Path manifest, byte[] lines) throws IOException {
    CRC32C checksum = new CRC32C();
    checksum.update(lines);
    String text = new String(lines, ISO_8859_1) + "end " + checksum.getValue() + "\n";
    Files.writeString(manifest, text, ISO_8859_1);
  }
}
