package dev.pajar.spark;

import dev.pajar.internal.collection.Commit;
import dev.pajar.internal.collection.Directory;
import dev.pajar.internal.collection.ShardManifest;
import dev.pajar.internal.collection.ShardManifest.Shard;
import dev.pajar.internal.store.AtomicFile;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.spark.sql.SparkSession;

/** The directory of a collection, on any Hadoop file system. Paths are from that directory. */
record ShardStore(String root, FileSystems systems) implements Directory, Serializable {
  private static final int COPY_BYTES = 1 << 20;

  static ShardStore at(SparkSession spark, String directory) throws IOException {
    FileSystems systems = FileSystems.of(spark);
    return new ShardStore(systems.qualify(directory).toString(), systems);
  }

  @Override
  public String where(String path) {
    return path.isEmpty() ? root : resolve(path).toString();
  }

  /** Returns whether the root is a file, or a directory with entries and no sign of shards. */
  boolean holdsOtherData() throws IOException {
    FileSystem files = files();
    return files.exists(new Path(root))
        && files.listStatus(new Path(root)).length > 0
        && !files.exists(resolve(ShardManifest.FOLDER));
  }

  /** Marks the root as a directory of shards, so that no reader takes it for plain files. */
  void mark() throws IOException {
    if (!files().mkdirs(resolve(ShardManifest.FOLDER))) {
      throw new IOException(root + ": cannot be created; check the path and its permissions");
    }
  }

  /** Returns the newest commit, which must be finished. */
  Commit commit() throws IOException {
    if (!files().exists(new Path(root))) {
      throw new NoSuchFileException(root, null, "no such directory; check the path");
    }
    return Commit.read(this).finished(this);
  }

  @Override
  public byte[] read(String path) throws IOException {
    try (InputStream in = files().open(resolve(path))) {
      return in.readAllBytes();
    }
  }

  @Override
  public void write(String path, AtomicFile.Content content) throws IOException {
    try (FSDataOutputStream out = files().create(resolve(path))) {
      content.writeTo(out);
      sync(out);
    }
  }

  @Override
  public boolean rename(String from, String to) throws IOException {
    return files().rename(resolve(from), resolve(to));
  }

  /** Returns the paths in a folder, or with {@link Path#CUR_DIR} those in the root. */
  List<String> paths(String folder) throws IOException {
    String prefix = folder.equals(Path.CUR_DIR) ? "" : folder + "/";
    return list(folder).stream().map(name -> prefix + name).toList();
  }

  @Override
  public void delete(String path) throws IOException {
    files().delete(resolve(path), /* recursive= */ true);
  }

  /** Copies a local file in, and returns its checksum. */
  long upload(java.nio.file.Path file, String path) throws IOException {
    try (InputStream in = Files.newInputStream(file);
        FSDataOutputStream out = files().create(resolve(path), /* overwrite= */ false)) {
      long checksum = copy(in, out);
      sync(out);
      return checksum;
    }
  }

  /** Copies a shard out, and checks every byte against the manifest. */
  void download(Shard shard, java.nio.file.Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file);
        InputStream in = open(shard)) {
      if (copy(in, out) != shard.checksum()) {
        throw shard.foreign(where(shard.path()));
      }
    }
  }

  private InputStream open(Shard shard) throws IOException {
    try {
      return files().open(resolve(shard.path()));
    } catch (FileNotFoundException e) {
      throw (IOException) shard.missing(where(shard.path())).initCause(e);
    }
  }

  /** A commit deletes what it replaces, so what it lists must outlast a loss of power. */
  private static void sync(FSDataOutputStream out) throws IOException {
    if (out.hasCapability(StreamCapabilities.HSYNC)) {
      out.hsync();
    }
  }

  private static long copy(InputStream in, OutputStream out) throws IOException {
    CRC32C checksum = new CRC32C();
    byte[] chunk = new byte[COPY_BYTES];
    for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
      checksum.update(chunk, 0, count);
      out.write(chunk, 0, count);
    }
    return checksum.getValue();
  }

  @Override
  public List<String> list(String folder) throws IOException {
    List<String> names = new ArrayList<>();
    if (files().exists(resolve(folder))) {
      for (FileStatus entry : files().listStatus(resolve(folder))) {
        names.add(entry.getPath().getName());
      }
    }
    return names;
  }

  private Path resolve(String path) {
    return new Path(root, path);
  }

  private FileSystem files() throws IOException {
    return systems.holding(new Path(root));
  }
}
