package dev.pajar.internal.collection;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.CorruptIndexException;
import dev.pajar.IndexTooNewException;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/**
 * The list of the index files that are one collection. It is ASCII, with a checksum last:
 *
 * <pre>
 * pajar shards VERSION
 * set KEY VALUE                                    (any number of these, URL-encoded)
 * shard FILE [deleted RANGES [minus FILE]...]      (any number of these)
 * end CRC32C
 *
 * FILE = PATH FILE_BYTES FILE_CRC32C DOCUMENTS TEXT_BYTES
 * </pre>
 *
 * <p>Version 1 has no settings and no deletions, and is written if there are none. So a release
 * that would overlook deletions refuses them.
 *
 * <p>Manifests lie in {@link #FOLDER}, named by their generation, and the highest counts. So a
 * commit is the rename of one file to a new name, which every file system can do whole.
 *
 * @param settings see {@link Settings}
 */
public record ShardManifest(List<Shard> shards, Map<String, String> settings) {
  /** The folder, beside the shards, that marks a directory as theirs. */
  public static final String FOLDER = "pajar-manifest";

  /** The generation before the first. */
  public static final long NONE = 0;

  private static final int VERSION = 2;
  private static final String SET = "set ";
  private static final String SHARD = "shard ";
  private static final String DELETED = " deleted ";
  private static final String MINUS = " minus ";
  private static final String HEAD = "pajar shards ";
  private static final String END = "end ";

  /** A path cannot leave the directory, and no number overflows. */
  private static final Pattern FILE =
      Pattern.compile("(\\w[\\w.-]*/\\w[\\w.-]*) (\\d{1,18}) (\\d{1,10}) (\\d{1,10}) (\\d{1,18})");

  /** Makes a manifest with no settings. */
  public ShardManifest(List<Shard> shards) {
    this(shards, Map.of());
  }

  /**
   * An index file, by its path from the directory of the collection.
   *
   * @param deleted the numbers of its deleted documents, as in {@code 3-5,9}; or nothing
   * @param tombstones indexes of the text of some of those
   */
  public record Shard(
      String path,
      long bytes,
      long checksum,
      long documents,
      long textBytes,
      String deleted,
      List<Shard> tombstones) {
    /** Makes a shard with no deletions. */
    public Shard(String path, long bytes, long checksum, long documents, long textBytes) {
      this(path, bytes, checksum, documents, textBytes, "", List.of());
    }

    /**
     * Returns the shard of a {@link #line}.
     *
     * @throws IllegalArgumentException if it is malformed
     */
    public static Shard parse(String line) {
      if (!line.startsWith(SHARD)) {
        throw new IllegalArgumentException("not the line of a shard: " + line);
      }
      int mark = line.indexOf(DELETED);
      Shard file = parseFile(line.substring(SHARD.length(), mark < 0 ? line.length() : mark));
      if (mark < 0) {
        return file;
      }
      String[] parts = line.substring(mark + DELETED.length()).split(MINUS, -1);
      return file.with(
          Ranges.parse(parts[0], file.documents),
          Arrays.stream(parts).skip(1).map(Shard::parseFile).toList());
    }

    private static Shard parseFile(String text) {
      Matcher fields = FILE.matcher(text);
      if (!fields.matches()) {
        throw new IllegalArgumentException("not the file of a shard: " + text);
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
      StringBuilder line = appendFile(new StringBuilder(SHARD));
      if (!deleted.isEmpty()) {
        line.append(DELETED).append(deleted);
      }
      for (Shard tombstone : tombstones) {
        tombstone.appendFile(line.append(MINUS));
      }
      return line.toString();
    }

    private StringBuilder appendFile(StringBuilder line) {
      line.append(path);
      for (long number : new long[] {bytes, checksum, documents, textBytes}) {
        line.append(' ').append(number);
      }
      return line;
    }

    public BitSet deletedDocuments() {
      return deleted.isEmpty() ? new BitSet() : Ranges.parse(deleted, documents);
    }

    /** Returns this shard with other deletions. */
    public Shard with(BitSet gone, List<Shard> indexes) {
      return new Shard(path, bytes, checksum, documents, textBytes, Ranges.format(gone), indexes);
    }

    /** Fails unless a file of these sizes may be this shard. */
    public void check(String where, long actualBytes, long actualDocuments, long actualText)
        throws IOException {
      if (actualBytes != bytes || actualDocuments != documents || actualText != textBytes) {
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
    if (Integer.parseInt(lines.get(0).substring(HEAD.length())) > VERSION) {
      throw new IndexTooNewException(where + ": too new for this release; upgrade pajar");
    }
    List<Shard> shards = new ArrayList<>();
    Map<String, String> settings = new TreeMap<>();
    for (int i = 1; i < lines.size(); i++) {
      String[] words = lines.get(i).startsWith(SET) ? lines.get(i).split(" ", -1) : new String[0];
      try {
        if (words.length == 3) {
          settings.put(URLDecoder.decode(words[1], UTF_8), URLDecoder.decode(words[2], UTF_8));
        } else {
          shards.add(Shard.parse(lines.get(i)));
        }
      } catch (IllegalArgumentException e) {
        throw (IOException) damaged(where, "line " + (i + 1) + " is malformed").initCause(e);
      }
    }
    return new ShardManifest(List.copyOf(shards), settings);
  }

  /** Returns the paths of all the files that it lists. */
  public List<String> paths() {
    List<String> paths = new ArrayList<>();
    for (Shard shard : shards) {
      paths.add(shard.path);
      shard.tombstones.forEach(tombstone -> paths.add(tombstone.path));
    }
    return paths;
  }

  public boolean hasDeletions() {
    return shards.stream().anyMatch(shard -> !shard.deleted.isEmpty());
  }

  /** Returns the content of this manifest's file. */
  public byte[] toBytes() {
    StringBuilder text =
        new StringBuilder(HEAD)
            .append(settings.isEmpty() && !hasDeletions() ? 1 : VERSION)
            .append('\n');
    new TreeMap<>(settings)
        .forEach(
            (key, value) ->
                text.append(SET)
                    .append(URLEncoder.encode(key, UTF_8))
                    .append(' ')
                    .append(URLEncoder.encode(value, UTF_8))
                    .append('\n'));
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
