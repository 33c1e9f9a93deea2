package dev.pajar.internal.collection;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pajar.CorruptIndexException;
import dev.pajar.DocumentIndex;
import dev.pajar.IndexTooNewException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/**
 * The list of the index files that are one collection. It is ASCII, with a checksum last:
 *
 * <pre>
 * pajar shards 1
 * shard PATH FILE_BYTES FILE_CRC32C DOCUMENTS TEXT_BYTES      (any number of these)
 * end CRC32C
 * </pre>
 *
 * <p>Manifests lie in {@link #FOLDER}, named by their generation, and the highest counts. So a
 * commit is the rename of one file to a new name, which every file system can do whole.
 */
public record ShardManifest(List<Shard> shards) {
  /** The folder, beside the shards, that marks a directory as theirs. */
  public static final String FOLDER = "pajar-manifest";

  /** The generation before the first. */
  public static final long NONE = 0;

  private static final int VERSION = 1;
  private static final String HEAD = "pajar shards ";
  private static final String END = "end ";

  /** A path cannot leave the directory, and no number overflows. */
  private static final Pattern SHARD =
      Pattern.compile(
          "shard (\\w[\\w.-]*/\\w[\\w.-]*) (\\d{1,18}) (\\d{1,10}) (\\d{1,10}) (\\d{1,18})");

  /** An index file, by its path from the directory of the collection. */
  public record Shard(String path, long bytes, long checksum, long documents, long textBytes) {
    /**
     * Returns the shard of a {@link #line}.
     *
     * @throws IllegalArgumentException if it is malformed
     */
    public static Shard parse(String line) {
      Matcher fields = SHARD.matcher(line);
      if (!fields.matches()) {
        throw new IllegalArgumentException("not the line of a shard: " + line);
      }
      return new Shard(
          fields.group(1),
          Long.parseLong(fields.group(2)),
          Long.parseLong(fields.group(3)),
          Long.parseLong(fields.group(4)),
          Long.parseLong(fields.group(5)));
    }

    /** Returns its line in a manifest. Spark moves that, as Kryo cannot serialise a record. */
    public String line() {
      return String.format(
          Locale.ROOT, "shard %s %d %d %d %d", path, bytes, checksum, documents, textBytes);
    }

    /** Fails unless a file of this length and content may be this shard. It reads no section. */
    public void check(String where, long actualBytes, DocumentIndex index) throws IOException {
      if (actualBytes != bytes
          || index.documents().size() != documents
          || index.length() != textBytes) {
        throw foreign(where);
      }
    }

    /** Returns the failure for a file that differs from this shard. */
    public CorruptIndexException foreign(String where) {
      return new CorruptIndexException(
          where
              + ": is damaged, or is not the shard that the manifest lists; restore it, or build again");
    }

    /** Returns the failure for the lack of this shard. */
    public CorruptIndexException missing(String where) {
      return new CorruptIndexException(
          where + ": this shard is missing, and the manifest lists it; restore it, or build again");
    }
  }

  /** Returns the name of a generation's file in {@link #FOLDER}. */
  public static String fileName(long generation) {
    return String.format(Locale.ROOT, "%08d", generation);
  }

  /** Returns the highest generation among the names in {@link #FOLDER}, or {@link #NONE}. */
  public static long newest(Collection<String> fileNames) {
    return fileNames.stream()
        .filter(name -> name.matches("\\d{8,18}"))
        .mapToLong(Long::parseLong)
        .max()
        .orElse(NONE);
  }

  /** Returns the failure for a directory with no generation. */
  public static CorruptIndexException uncommitted(String directory) {
    return new CorruptIndexException(
        directory + ": has no manifest of shards; wait for its build to finish, or build again");
  }

  /** Reads a manifest, which messages call {@code where}. */
  public static ShardManifest parse(String where, byte[] bytes) throws IOException {
    String text = new String(bytes, US_ASCII);
    int end = text.lastIndexOf(END);
    if (end < 0 || !text.substring(end).equals(lastLine(bytes, end))) {
      throw damaged(where, "it is cut short, or fails its checksum");
    }
    List<String> lines = text.substring(0, end).lines().toList();
    if (lines.isEmpty() || !lines.get(0).matches(HEAD + "[1-9]\\d{0,8}")) {
      throw damaged(where, "its first line is unknown");
    }
    if (!lines.get(0).equals(HEAD + VERSION)) {
      throw new IndexTooNewException(where + ": too new for this release; upgrade pajar");
    }
    List<Shard> shards = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      if (!SHARD.matcher(line).matches()) {
        throw damaged(where, "line " + (shards.size() + 2) + " is malformed");
      }
      shards.add(Shard.parse(line));
    }
    return new ShardManifest(List.copyOf(shards));
  }

  /** Returns the content of this manifest's file. */
  public byte[] toBytes() {
    StringBuilder text = new StringBuilder(HEAD + VERSION + "\n");
    for (Shard shard : shards) {
      text.append(shard.line()).append('\n');
    }
    byte[] body = text.toString().getBytes(US_ASCII);
    return (text + lastLine(body, body.length)).getBytes(US_ASCII);
  }

  private static String lastLine(byte[] body, int length) {
    CRC32C checksum = new CRC32C();
    checksum.update(body, 0, length);
    return END + checksum.getValue() + "\n";
  }

  private static CorruptIndexException damaged(String where, String how) {
    return new CorruptIndexException(
        where + ": the manifest is damaged: " + how + "; restore it, or build again");
  }
}
