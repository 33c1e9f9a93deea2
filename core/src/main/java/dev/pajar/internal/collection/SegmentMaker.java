package dev.pajar.internal.collection;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.internal.collection.ShardManifest.Shard;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.CorpusWriter;
import dev.pajar.internal.documents.DocumentList;
import dev.pajar.internal.store.Providers;
import dev.pajar.internal.store.SpoolFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * Builds segments and writes them to a collection, with the algorithm that its settings name. For
 * any number of threads.
 */
public final class SegmentMaker {
  /** The folder of the files that writers make. Whatever else is in it, the next writer deletes. */
  public static final String FOLDER = "segments";

  /** A larger segment saves little in a query, and takes long to rewrite. */
  private static final long MAX_BYTES = 256 << 20;

  private static final long MIN_BYTES = 1 << 20;

  /** What the quickest build of {@code fm} takes for a byte of text. */
  private static final int MEMORY_PER_BYTE = 8;

  private final Path root;
  private final Directory directory;
  private final Map<String, String> settings;
  private final Options resources;
  private final long segmentBytes;

  /**
   * Makes a maker.
   *
   * @param settings read at each build
   * @param resources the threads, the memory and the listener, with no settings
   */
  public SegmentMaker(
      Path root,
      Directory directory,
      Map<String, String> settings,
      Options resources,
      long segmentBytes) {
    this.root = root;
    this.directory = directory;
    this.settings = settings;
    this.resources = resources;
    this.segmentBytes = segmentBytes;
  }

  /** Returns the size at which each thread can build a segment of its own. */
  public static long bytesFor(Options resources) {
    long memory = Math.min(resources.memory(), Runtime.getRuntime().maxMemory() / 2);
    return Math.max(MIN_BYTES, Math.min(MAX_BYTES, memory / resources.threads() / MEMORY_PER_BYTE));
  }

  /** Returns about the most text for a segment. */
  public long segmentBytes() {
    return segmentBytes;
  }

  public Options resources() {
    return resources;
  }

  /** Returns a spool beside the segments. */
  public SpoolFile newSpool() {
    return new SpoolFile(root.resolve(FOLDER));
  }

  /** Returns a path that no file has had. */
  static String newPath(String suffix) {
    return FOLDER
        + "/"
        + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong())
        + suffix;
  }

  /** Builds a segment of some documents, with these resources or a share of them. */
  public Segment build(DocumentList documents, Options share) throws IOException {
    String name = settings.get(Settings.ALGORITHM);
    Options options = share;
    for (Map.Entry<String, String> option : Settings.under(Settings.OPTION, settings).entrySet()) {
      options = options.set(option.getKey(), option.getValue());
    }
    return build(documents, name == null ? suiting(documents) : PatternIndex.named(name), options);
  }

  Segment build(DocumentList documents, PatternIndex algorithm, Options options)
      throws IOException {
    Shard shard = write(CorpusWriter.build(documents, algorithm, options));
    // The built index lies outside the heap, and only a collection frees it.
    Memory.collect(shard.bytes());
    return Segment.open(root, shard, Map.of());
  }

  /** Returns whether a segment was built otherwise than the settings now ask. */
  boolean isOutdated(Segment segment) {
    String name = settings.get(Settings.ALGORITHM);
    return name != null && !name.equals(segment.corpus().stored().algorithm());
  }

  private Shard write(Corpus corpus) throws IOException {
    String path = newPath(".pajar");
    CRC32C checksum = new CRC32C();
    directory.write(path, out -> corpus.stored().writeTo(new CheckedOutputStream(out, checksum)));
    return new Shard(
        path, corpus.stored().size().bytes(), checksum.getValue(), corpus.size(), corpus.length());
  }

  /**
   * Returns {@code trigram} for text and {@code fm} for sequences, or else whatever is installed.
   */
  private static PatternIndex suiting(DocumentList documents) {
    Map<String, PatternIndex> installed = Providers.discover();
    for (String name :
        documents.isMostlySequences()
            ? List.of("fm", "trigram", "scan")
            : List.of("trigram", "fm", "scan")) {
      PatternIndex algorithm = installed.get(name);
      if (algorithm != null) {
        return algorithm;
      }
    }
    throw new IllegalArgumentException(
        "the collection has no algorithm; name one, or add the module dev.pajar:trigram");
  }
}
